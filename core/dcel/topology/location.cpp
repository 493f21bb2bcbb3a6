#include "dcel/topology/location.hpp"

#include "dcel/topology/embedding.hpp"

namespace dcel {
namespace {

/// Whether the face of `h` reaches `far`, between where `h` leaves for infinity and where its next comes back.
bool opensTowards(const Subdivision& s, Halfedge h, const Place& far) {
  const Place leaving = s.stretch(h).to;
  const Place returning = s.stretch(s.next(h)).from;
  const bool isAfter = !circlesBefore(far, leaving);
  const bool isBefore = circlesBefore(far, returning);
  return circlesBefore(leaving, returning) ? isAfter && isBefore : isAfter || isBefore;
}

template <class Vertices, class Edges>
Location locateIn(const Subdivision& s, const Vertices& vertices, const Edges& edges, Point p) {
  for (const Vertex v : vertices) {
    if (!s.isInfinite(v) && s.point(v) == p) return {.vertex = v};
  }
  Floor floor(s, p);
  for (const Edge e : edges) {
    if (liesOn({p}, s.stretch(firstHalf(e)))) return {.edge = e};
    floor.offer(rightwardHalf(s, e));
  }
  if (const Halfedge h = floor.nearest ? floor.nearest : Horizon::ofSound(s).below(p)) return {.face = s.face(h)};
  for (const Face f : s.faces()) {
    if (!s.outer(f)) return {.face = f};
  }
  return {};
}

}  // namespace

void Floor::offer(Halfedge h) {
  const Stretch edge = s_.stretch(h).rightward();
  if (precedes(p_, edge.from) || !precedes(p_, edge.to) || orientation(edge.from, edge.to, p_) < 0) return;
  const bool isTwin = nearest && edgeOf(nearest) == edgeOf(h);
  if (!nearest || (isTwin ? facesPoint(h) : liesBelow(s_.stretch(nearest).rightward(), edge))) nearest = h;
}

bool Floor::facesPoint(Halfedge h) const { return rightwardHalf(s_, edgeOf(h)) == h; }

bool liesOn(const Place& p, const Stretch& edge) {
  const auto [left, right] = edge.rightward();
  return !precedes(p, left) && !precedes(right, p) && orientation(left, right, p) == 0;
}

Location locateByScan(const Subdivision& s, Point p) { return locateIn(s, s.vertices(), s.edges(), p); }

Location locateAmong(const Subdivision& s, const Region& candidates, Point p) {
  return locateIn(s, candidates.vertices, candidates.edges, p);
}

bool isOnFaceSide(const Subdivision& s, Halfedge start, Point p) {
  Floor floor(s, p);
  bool opensBelow = false;
  for (const Halfedge h : s.cycle(start)) {
    floor.offer(h);
    opensBelow = opensBelow || (s.isInfinite(s.target(h)) && opensTowards(s, h, {p, {0, -1}}));
  }
  return floor.nearest ? floor.facesPoint(floor.nearest) : opensBelow || shapeOfCycle(s, start).isHole;
}

}  // namespace dcel
