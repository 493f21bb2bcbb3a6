#include "dcel/topology/measures.hpp"

#include <algorithm>

#include "dcel/geometry/exact.hpp"
#include "dcel/partition.hpp"

namespace dcel {

Stats stats(const Subdivision& s) {
  Stats result{s.vertexCount() - (s.infiniteVertex() ? 1 : 0), s.edgeCount(), s.faceCount(), 0, countComponents(s)};
  for (const Face f : s.faces()) {
    if (!isBounded(s, f)) ++result.unboundedFaces;
  }
  return result;
}

Index countComponents(const Subdivision& s) {
  Partition partition(s.vertexBound());
  Index components = s.vertexCount();
  for (const Edge e : s.edges()) {
    if (partition.join(s.origin(firstHalf(e)).index, s.target(firstHalf(e)).index)) --components;
  }
  return components;
}

bool isBounded(const Subdivision& s, Face f) {
  if (!s.outer(f)) return false;
  if (!s.infiniteVertex()) return true;
  const auto boundary = s.boundary(f);
  return std::none_of(boundary.begin(), boundary.end(), [&](Halfedge h) { return s.isInfinite(s.origin(h)); });
}

Halfedge entryOf(const Subdivision& s, Halfedge h) {
  const Face f = s.face(h);
  const std::span<const Halfedge> holes = s.holes(f);
  if (holes.empty()) return s.outer(f);
  for (const Halfedge member : s.cycle(h)) {
    if (member == s.outer(f) || std::binary_search(holes.begin(), holes.end(), member)) return member;
  }
  return {};
}

double area(const Subdivision& s, Face f) {
  if (!isBounded(s, f)) return Box::infinity;
  Exact twice;
  s.forEachHalfedgeOf(f, [&](Halfedge h) {
    const Point a = s.point(s.origin(h));
    const Point b = s.point(s.target(h));
    twice.addProduct(a.x, b.y);
    twice.addProduct(-a.y, b.x);
  });
  return twice.rounded() / 2;
}

Box bounds(const Subdivision& s) {
  Box box;
  for (const Vertex v : s.vertices()) {
    if (!s.isInfinite(v)) box.add(s.point(v));
  }
  return box;
}

Box bounds(const Subdivision& s, Halfedge start) {
  Box box;
  for (const Halfedge h : s.cycle(start)) {
    if (!s.isInfinite(s.origin(h))) box.add(s.point(s.origin(h)));
  }
  return box;
}

}  // namespace dcel
