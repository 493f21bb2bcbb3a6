flat in vec3 colour;
in vec3 normal;
uniform float side;
uniform float lighting;
uniform float strength;
out vec4 fragment;

void main() {
  fragment = vec4(colour, normal.z > 0.0 ? strength : 0.0);
  if (lighting == 0.0) return;
  // Soft enough for each face to keep its hue. The sheen is what shapes a dark surface, and the inside is in shade.
  float light = max(dot(normal, vec3(-0.42, 0.5, 0.76)), 0.0);
  vec3 lit = mix(colour * (0.82 + 0.18 * light), vec3(1.0), 0.1 * light * light) * (side > 0.0 ? 1.0 : 0.86);
  fragment.rgb = mix(colour, lit, lighting);
}
