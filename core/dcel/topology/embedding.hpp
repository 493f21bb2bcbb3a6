#pragma once

#include <vector>

#include "dcel/geometry/predicates.hpp"
#include "dcel/sort.hpp"
#include "dcel/topology/subdivision.hpp"

// What the coordinates say that the pointers must be. The builder writes it down and the checker compares with it.
// Precondition throughout: there is no infinite vertex.
namespace dcel {

/// Calls `link(h, n)` for each half-edge `h`, where `n` is the one just clockwise from its twin: its rightful next.
/// Reads `origin` and `point` alone. O(n log n).
template <class Link>
void forEachCorner(const Subdivision& s, Link link) {
  struct Spoke {
    Halfedge halfedge;
    Point tip;
  };
  const Groups leaving(s.vertexBound(), s.halfedgeBound(),
                       [&](Index h) { return s.has(Halfedge(h)) ? s.origin(Halfedge(h)).index : noIndex; });
  std::vector<Spoke> spokes;
  for (const Vertex v : s.vertices()) {
    spokes.clear();
    for (const Index h : leaving[v.index]) spokes.push_back({Halfedge(h), s.point(s.target(Halfedge(h)))});
    if (spokes.empty()) continue;
    sortBy(spokes, [centre = s.point(v)](const Spoke& a, const Spoke& b) { return turnsBefore(centre, a.tip, b.tip); });
    Halfedge clockwise = spokes.back().halfedge;
    for (const Spoke& spoke : spokes) {
      link(Subdivision::twin(spoke.halfedge), clockwise);
      clockwise = spoke.halfedge;
    }
  }
}

struct CycleShape {
  Vertex leftmost;
  bool isHole;  // It runs clockwise or encloses nothing.
};

/// Precondition: `next` leads back to `start`. O(cycle).
CycleShape shapeOfCycle(const Subdivision& s, Halfedge start);

/// The half of `e` that runs to the right, and so has its face above.
inline Halfedge rightwardHalf(const Subdivision& s, Edge e) {
  const Halfedge h = firstHalf(e);
  return precedes(s.point(s.origin(h)), s.point(s.target(h))) ? h : Subdivision::twin(h);
}

}  // namespace dcel
