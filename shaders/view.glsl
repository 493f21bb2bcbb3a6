// Heads every vertex shader. Pixels here are the device's, from the centre of the drawing, with y up.
uniform vec2 halfViewport;
uniform float pixelRatio;

// 1 while the front of the surface is drawn, and -1 for its back.
uniform float side;

// A point of a mesh on the screen. flat.glsl and sphere.glsl each define spotOf.
struct Spot {
  vec2 pixels;
  float scale;  // Pixels for one unit of room.
  vec3 normal;  // With z towards the viewer.
};

vec4 toClip(vec2 pixels) { return vec4(pixels / halfViewport, 0.0, 1.0); }

// Lines and dots have no attributes: six vertices make a quad of one texel. Instancing would do the same, but is very
// slow where WebGL runs on the CPU.
uniform highp sampler2D items;

vec4 item() {
  int index = gl_VertexID / 6;
  int width = textureSize(items, 0).x;
  return texelFetch(items, ivec2(index % width, index / width), 0);
}

// Each coordinate is -1 or 1. For a hidden item both are 0.
vec2 quadCorner() {
  if (item().x > 3.0) return vec2(0.0);
  int corner = gl_VertexID % 6;
  return vec2(corner == 1 || corner == 2 || corner == 4 ? 1.0 : -1.0, corner == 2 || corner >= 4 ? 1.0 : -1.0);
}
