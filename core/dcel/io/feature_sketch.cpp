#include "dcel/io/feature_sketch.hpp"

#include <algorithm>
#include <utility>

namespace dcel {

FeatureSketch::Chain FeatureSketch::addChain(std::span<const Point> points) {
  Graph& graph = drawing_.graph;
  const Chain chain{sizeOf(graph.points), sizeOf(graph.points) + sizeOf(points) - 1, sizeOf(graph.edges)};
  graph.points.insert(graph.points.end(), points.begin(), points.end());
  for (Index v = chain.firstVertex; v < chain.lastVertex; ++v) graph.edges.push_back({v, v + 1});
  if (graph.edges.size() > limits::edges) refuseTooManyEdges();
  return chain;
}

void FeatureSketch::addVertex(Point p) {
  const Index v = drawing_.graph.addPoint(p);
  drawing_.vertexLabels.push_back({v, v + 1, feature()});
}

void FeatureSketch::addRoute(std::span<const Chain> chains, bool isRing) {
  const Index owner = isRing ? sizeOf(drawing_.labelOfPolygon) - 1 : feature();
  std::vector<Drawing::Run>& runs = isRing ? drawing_.ringEdges : drawing_.edgeLabels;
  Graph& graph = drawing_.graph;
  bool hadGap = false;
  for (std::size_t i = 0; i < chains.size(); ++i) {
    runs.push_back({chains[i].firstEdge, chains[i].endOfEdges(), owner});
    if (!isRing && i + 1 == chains.size()) break;
    const Graph::Edge bridge{chains[i].finish(), chains[(i + 1) % chains.size()].start()};
    if (graph.points[bridge.from] == graph.points[bridge.to]) continue;
    runs.push_back({sizeOf(graph.edges), sizeOf(graph.edges) + 1, owner});
    graph.edges.push_back(bridge);
    hadGap = true;
  }
  if (hadGap && isRing) ++openRings_;
}

Drawing FeatureSketch::finish() {
  if (openRings_ > 0) {
    drawing_.notes.push_back({"open-rings", openRings_, "closed " + counted(openRings_, "open ring", "open rings")});
  }
  if (mayBeGeographic) noteAntimeridian(drawing_);
  return std::move(drawing_);
}

void noteAntimeridian(Drawing& drawing) {
  const Graph& graph = drawing.graph;
  if (graph.edges.empty() || !Box{{-180.001, -90.001}, {180.001, 90.001}}.contains(boundsOf(graph))) return;
  const auto jumps = static_cast<std::size_t>(std::count_if(graph.edges.begin(), graph.edges.end(), [&](Graph::Edge e) {
    const Point a = graph.points[e.from];
    const Point b = graph.points[e.to];
    const bool isAlongPole = a.y == b.y && std::abs(a.y) > 89.99;
    return std::abs(a.x - b.x) > 180 && !isAlongPole;
  }));
  if (jumps == 0) return;
  drawing.notes.push_back({"antimeridian", jumps,
                           concat("drew ", counted(jumps, "segment that jumps", "segments that jump"),
                                  " the antimeridian straight across the map")});
}

}  // namespace dcel
