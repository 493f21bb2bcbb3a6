// The room, in CSS pixels, at which dots begin to show and at which they have their full size.
uniform vec2 dotRoom;
uniform float dotRadius;

out vec2 fromCentre;
flat out vec2 halfLengthAndRadius;
flat out float opacity;
flat out float hasCaps;

void main() {
  vec4 vertex = item();
  Spot spot = spotOf(vertex.xy);
  float growth = smoothstep(dotRoom.x, dotRoom.y, vertex.z * spot.scale / pixelRatio);
  opacity = side * spot.normal.z > 0.0 ? max(min(growth * 3.0, 1.0), vertex.w) : 0.0;
  hasCaps = 1.0;
  halfLengthAndRadius = vec2(0.0, mix(1.3, dotRadius, growth) * pixelRatio);
  fromCentre = opacity > 0.0 ? quadCorner() * (halfLengthAndRadius.y + 0.5) : vec2(0.0);
  gl_Position = toClip(spot.pixels + fromCentre);
}
