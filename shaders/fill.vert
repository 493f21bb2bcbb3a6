layout(location = 0) in vec2 position;
layout(location = 1) in uvec2 faceAndLook;

uniform vec3 palette[13];
uniform vec3 ink;
uniform uint selectedFace;
uniform uint hoveredFace;

flat out vec3 colour;
out vec3 normal;

void main() {
  colour = palette[faceAndLook.y & 255u];
  float emphasis = faceAndLook.x == selectedFace ? 1.0 : faceAndLook.x == hoveredFace ? 0.5 : 0.0;
  // Deeper and a little nearer the ink, so that it stays the same hue.
  vec3 grey = vec3(dot(colour, vec3(1.0 / 3.0)));
  colour = mix(mix(grey, colour, 1.0 + 0.8 * emphasis), ink, 0.09 * emphasis);
  
  Spot spot = spotOf(position);
  vec2 tilt = vec2(ivec2(faceAndLook.y << 16, faceAndLook.y << 8) >> 24) / 127.0;
  normal = side * (tilt == vec2(0.0) ? spot.normal : vec3(tilt, sqrt(max(1.0 - dot(tilt, tilt), 1e-4))));
  gl_Position = toClip(spot.pixels);
}
