#include "model/views/solid_view.hpp"

#include <algorithm>

#include "dcel/geometry/clipping.hpp"

namespace dcel::model {

SolidView::SolidView(const Scene& shown, const Stage& setting)
    : SpaceView(shown, setting), vertices_(scene.loaded()->solid) {
  const Point3 centre = centreOf(vertices_);
  double radius = 0;
  for (const Point3& p : vertices_) radius = std::max(radius, length(p - centre));
  // Mirrored to suit the left-handed axes, and turned a little, so that no face is seen edge-on at first.
  const double cosine = std::cos(0.86);
  const double sine = std::sin(0.86);
  for (Point3& p : vertices_) {
    const Point3 unit = (p - centre) * (1 / radius);
    p = {cosine * unit.x + sine * unit.y, sine * unit.x - cosine * unit.y, unit.z};
  }
  const Subdivision& s = scene.subdivision();
  const Solid solid = solidOf(s, {});
  for (const std::vector<Index>& face : solid.faces) {
    const Facet facet = Facet::of(face, vertices_);
    faces_.push_back({facet.centre, facet.normal * -1});
  }
  for (const Edge e : s.edges())
    meanLength_ += length(along(firstHalf(e), 1).at - along(firstHalf(e), 0).at) / s.edgeCount();
}

std::array<BoxTree, 4> SolidView::plantTrees() const {
  const Subdivision& s = scene.subdivision();
  std::vector<BoxTree::Item> vertices;
  std::vector<BoxTree::Item> edges;
  std::vector<BoxTree::Item> faces;
  for (const Vertex v : s.vertices()) {
    if (position(v)) vertices.push_back({{corner(v), corner(v)}, room(v), v.index});
  }
  for (const Edge e : s.edges()) {
    edges.push_back({Box::spanning(corner(s.origin(firstHalf(e))), corner(s.target(firstHalf(e)))), room(e), e.index});
  }
  for (const Face f : s.faces()) {
    if (!isFront(f)) continue;
    Box box;
    for (const Point p : outline(f)) box.add(p);
    faces.push_back({box, box.extent(), f.index});
  }
  return {BoxTree(std::move(vertices)), BoxTree(std::move(edges)), BoxTree(std::move(faces)), BoxTree()};
}

Track SolidView::outline(Face f) const {
  Track corners;
  scene.subdivision().forEachHalfedgeOf(f,
                                        [&](Halfedge h) { corners.push_back(corner(scene.subdivision().origin(h))); });
  return corners;
}

Landmark SolidView::along(Halfedge h, double fraction) const {
  const Subdivision& s = scene.subdivision();
  return {lerp(vertices_[s.origin(h).index], vertices_[s.target(h).index], fraction),
          faces_[notation().face(h).index].normal};
}

std::optional<Point> SolidView::position(Vertex v) const {
  const Subdivision& s = scene.subdivision();
  const auto around = s.outgoing(v);
  if (std::none_of(around.begin(), around.end(), [&](Halfedge h) { return isFront(s.face(h)); })) return std::nullopt;
  return corner(v);
}

// A point of the diagram keeps its place within its triangle. The outer face has no such points.
std::optional<Point> SolidView::toScreen(Point p) const {
  const Subdivision& s = scene.subdivision();
  std::optional<Point> result;
  scene.tree(Layer::faces).search({p, p}, 0, [&](Index face) {
    for (const auto& [a, b, c] : scene.triangles(Face(face))) {
      for (const Vertex v : {a, b, c}) {
        if (s.point(v) == p) result = position(v);
      }
      const auto weight = [&](Vertex from, Vertex to) { return cross(s.point(from) - p, s.point(to) - p); };
      if (!isFront(Face(face)) || std::min({weight(b, c), weight(c, a), weight(a, b)}) < 0) continue;
      result = (corner(a) * weight(b, c) + corner(b) * weight(c, a) + corner(c) * weight(a, b)) *
               (1 / (weight(b, c) + weight(c, a) + weight(a, b)));
    }
    return !result;
  });
  return result;
}

Face SolidView::faceAt(Point screen) const {
  Face found;
  search(Layer::faces, {screen, screen}, 0, [&](Index face) {
    const Track corners = outline(Face(face));
    for (std::size_t i = 0; i < corners.size(); ++i) {
      if (cross(corners[i] - screen, corners[(i + 1) % corners.size()] - screen) > 0) return true;
    }
    found = Face(face);
    return false;
  });
  return found;
}

std::vector<Track> SolidView::lines(Halfedge h) const {
  const Subdivision& s = scene.subdivision();
  if (!isFront(s.face(h)) && !isFront(s.face(Subdivision::twin(h)))) return {};
  const auto visible = clipSegment(corner(s.origin(h)), corner(s.target(h)), viewport().grown(60));
  if (!visible) return {};
  return {{visible->first, visible->second}};
}

double SolidView::room(Vertex v) const {
  double longest = 0;
  for (const Halfedge h : scene.subdivision().outgoing(v)) longest = std::max(longest, room(edgeOf(h)));
  return longest;
}

double SolidView::room(Edge e) const {
  return distance(corner(scene.subdivision().origin(firstHalf(e))), corner(scene.subdivision().target(firstHalf(e))));
}

double SolidView::room(Face f) const {
  const Track corners = outline(f);
  double clearance = Box::infinity;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    clearance = std::min(
        clearance, distanceToSegment(lens.project(faces_[f.index].at), corners[i], corners[(i + 1) % corners.size()]));
  }
  return clearance;
}

bool SolidView::search(Layer layer, const Box& box, double pixels, const Visit& visit) const {
  if (!trees_) trees_ = plantTrees();
  return (*trees_)[static_cast<std::size_t>(layer)].search(box, pixels, std::cref(visit));
}

}  // namespace dcel::model
