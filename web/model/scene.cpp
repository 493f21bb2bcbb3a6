#include "model/scene.hpp"

#include <algorithm>
#include <utility>

#include "dcel/algorithms/delaunay.hpp"
#include "dcel/geometry/clipping.hpp"
#include "dcel/topology/location.hpp"
#include "model/label_spot.hpp"

namespace dcel::model {
namespace {

/// Past every coordinate, yet finite, so that a box that reaches this far still has a centre.
constexpr double veryFar = 1e60;

constexpr Index fewestEdgesToFollow = 2000;
/// Every edit sorts and uploads all the changes again.
constexpr std::size_t mostChanges = 12'000;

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

template <class Range>
void Scene::plant(Layer layer, const Range& ids, Index count) {
  std::vector<BoxTree::Item> items;
  items.reserve(count);
  for (const auto id : ids) {
    if (const std::optional<BoxTree::Item> item = enter(id)) items.push_back(*item);
  }
  trees_[static_cast<std::size_t>(layer)] = LayerTree(std::move(items));
}

template <class IdType>
void Scene::replant(Layer layer, const std::vector<IdType>& ids) {
  LayerTree& tree = trees_[static_cast<std::size_t>(layer)];
  for (const IdType id : ids) {
    tree.remove(id.index);
    if (const std::optional<BoxTree::Item> item = subdivision().has(id) ? enter(id) : std::nullopt) tree.add(*item);
  }
  tree.settle();
}

Scene::Scene(std::shared_ptr<const Loaded> loaded, std::span<const Colour> colours, const Box& bounds)
    : loaded_(std::move(loaded)),
      bounds_(bounds.isEmpty() ? visibleBounds(*loaded_) : bounds),
      canFollow_(subdivision().edgeCount() >= fewestEdgesToFollow),
      colours_(colourFaces(subdivision(), colours)) {
  const Subdivision& s = subdivision();
  reach_ = bounds_.grown(canFollow_ ? bounds_.extent() / 2 : 0);
  reserveWithSpare(vertexRoom_, s.vertexBound());
  reserveWithSpare(fills_, s.faceBound());
  reserveWithSpare(triangles_, std::size_t{2} * s.vertexCount());
  countRecords();
  measureEdges();
  plant(Layer::edges, s.edges(), s.edgeCount());
  plant(Layer::vertices, s.vertices(), s.vertexCount());
  plant(Layer::faces, s.faces(), s.faceCount());
  indexSites();
  countRecords();
  mostTriangles_ = 2 * triangles_.size() + 100'000;
}

bool Scene::follow(std::span<const Write> writes) {
  const Subdivision& s = subdivision();
  const bool hasSameOutside =
      outerFace_ ? s.has(outerFace_) && !s.outer(outerFace_) : static_cast<bool>(s.infiniteVertex());
  if (!canFollow_ || !hasSameOutside || sites().empty() != siteOfFace_.empty() || triangles_.size() > mostTriangles_)
    return false;

  Region touched = touchedBy(s, writes);
  std::optional<std::vector<Face>> yielded = recolour(s, touched.faces, colours_);
  if (!yielded) return false;
  touched.unite({{}, {}, std::move(*yielded)});
  changes_.unite(touched);
  for (const Vertex v : touched.vertices) {
    if (s.has(v) && !s.infiniteVertex()) bounds_.add(s.point(v));
  }
  if (changes_.size() > mostChanges || !reach_.contains(bounds_)) return false;

  locator_.follow(touched);
  census_.reset();
  for (const Face f : touched.faces) forget(f);
  countRecords();
  replant(Layer::edges, touched.edges);
  replant(Layer::vertices, touched.vertices);
  replant(Layer::faces, touched.faces);
  countRecords();
  return true;
}

// The components are counted as islands, not by Euler's formula, which the page is there to show.
void Scene::countRecords() {
  const Subdivision& s = subdivision();
  const Index infinite = s.infiniteVertex() ? 1 : 0;
  stats_ = {s.vertexCount() - infinite, s.edgeCount(), s.faceCount(), stats_.unboundedFaces, islands_ + infinite};
  vertexRoom_.resize(s.vertexBound());
  fills_.resize(s.faceBound());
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

void Scene::measureEdges() {
  std::vector<double> lengths;
  for (const Edge e : subdivision().edges()) lengths.push_back(length(e));
  if (lengths.empty()) lengths.push_back(bounds_.extent());
  const auto median = lengths.begin() + static_cast<std::ptrdiff_t>(lengths.size() / 2);
  std::nth_element(lengths.begin(), median, lengths.end());
  typicalLength_ = *median;
}

std::optional<BoxTree::Item> Scene::enter(Edge e) {
  return {{boxOf(subdivision().stretch(firstHalf(e))), room(e), e.index}};
}

std::optional<BoxTree::Item> Scene::enter(Vertex v) {
  const Subdivision& s = subdivision();
  double& own = vertexRoom_[v.index] = s.halfedge(v) ? 0 : bounds_.extent() / std::sqrt(s.vertexCount());
  for (const Halfedge h : s.outgoing(v)) own = std::max(own, room(edgeOf(h)));
  if (s.isInfinite(v)) return std::nullopt;
  // An isolated vertex has nothing but its dot, so no search may skip it.
  return {{{s.point(v), s.point(v)}, s.halfedge(v) ? own : veryFar, v.index}};
}

std::optional<BoxTree::Item> Scene::enter(Face f) {
  const Subdivision& s = subdivision();
  Fill& fill =
      fills_[f.index] = {sizeOf(triangles_), 0, sizeOf(s.holes(f)) + sizeOf(s.isolatedVertices(f)), !isBounded(s, f)};
  islands_ += fill.islands;
  stats_.unboundedFaces += fill.isUnbounded ? 1 : 0;
  if (!s.outer(f)) {
    outerFace_ = f;
    return std::nullopt;
  }
  if (fill.isUnbounded) {
    tiles_[f.index] = tileUnbounded(s, f);
    return {{Box::around({}, veryFar), room(edgeOf(s.outer(f))) + bounds_.extent() / std::sqrt(stats_.faces), f.index}};
  }
  double twice = 0;
  for (const Triangle& t : triangulate_(s, f)) {
    triangles_.push_back(t);
    twice += std::abs(cross(s.point(t[1]) - s.point(t[0]), s.point(t[2]) - s.point(t[0])));
  }
  fill.triangles = sizeOf(triangles_) - fill.firstTriangle;
  return {{dcel::bounds(s, s.outer(f)), std::sqrt(twice / 2), f.index}};
}

void Scene::forget(Face f) {
  if (f.index >= fills_.size()) return;
  const Fill fill = std::exchange(fills_[f.index], {});
  islands_ -= fill.islands;
  stats_.unboundedFaces -= fill.isUnbounded ? 1 : 0;
  tiles_.erase(f.index);
  labelSpots_.erase(f.index);
  dualPaths_.erase(f.index);
}

void Scene::indexSites() {
  if (sites().empty()) return;
  siteOfFace_ = loaded_->sites.byFace(subdivision().faceBound());
  std::vector<BoxTree::Item> items;
  items.reserve(sites().size());
  for (const Point site : sites()) items.push_back({{site, site}, siteRoom(), sizeOf(items)});
  trees_[static_cast<std::size_t>(Layer::sites)] = LayerTree(std::move(items));
}

Region Scene::near(const Box& box) const {
  Region found;
  const auto collectIds = [&](Layer layer, auto& ids) {
    tree(layer).search(box, 0, [&](Index id) {
      ids.emplace_back(id);
      return true;
    });
  };
  collectIds(Layer::vertices, found.vertices);
  collectIds(Layer::edges, found.edges);
  return found;
}

Scene::Spot Scene::labelSpot(Face f) const {
  const auto [entry, isNew] = labelSpots_.try_emplace(f.index);
  if (isNew) entry->second = findLabelSpot(*this, f);
  return entry->second;
}

Point Scene::crossing(Edge e) const {
  const auto part = clipEdge(subdivision().stretch(firstHalf(e)), bounds_);
  return part && part->first != part->second ? lerp(part->first, part->second, 0.5) : middle(e);
}

Box Scene::dualBounds() const {
  if (!outerFace_) return bounds_;
  Box box = bounds_.grown(0.16 * bounds_.extent());
  box.add(labelSpot(outerFace_).at);
  return box;
}

std::span<const Point> Scene::dualPath(Halfedge h) const {
  const Face f = subdivision().face(h);
  const auto [entry, isNew] = dualPaths_.try_emplace(f.index);
  if (isNew)
    entry->second =
        routeDual(subdivision(), f, labelSpot(f).at, bounds_.grown((outerFace_ ? 0.27 : 0.04) * bounds_.extent()),
                  [this](Edge e) { return crossing(e); });
  const auto path = entry->second.find(h);
  return path == entry->second.end() ? std::span<const Point>() : path->second;
}

const Graph& Scene::delaunay() const {
  if (!delaunay_) delaunay_ = delaunayGraph(sites());
  return *delaunay_;
}

}  // namespace dcel::model
