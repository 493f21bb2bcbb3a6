#include "model/scene.hpp"

#include <algorithm>
#include <utility>

#include "dcel/algorithms/delaunay.hpp"
#include "dcel/topology/location.hpp"
#include "model/label_spot.hpp"

namespace dcel::model {
namespace {

/// Past every coordinate, yet finite, so that a box that reaches this far still has a centre.
constexpr double veryFar = 1e60;

Box visibleBounds(const Loaded& loaded) {
  const Subdivision& s = loaded.subdivision;
  const bool isOpenDiagram = !loaded.sites.points.empty() && !loaded.sites.box;
  Box box = isOpenDiagram ? Box() : bounds(s);
  for (const Point site : loaded.sites.points) box.add(site);
  if (s.infiniteVertex() && !isOpenDiagram) {
    for (const Halfedge h : s.outgoing(s.infiniteVertex())) box.add(s.stretch(h).from.at);
  }
  if (box.isEmpty()) return Box::around({}, 1);
  if (box.extent() == 0) return box.grown(std::max(1.0, box.magnitude() * 1e-6));
  // Rays need some room to show where they go.
  return s.infiniteVertex()
             ? box.grown(box.extent() * (isOpenDiagram ? 0.25 / std::sqrt(loaded.sites.points.size()) : 0.15))
             : box;
}

Box boxOf(const Stretch& edge) {
  const auto reach = [](const Place& end) { return end.isFar() ? end.at + normalized(end.toward) * veryFar : end.at; };
  return Box::spanning(reach(edge.from), reach(edge.to));
}

}  // namespace

Scene::Scene(std::shared_ptr<const Loaded> loaded, std::span<const Colour> colours)
    : loaded_(std::move(loaded)),
      stats_(dcel::stats(subdivision())),
      bounds_(visibleBounds(*loaded_)),
      colours_(colourFaces(subdivision(), colours)),
      horizon_(subdivision()),
      siteOfFace_(loaded_->sites.byFace(subdivision().faceBound())) {
  indexEdges();
  indexVertices();
  indexSites();
  fillFaces();
}

double Scene::length(Edge e) const {
  const Stretch edge = subdivision().stretch(firstHalf(e));
  return edge.isBounded() ? dcel::length(edge.direction()) : bounds_.extent() / 2;
}

Point Scene::middle(Edge e) const {
  const Stretch edge = subdivision().stretch(firstHalf(e));
  if (edge.isBounded()) return lerp(edge.from.at, edge.to.at, 0.5);
  return edge.from.at +
         normalized(edge.direction()) * (edge.from.isFar() ? 0 : std::min(typicalLength_, bounds_.extent() / 8) / 2);
}

// On a map, the few long straight borders would otherwise have arrows when nothing else has.
double Scene::room(Edge e) const { return isFigureSized() ? length(e) : std::min(length(e), 2 * typicalLength_); }

void Scene::plant(Layer layer, std::vector<BoxTree::Item> items) {
  trees_[static_cast<std::size_t>(layer)] = BoxTree(std::move(items));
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
  for (const Edge e : subdivision().edges())
    items.push_back({boxOf(subdivision().stretch(firstHalf(e))), room(e), e.index});
  plant(Layer::edges, std::move(items));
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
    if (s.isInfinite(v)) continue;
    if (!s.halfedge(v)) vertexRoom_[v.index] = bounds_.extent() / std::sqrt(s.vertexCount());
    // An isolated vertex has nothing but its dot, so no search may skip it.
    items.push_back({{s.point(v), s.point(v)}, s.halfedge(v) ? room(v) : Box::infinity, v.index});
  }
  plant(Layer::vertices, std::move(items));
}

void Scene::indexSites() {
  std::vector<BoxTree::Item> items;
  items.reserve(sites().size());
  for (const Point site : sites()) items.push_back({{site, site}, siteRoom(), sizeOf(items)});
  plant(Layer::sites, std::move(items));
}

void Scene::fillFaces() {
  const Subdivision& s = subdivision();
  Triangulator triangulate;
  std::vector<BoxTree::Item> items;
  for (Index index = 0; index < s.faceBound(); ++index) {
    firstTriangle_.push_back(sizeOf(triangles_));
    const Face f(index);
    if (!s.has(f)) continue;
    if (!s.outer(f)) {
      outerFace_ = f;
    } else if (!isBounded(s, f)) {
      tiles_[index] = tileUnbounded(s, f);
      items.push_back(
          {Box::around({}, veryFar), room(edgeOf(s.outer(f))) + bounds_.extent() / std::sqrt(stats_.faces), index});
    } else {
      double twice = 0;
      for (const Triangle& t : triangulate(s, f)) {
        triangles_.push_back(t);
        twice += std::abs(cross(s.point(t[1]) - s.point(t[0]), s.point(t[2]) - s.point(t[0])));
      }
      items.push_back({dcel::bounds(s, s.outer(f)), std::sqrt(twice / 2), index});
    }
  }
  firstTriangle_.push_back(sizeOf(triangles_));
  plant(Layer::faces, std::move(items));
}

Face Scene::faceAt(Point p) const {
  const Subdivision& s = subdivision();
  const Point at = flushedToZero(p);
  Floor floor(s, at);
  tree(Layer::edges).search({{at.x, -Box::infinity}, at}, 0, [&](Index id) {
    floor.offer(rightwardHalf(s, Edge(id)));
    return true;
  });
  const Halfedge below = floor.nearest ? floor.nearest : horizon_.below(at);
  return below ? s.face(below) : outerFace_;
}

Scene::Spot Scene::labelSpot(Face f) const {
  const auto [entry, isNew] = labelSpots_.try_emplace(f.index);
  if (isNew) entry->second = findLabelSpot(*this, f);
  return entry->second;
}

const Graph& Scene::delaunay() const {
  if (!delaunay_) delaunay_ = delaunayGraph(sites());
  return *delaunay_;
}

}  // namespace dcel::model
