// The room, in CSS pixels, at which dots begin to show and at which they have their full size.
uniform vec2 dotRoom;

out vec2 fromCentre;
flat out vec2 halfLengthAndRadius;
flat out float opacity;

void main() {
  vec4 vertex = item();
  float growth = smoothstep(dotRoom.x, dotRoom.y, vertex.z * patchRadius / pixelRatio);
  opacity = max(min(growth * 3.0, 1.0), vertex.w);
  halfLengthAndRadius = vec2(0.0, mix(1.3, 4.0, growth) * pixelRatio);
  fromCentre = opacity > 0.0 ? quadCorner() * (halfLengthAndRadius.y + 0.5) : vec2(0.0);
  gl_Position = toClip(toPixels(vertex.xy) + fromCentre);
}
