uniform float lineWidth;

out vec2 fromCentre;
flat out vec2 halfLengthAndRadius;
flat out float opacity;
flat out float hasCaps;

void main() {
  vec4 ends = item();
  Spot start = spotOf(ends.xy);
  Spot finish = spotOf(ends.zw);
  vec2 a = start.pixels;
  vec2 b = finish.pixels;
  float size = distance(a, b);
  vec2 along = size > 0.0 ? (b - a) / size : vec2(1.0, 0.0);

  // Only the stretch near the view becomes a quad, which keeps the interpolation accurate.
  float reach = length(halfViewport) + 8.0;
  float nearest = dot(-a, along);
  float first = clamp(nearest - reach, 0.0, size);
  float last = clamp(nearest + reach, 0.0, size);

  // A line thinner than a pixel is drawn paler instead.
  float width = lineWidth * pixelRatio;
  opacity = min(width, 1.0);
  // The caps of pieces of one arc would overlap, and show as beads where the ink is pale.
  hasCaps = start.normal == finish.normal ? 1.0 : 0.0;
  halfLengthAndRadius = vec2(last - first, max(width, 1.0)) / 2.0;
  fromCentre = quadCorner() * (vec2(halfLengthAndRadius.x, 0.0) + halfLengthAndRadius.y + 0.5);
  if (side * (start.normal.z + finish.normal.z) <= 0.0) fromCentre = vec2(0.0);
  gl_Position = toClip(a + along * ((first + last) / 2.0 + fromCentre.x) + vec2(-along.y, along.x) * fromCentre.y);
}
