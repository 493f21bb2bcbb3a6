uniform vec2 origin;
uniform vec2 xAxis;
uniform vec2 yAxis;

Spot spotOf(vec2 local) {
  return Spot(origin + local.x * xAxis + local.y * yAxis, sqrt(length(xAxis) * length(yAxis)), vec3(0.0, 0.0, 1.0));
}
