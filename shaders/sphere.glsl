// Lifts a packed bearing onto the bowl, as onBowl in stereographic.cpp does.
uniform vec2 origin;  // The north pole.
uniform float unit;
uniform vec3 right;
uniform vec3 up;
uniform vec3 toward;
uniform float curvature;

Spot spotOf(vec2 local) {
  float squared = min(dot(local, local), 1.0);
  vec3 bearing = vec3(2.0 * local, squared - 1.0) / (1.0 + squared);
  float middle = (2.0 * curvature - 1.0) * bearing.z;
  float root = sqrt(middle * middle + 4.0 * curvature * (1.0 - curvature));
  float reach = middle > 0.0 ? 4.0 * (1.0 - curvature) / (root + middle) : (root - middle) / curvature;

  mat3 axes = mat3(right, up, toward);
  vec3 normal = (curvature * reach * bearing + vec3(0.0, 0.0, 2.0 * curvature - 1.0)) * axes;
  float scale = unit * reach * -bearing.z / 2.0 * sqrt(abs(normal.z));
  return Spot(origin + (bearing * axes).xy * (reach * unit), scale, normal);
}
