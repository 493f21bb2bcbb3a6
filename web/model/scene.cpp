#include "model/scene.hpp"

#include <algorithm>
#include <utility>

namespace dcel::model {
namespace {

Box visibleBounds(const Subdivision& s) {
  const Box box = bounds(s);
  if (box.isEmpty()) return Box::around({}, 1);
  return box.extent() > 0 ? box : box.grown(std::max(1.0, box.magnitude() * 1e-6));
}

double areaOf(const Subdivision& s, const Triangle& t) {
  return cross(s.point(t[1]) - s.point(t[0]), s.point(t[2]) - s.point(t[0])) / 2;
}

}  // namespace

Scene::Scene(std::shared_ptr<const Loaded> loaded)
    : loaded_(std::move(loaded)),
      stats_(dcel::stats(subdivision())),
      bounds_(visibleBounds(subdivision())),
      colours_(colourFaces(subdivision())) {
  indexEdges();
  indexVertices();
  fillFaces();
}

// On a map, the few long straight borders would otherwise have arrows when nothing else has.
double Scene::room(Edge e) const {
  constexpr Index figureSized = 200;
  return stats_.edges > figureSized ? std::min(length(e), 2 * typicalLength_) : length(e);
}

void Scene::indexEdges() {
  std::vector<double> lengths;
  for (const Edge e : subdivision().edges()) lengths.push_back(length(e));
  if (lengths.empty()) lengths.push_back(bounds_.extent());
  const auto median = lengths.begin() + static_cast<std::ptrdiff_t>(lengths.size() / 2);
  std::nth_element(lengths.begin(), median, lengths.end());
  typicalLength_ = *median;

  std::vector<BoxTree::Item> items;
  items.reserve(stats_.edges);
  for (const Edge e : subdivision().edges()) {
    items.push_back({Box::spanning(start(firstHalf(e)), finish(firstHalf(e))), room(e), e.index});
  }
  edgeTree_ = BoxTree(std::move(items));
}

void Scene::indexVertices() {
  const Subdivision& s = subdivision();
  vertexRoom_.resize(s.vertexBound());
  for (const Halfedge h : s.halfedges()) {
    vertexRoom_[s.origin(h).index] = std::max(vertexRoom_[s.origin(h).index], room(edgeOf(h)));
  }
  std::vector<BoxTree::Item> items;
  items.reserve(s.vertexCount());
  for (const Vertex v : s.vertices()) {
    if (!s.halfedge(v)) vertexRoom_[v.index] = bounds_.extent() / std::sqrt(s.vertexCount());
    // An isolated vertex has nothing but its dot, so no search may skip it.
    items.push_back({{s.point(v), s.point(v)}, s.halfedge(v) ? room(v) : Box::infinity, v.index});
  }
  vertexTree_ = BoxTree(std::move(items));
}

void Scene::fillFaces() {
  const Subdivision& s = subdivision();
  Triangulator triangulate;
  std::vector<BoxTree::Item> items;
  for (Index index = 0; index < s.faceBound(); ++index) {
    firstTriangle_.push_back(sizeOf(triangles_));
    const Face f(index);
    if (s.has(f) && !s.outer(f)) outerFace_ = f;
    if (!s.has(f) || !isBounded(s, f)) continue;
    double covered = 0;
    for (const Triangle& t : triangulate(s, f)) {
      triangles_.push_back(t);
      covered += std::abs(areaOf(s, t));
    }
    items.push_back({dcel::bounds(s, s.outer(f)), std::sqrt(covered), index});
  }
  firstTriangle_.push_back(sizeOf(triangles_));
  faceTree_ = BoxTree(std::move(items));
}

// Starts in the largest triangles and climbs away from the boundary. A step shorter than the clearance stays inside.
Scene::Spot Scene::labelSpot(Face f) const {
  if (const auto known = labelSpots_.find(f.index); known != labelSpots_.end()) return known->second;
  const Subdivision& s = subdivision();
  std::vector<std::pair<Point, Point>> sides;
  s.forEachHalfedgeOf(f, [&](Halfedge h) { sides.emplace_back(start(h), finish(h)); });
  for (const Vertex v : s.isolatedVertices(f)) sides.emplace_back(s.point(v), s.point(v));
  const auto spotAt = [&](Point p) {
    Spot spot{p, Box::infinity};
    for (const auto& [a, b] : sides) spot.clearance = std::min(spot.clearance, distanceToSegment(p, a, b));
    return spot;
  };

  const bool isHuge = sides.size() > 2000;
  std::vector<Triangle> largest(std::min<std::size_t>(triangles(f).size(), isHuge ? 2 : 4));
  std::partial_sort_copy(triangles(f).begin(), triangles(f).end(), largest.begin(), largest.end(),
                         [&](const Triangle& a, const Triangle& b) { return areaOf(s, a) > areaOf(s, b); });
  Spot best{s.point(largest[0][0]), 0};
  for (const Triangle& t : largest) {
    Spot spot = spotAt((s.point(t[0]) + s.point(t[1]) + s.point(t[2])) * (1.0 / 3));
    Point heading{1, 0};
    for (int attempt = 0; attempt < (isHuge ? 12 : 48); ++attempt) {
      const Spot moved = spotAt(spot.at + heading * (spot.clearance * (attempt < 24 ? 0.6 : 0.15)));
      if (moved.clearance > spot.clearance) {
        spot = moved;
      } else {
        heading = heading * -0.6 + perpendicular(heading) * 0.8;
      }
    }
    if (spot.clearance > best.clearance) best = spot;
  }
  return labelSpots_[f.index] = best;
}

}  // namespace dcel::model
