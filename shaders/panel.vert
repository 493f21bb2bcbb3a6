layout(location = 0) in vec2 position;
layout(location = 1) in vec2 texel;
layout(location = 2) in vec4 tint;

out vec2 inAtlas;
out vec4 colour;

void main() {
  inAtlas = texel;
  colour = tint;
  gl_Position = toClip(vec2(position.x - halfViewport.x, halfViewport.y - position.y));
}
