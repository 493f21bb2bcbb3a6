// Draws each component in several ways, keeps the best, and packs them.
#include <algorithm>
#include <utility>

#include "dcel/partition.hpp"
#include "dcel/planarity/sketch.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace planarity {
namespace {

/// With more edges than this, crossings would hide the witness.
constexpr std::size_t mostCrossingEdges = 150;
constexpr double totalEffort = 6e7;

Box boxOf(std::span<const Point> points) {
  Box box;
  for (const Point p : points) box.add(p);
  return box;
}

std::vector<Point> scaledGridDrawing(const Network& network, const std::vector<std::vector<Index>>& faces) {
  std::vector<Point> points = gridDrawing(network.size(), faces);
  const double scale = std::max(8.0, std::round(3 * unit * std::sqrt(network.size()) / boxOf(points).extent()));
  for (Point& p : points) p = p * scale;
  return points;
}

std::vector<Point> bestDrawing(const Network& network, double effort) {
  if (network.size() == 1) return {{0, 0}};
  if (network.size() == 2) return {{0, 0}, {unit, 0}};
  Random random(1);
  std::vector<std::vector<Point>> sketches;
  if (isPlanar(network.size(), network.edges)) {
    const std::vector<std::vector<Index>> faces = simpleFaces(network.size(), network.edges);
    // The second is sure to be plane.
    sketches = {springSketch(network, faces), scaledGridDrawing(network, faces)};
  }
  do sketches.push_back(stressSketch(network, random));
  while (network.size() <= 60 && sketches.size() < 6);

  std::vector<Point> best;
  Flaws least;
  for (std::vector<Point>& points : sketches) {
    relax(network, points, random, effort / sizeOf(sketches));
    const Flaws flaws = flawsOf(network, points);
    if (!best.empty() && flaws >= least) continue;
    least = flaws;
    best = std::move(points);
  }
  return best;
}

/// Lays flat the edge that makes the picture smallest, if rounding then does no harm.
void straighten(const Network& network, std::vector<Point>& points) {
  const auto turned = [&](Graph::Edge e) {
    Point along = normalized(points[e.to] - points[e.from]);
    if (cross(along, boxOf(points).centre() - points[e.from]) < 0) along = along * -1;
    std::vector<Point> result;
    result.reserve(points.size());
    for (const Point p : points)
      result.push_back(rounded({dot(along, p - points[e.from]), cross(along, p - points[e.from])}));
    return result;
  };
  std::vector<Point> best = points;
  double least = Box::infinity;
  for (const Graph::Edge e : network.edges) {
    std::vector<Point> result = turned(e);
    const Box box = boxOf(result);
    const double size = box.width() + 1.1 * box.height() - 0.2 * box.min.y;
    if (size >= least) continue;
    least = size;
    best = std::move(result);
  }
  if (flawsOf(network, best).crossings <= flawsOf(network, points).crossings) points = std::move(best);
}

struct Component {
  std::span<const Index> vertices;
  std::vector<Point> points;
  Box box;
};

/// In rows, the tallest first.
std::vector<Point> pack(std::vector<Component> components, Index vertexCount) {
  sortBy(components, [](const Component& a, const Component& b) { return a.box.height() > b.box.height(); });
  double area = 0;
  for (const Component& part : components) area += (part.box.width() + unit) * (part.box.height() + unit);
  std::vector<Point> points(vertexCount);
  Point corner;
  double rowHeight = 0;
  for (const auto& [vertices, placed, box] : components) {
    if (corner.x > 0 && corner.x + box.width() > 1.4 * std::sqrt(area))
      corner = {0, corner.y + std::exchange(rowHeight, 0) + unit};
    for (std::size_t i = 0; i < vertices.size(); ++i) points[vertices[i]] = placed[i] - box.min + corner;
    corner.x += box.width() + unit;
    rowHeight = std::max(rowHeight, box.height());
  }
  return points;
}

std::vector<Point> draw(Index vertexCount, Edges edges) {
  Partition parts(vertexCount);
  for (const auto [from, to] : edges) parts.join(from, to);
  const Groups verticesIn(vertexCount, vertexCount, [&](Index v) { return parts.root(v); });
  const Groups edgesIn(vertexCount, sizeOf(edges), [&](Index e) { return parts.root(edges[e].from); });
  std::vector<Index> local(vertexCount);
  std::vector<Component> components;
  for (Index root = 0; root < vertexCount; ++root) {
    const std::span<const Index> vertices = verticesIn[root];
    if (vertices.empty()) continue;
    for (Index i = 0; i < vertices.size(); ++i) local[vertices[i]] = i;
    std::vector<Graph::Edge> own;
    for (const Index e : edgesIn[root]) own.push_back({local[edges[e].from], local[edges[e].to]});
    const Network network(sizeOf(vertices), std::move(own));
    std::vector<Point> points = bestDrawing(network, totalEffort * network.size() / vertexCount);
    straighten(network, points);
    const Box box = boxOf(points);
    components.push_back({vertices, std::move(points), box});
  }
  return pack(std::move(components), vertexCount);
}

}  // namespace
}  // namespace planarity

Placement layOut(Index vertexCount, std::span<const Graph::Edge> edges) {
  Witness witness = findWitness(vertexCount, edges);
  std::size_t witnessEdges = 0;
  for (const std::vector<Index>& path : witness) witnessEdges += path.size() - 1;
  if (!witness.empty() && edges.size() > std::max(witnessEdges, planarity::mostCrossingEdges))
    return {{}, std::move(witness)};
  return {planarity::draw(vertexCount, edges), std::move(witness)};
}

}  // namespace dcel
