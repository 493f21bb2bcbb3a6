// A line with round ends. A dot is one of no length.
in vec2 fromCentre;
flat in vec2 halfLengthAndRadius;
flat in float opacity;

uniform vec3 ink;

out vec4 fragment;

void main() {
  float fromAxis = length(vec2(max(abs(fromCentre.x) - halfLengthAndRadius.x, 0.0), fromCentre.y));
  fragment = vec4(ink, opacity * clamp(halfLengthAndRadius.y + 0.5 - fromAxis, 0.0, 1.0));
}
