layout(location = 0) in vec2 position;
layout(location = 1) in uvec2 faceAndColour;

uniform vec3 palette[12];
uniform vec3 ink;
uniform uint selectedFace;
uniform uint hoveredFace;

flat out vec3 colour;

void main() {
  colour = palette[faceAndColour.y];
  float emphasis = faceAndColour.x == selectedFace ? 1.0 : faceAndColour.x == hoveredFace ? 0.5 : 0.0;
  // Deeper and a little nearer the ink, so that it stays the same hue.
  vec3 grey = vec3(dot(colour, vec3(1.0 / 3.0)));
  colour = mix(mix(grey, colour, 1.0 + 0.8 * emphasis), ink, 0.09 * emphasis);
  gl_Position = toClip(toPixels(position));
}
