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
UpwardRay shootPast(const Subdivision& s, const Vertices& vertices, const Edges& edges, Point p) {
  UpwardRay ray(s, p);
  for (const Vertex v : vertices) {
    if (!s.halfedge(v) && !s.isInfinite(v)) ray.offer(v);
  }
  for (const Edge e : edges) ray.offer(e);
  return ray;
}

}  // namespace

void UpwardRay::offer(Vertex v) {
  const Point at = s_.point(v);
  if (at == p_) start = {.vertex = v};
  if (at.x == p_.x && at.y > p_.y && (!vertex_ || at.y < s_.point(vertex_).y)) vertex_ = v;
}

void UpwardRay::meet(Edge e) {
  const Halfedge h = firstHalf(e);
  for (const Vertex end : {s_.origin(h), s_.target(h)}) {
    if (!s_.isInfinite(end)) offer(end);
  }
  const Stretch edge = s_.stretch(h).rightward();
  if (!precedes(edge.from, Place{p_}) || !precedes(Place{p_}, edge.to)) return;
  const int side = orientation(edge.from, edge.to, Place{p_});
  if (side == 0) start = {.edge = e};
  // An edge that only ends above the point is hit at that vertex.
  const bool endsAbove = !edge.to.isFar() && edge.to.at.x == p_.x;
  if (side >= 0 || endsAbove || e == edgeOf(underside_) || (underside_ && !liesBelow(edge, course()))) return;
  underside_ = Subdivision::twin(rightwardHalf(s_, e));
  lowest_ = 0;
}

Location UpwardRay::hit() const {
  if (!underside_) return {.vertex = vertex_};
  const bool isVertexFirst = vertex_ && orientation(course().from, course().to, Place{s_.point(vertex_)}) < 0;
  return isVertexFirst ? Location{.vertex = vertex_} : Location{.edge = edgeOf(underside_)};
}

bool UpwardRay::edgeIsHitBy(double y) const { return orientation(course().from, course().to, Place{{p_.x, y}}) >= 0; }

Location UpwardRay::locate(const Horizon& horizon) const {
  if (start.vertex || start.edge) return start;
  if (underside_ && !vertex_) return {.face = s_.face(underside_)};
  const auto [v, e, none] = hit();
  if (v && !s_.halfedge(v)) return {.face = s_.enclosingFace(v)};
  if (v) return {.face = s_.face(cornerFor(s_, v, {p_}))};
  if (e) return {.face = s_.face(underside_)};
  return {.face = s_.infiniteVertex() ? s_.face(horizon.facing({p_, {0, 1}})) : outerFaceOf(s_)};
}

Location shootUp(const Subdivision& s, Point p) { return shootPast(s, s.vertices(), s.edges(), p).hit(); }

Face outerFaceOf(const Subdivision& s) {
  if (s.infiniteVertex()) return {};
  const auto faces = s.faces();
  return *std::find_if(faces.begin(), faces.end(), [&](Face f) { return !s.outer(f); });
}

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

Location locateByScan(const Subdivision& s, Point p) {
  return shootPast(s, s.vertices(), s.edges(), p).locate(Horizon::ofSound(s));
}

Location locateAmong(const Subdivision& s, const Region& candidates, Point p) {
  return shootPast(s, candidates.vertices, candidates.edges, p).locate(Horizon::ofSound(s));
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
