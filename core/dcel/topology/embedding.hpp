#pragma once

#include <vector>

#include "dcel/geometry/predicates.hpp"
#include "dcel/sort.hpp"
#include "dcel/topology/subdivision.hpp"

// What the coordinates say that the pointers must be. The builder writes it down and the checker compares with it.

namespace dcel {

/// What `h` is sorted by among the half-edges that leave its origin.
inline Place tipOf(const Subdivision& s, Halfedge h) {
  const Stretch edge = s.stretch(h);
  return s.isInfinite(s.origin(h)) ? edge.from : edge.to;
}

/// Orders tips counter-clockwise round `v`. For the infinite vertex that is clockwise round the graph, which lies on
/// the other side of the sphere.
inline bool spokeBefore(const Subdivision& s, Vertex v, const Place& a, const Place& b) {
  return s.isInfinite(v) ? circlesBefore(b, a) : turnsBefore(s.point(v), a, b);
}

struct Spoke {
  float bearing;  // Grows with the angle, roughly. NaN for an unbounded edge.
  Halfedge halfedge;

  /// Can be false for a steep edge too.
  bool surelyPointsLeft() const { return std::abs(bearing - 2) < 1 - 0x1p-20F; }
};

/// By vertex, the half-edges that leave it, counter-clockwise from any of them. O(n log n).
Buckets<Spoke> sortedSpokes(const Subdivision& s);

/// Calls `link(h, n)` for the twin `h` of each spoke, where `n` is the spoke just clockwise: its rightful next.
/// Precondition: these are the sorted spokes of one vertex.
template <class Link>
void forEachCorner(std::span<const Spoke> spokes, Link link) {
  if (spokes.empty()) return;
  Halfedge clockwise = spokes.back().halfedge;
  for (const Spoke& spoke : spokes) {
    link(Subdivision::twin(spoke.halfedge), clockwise);
    clockwise = spoke.halfedge;
  }
}

/// The same for every vertex. Reads `origin` and the geometry alone. O(n log n).
template <class Link>
void forEachCorner(const Subdivision& s, Link link) {
  const Buckets<Spoke> spokes = sortedSpokes(s);
  for (Index v = 0; v < s.vertexBound(); ++v) forEachCorner(spokes[v], link);
}

/// The half-edge that arrives at `v` in the corner that an edge to `tip` would leave through. None if `v` has no edge.
/// For the infinite vertex `tip` is the far end itself. O(degree).
Halfedge cornerFor(const Subdivision& s, Vertex v, const Place& tip);

struct CycleShape {
  Vertex leftmost;
  bool isHole;  // It runs clockwise or encloses nothing. Never so for a cycle through the infinite vertex.
};

/// Precondition: `next` leads back to `start`. O(cycle).
CycleShape shapeOfCycle(const Subdivision& s, Halfedge start);

/// The half of `e` that runs to the right, and so has its face above.
inline Halfedge rightwardHalf(const Subdivision& s, Edge e) {
  const Halfedge h = firstHalf(e);
  const Stretch edge = s.stretch(h);
  return precedes(edge.from, edge.to) ? h : Subdivision::twin(h);
}

/// The edges at the infinite vertex, for finding the face of a point that has no edge below it.
class Horizon {
 public:
  /// Reads `origin` and the geometry alone. O(n log n) in the unbounded edges, after one pass over all.
  explicit Horizon(const Subdivision& s);
  /// Without that pass. Precondition: `s` is sound.
  static Horizon ofSound(const Subdivision& s);

  /// A half-edge whose face holds the points far below `p`. None in a bounded graph. O(log n).
  Halfedge below(Point p) const { return facing({p, {0, -1}}); }
  /// The same for any far place.
  Halfedge facing(const Place& far) const;

 private:
  Horizon() = default;
  void sortExits();

  struct Exit {
    Place end;
    Halfedge halfedge;
  };
  std::vector<Exit> exits_;  // Counter-clockwise round the graph.
};

}  // namespace dcel
