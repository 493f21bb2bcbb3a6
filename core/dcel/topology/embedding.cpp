#include "dcel/topology/embedding.hpp"

namespace dcel {
namespace {

/// From −1 just after straight down to 3, and off by less than 2^-22. Where it jumps, the sign of a difference decides.
float bearingOf(const Subdivision& s, Halfedge h) {
  if (s.isInfinite(s.origin(h)) || s.isInfinite(s.target(h))) return std::numeric_limits<float>::quiet_NaN();
  const Point direction = s.point(s.target(h)) - s.point(s.origin(h));
  const double rise = direction.y / (std::abs(direction.x) + std::abs(direction.y));
  // No branch, which would be mispredicted while the points are still being fetched.
  const double isLeft = static_cast<int>(direction.x <= 0);
  return static_cast<float>(rise + isLeft * (2 - 2 * rise));
}

[[gnu::noinline]] bool leavesBefore(const Subdivision& s, Halfedge a, Halfedge b) {
  return spokeBefore(s, s.origin(a), tipOf(s, a), tipOf(s, b));
}

}  // namespace

Buckets<Spoke> sortedSpokes(const Subdivision& s) {
  Buckets<Spoke> spokes(
      s.vertexBound(), s.halfedgeBound(),
      [&](Index h) { return s.has(Halfedge(h)) ? s.origin(Halfedge(h)).index : noIndex; },
      [&](Index h) {
        return Spoke{bearingOf(s, Halfedge(h)), Halfedge(h)};
      });
  for (Index v = 0; v < s.vertexBound(); ++v) {
    if (spokes[v].size() <= 2) continue;
    sortBy(spokes[v], [&](Spoke a, Spoke b) {
      return std::abs(a.bearing - b.bearing) > 0x1p-20F ? a.bearing < b.bearing
                                                        : leavesBefore(s, a.halfedge, b.halfedge);
    });
  }
  return spokes;
}

// A cycle can pass its leftmost vertex several times. It is a hole if any of those corners opens to the left.
CycleShape shapeOfCycle(const Subdivision& s, Halfedge start) {
  CycleShape shape{s.target(start), false};
  for (const Halfedge h : s.cycle(start)) {
    const Vertex v = s.target(h);
    if (s.isInfinite(v)) return {v, false};
    if (precedes(s.point(v), s.point(shape.leftmost))) shape = {v, false};
    // A corner with a neighbour further left is not the one sought.
    if (v != shape.leftmost || precedes(s.point(s.target(s.next(h))), s.point(v))) continue;
    if (orientation(s.stretch(h).from, Place{s.point(v)}, s.stretch(s.next(h)).to) <= 0) shape.isHole = true;
  }
  return shape;
}

Halfedge cornerFor(const Subdivision& s, Vertex v, const Place& tip) {
  Halfedge first;
  Halfedge following;
  for (const Halfedge h : s.outgoing(v)) {
    const auto beats = [&](Halfedge best) { return !best || spokeBefore(s, v, tipOf(s, h), tipOf(s, best)); };
    if (beats(first)) first = h;
    if (!spokeBefore(s, v, tipOf(s, h), tip) && beats(following)) following = h;
  }
  return first ? Subdivision::twin(following ? following : first) : Halfedge();
}

Horizon::Horizon(const Subdivision& s) {
  if (!s.infiniteVertex()) return;
  for (const Halfedge h : s.halfedges()) {
    if (s.isInfinite(s.target(h))) exits_.push_back({s.stretch(h).to, h});
  }
  sortExits();
}

Horizon Horizon::ofSound(const Subdivision& s) {
  Horizon horizon;
  if (!s.infiniteVertex()) return horizon;
  for (const Halfedge h : s.outgoing(s.infiniteVertex()))
    horizon.exits_.push_back({s.stretch(h).from, Subdivision::twin(h)});
  horizon.sortExits();
  return horizon;
}

void Horizon::sortExits() {
  sortBy(exits_, [](const Exit& a, const Exit& b) { return circlesBefore(a.end, b.end); });
}

// Of an edge that lies straight below a point, the sweep takes the right side.
Halfedge Horizon::facing(const Place& far) const {
  if (exits_.empty()) return {};
  const auto after = std::partition_point(exits_.begin(), exits_.end(),
                                          [&](const Exit& exit) { return !circlesBefore(far, exit.end); });
  return (after == exits_.begin() ? exits_.back() : *(after - 1)).halfedge;
}

}  // namespace dcel
