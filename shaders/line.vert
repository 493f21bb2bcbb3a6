uniform float lineWidth;

out vec2 fromCentre;
flat out vec2 halfLengthAndRadius;
flat out float opacity;

void main() {
  vec4 ends = item();
  vec2 a = toPixels(ends.xy);
  vec2 b = toPixels(ends.zw);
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
  halfLengthAndRadius = vec2(last - first, max(width, 1.0)) / 2.0;
  fromCentre = quadCorner() * (vec2(halfLengthAndRadius.x, 0.0) + halfLengthAndRadius.y + 0.5);
  gl_Position = toClip(a + along * ((first + last) / 2.0 + fromCentre.x) + vec2(-along.y, along.x) * fromCentre.y);
}
