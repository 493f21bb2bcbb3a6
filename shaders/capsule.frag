// A line with round ends. A dot is one of no length.
in vec2 fromCentre;
flat in vec2 halfLengthAndRadius;
flat in float opacity;
flat in float hasCaps;

uniform vec3 ink;
uniform float strength;

out vec4 fragment;

void main() {
  float pastEnd = abs(fromCentre.x) - halfLengthAndRadius.x;
  float cover = clamp(halfLengthAndRadius.y + 0.5 - length(vec2(max(pastEnd, 0.0), fromCentre.y)), 0.0, 1.0);
  fragment = vec4(ink, hasCaps > 0.0 || pastEnd <= 0.05 ? strength * opacity * cover : 0.0);
}
