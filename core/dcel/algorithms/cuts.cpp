#include "dcel/algorithms/cuts.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "dcel/error.hpp"
#include "dcel/geometry/far_crossing.hpp"
#include "dcel/geometry/sweep.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace {

class CutCollector final : public SweepListener {
 public:
  CutCollector(const Graph& graph, double tolerance, std::size_t patience, Cuts& found)
      : graph_(graph),
        tolerance_(tolerance),
        patience_(patience),
        found_(found),
        latestCut_(graph.edgeCount(), noIndex) {}

  bool touches(Index vertex, Index edge) override {
    cut(edge, vertex);
    return true;
  }

  bool crosses(Index edge, Index other) override {
    // An end that overshoots by a rounding error touches. At a flat angle the crossing could be anywhere.
    const bool touchesEdge = cutAtEndsOf(other, edge);
    const bool touchesOther = cutAtEndsOf(edge, other);
    if (touchesEdge || touchesOther) return true;

    const Point p = flushedToZero(crossingOf(graph_.stretch(edge), graph_.stretch(other)));
    if (!isInRange(p)) {
      throw Error("limit",
                  concat("Two edges that are almost parallel cross at ", p, ", but coordinates must be within ±1e30."));
    }
    Index vertex = wasJustCutAt(edge, p) ? latestCut_[edge] : noIndex;
    if (vertex == noIndex && wasJustCutAt(other, p)) vertex = latestCut_[other];
    if (vertex == noIndex) {
      vertex = sizeOf(graph_.points) + sizeOf(found_.crossings);
      found_.crossings.push_back(p);
    } else if (++repeats_ > patience_) {
      found_.isComplete = false;
    }
    cut(edge, vertex);
    cut(other, vertex);
    return found_.isComplete;
  }

 private:
  void cut(Index edge, Index vertex) {
    if (std::exchange(latestCut_[edge], vertex) == vertex) return;
    found_.cuts.push_back({edge, vertex});
    if (found_.cuts.size() > limits::edges) refuseTooManyEdges();
  }

  bool cutAtEndsOf(Index cutter, Index edge) {
    const Stretch stretch = graph_.stretch(edge).rightward();
    bool wasCut = false;
    for (const Index end : {graph_.ends(cutter).from, graph_.ends(cutter).to}) {
      if (end == noIndex || !liesBeside(graph_.points[end], stretch, tolerance_)) continue;
      cut(edge, end);
      wasCut = true;
    }
    return wasCut;
  }

  bool wasJustCutAt(Index edge, Point p) const {
    const Index vertex = latestCut_[edge];
    return vertex != noIndex && vertex >= graph_.points.size() &&
           distance(found_.crossings[vertex - graph_.points.size()], p) <= tolerance_;
  }

  const Graph& graph_;
  double tolerance_;
  std::size_t patience_;
  std::size_t repeats_ = 0;
  Cuts& found_;
  std::vector<Index> latestCut_;
};

// A sweep looks straight up and down from each vertex, so it misses one that is a hair to the side of an upright
// edge. That takes two values of x that nearly agree, which is rare.
bool hasBlindSpots(const Graph& graph, std::span<const Index> order, double tolerance) {
  std::vector<double> xs;
  xs.reserve(order.size() + graph.lines.size());
  for (const Index v : order) xs.push_back(graph.points[v].x);
  for (const Graph::Line& line : graph.lines) xs.push_back(line.anchor.x);
  if (!graph.lines.empty()) sortBy(xs, std::less<>());

  std::vector<double> crowded;
  for (std::size_t i = 1; i < xs.size(); ++i) {
    if (xs[i - 1] != xs[i] && xs[i] - xs[i - 1] <= tolerance) crowded.insert(crowded.end(), {xs[i - 1], xs[i]});
  }
  const auto isCrowded = [&](Point p) { return std::binary_search(crowded.begin(), crowded.end(), p.x); };
  for (Index e = 0; !crowded.empty() && e < graph.edgeCount(); ++e) {
    const Stretch edge = graph.stretch(e);
    const bool isUpright = 100 * std::abs(edge.direction().x) < std::abs(edge.direction().y);
    if (isUpright && (isCrowded(edge.from.at) || isCrowded(edge.to.at))) return true;
  }
  return false;
}

Graph mirrorImage(Graph graph) {
  const auto mirror = [](Point& p) { std::swap(p.x, p.y); };
  for (Point& p : graph.points) mirror(p);
  for (Graph::Ray& ray : graph.rays) mirror(ray.direction);
  for (Graph::Line& line : graph.lines) {
    mirror(line.anchor);
    mirror(line.direction);
  }
  return graph;
}

}  // namespace

Cuts findCuts(const Graph& graph, std::span<const Index> order, double tolerance, std::size_t patience) {
  Cuts found;
  CutCollector collector(graph, tolerance, patience, found);
  found.edgeBelow = sweep(graph, order, tolerance, collector);
  if (found.cuts.empty() && hasBlindSpots(graph, order, tolerance)) {
    const Graph mirrored = mirrorImage(graph);
    std::vector<Index> mirroredOrder(order.begin(), order.end());
    sortForSweep(mirroredOrder, mirrored.points);
    sweep(mirrored, mirroredOrder, tolerance, collector);
  }
  return found;
}

}  // namespace dcel
