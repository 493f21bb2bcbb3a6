#include "dcel/algorithms/cuts.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "dcel/geometry/crossing.hpp"
#include "dcel/geometry/sweep.hpp"

namespace dcel {
namespace {

class CutCollector final : public SweepListener {
 public:
  CutCollector(const Graph& graph, double tolerance, std::size_t patience, Cuts& found)
      : graph_(graph),
        tolerance_(tolerance),
        patience_(patience),
        found_(found),
        latestCut_(graph.edges.size(), noIndex) {}

  bool touches(Index vertex, Index edge) override {
    cut(edge, vertex);
    return true;
  }

  bool crosses(Index edge, Index other) override {
    // An end that overshoots by a rounding error touches. At a flat angle the crossing could be anywhere.
    const bool touchesEdge = cutAtEndsOf(other, edge);
    const bool touchesOther = cutAtEndsOf(edge, other);
    if (touchesEdge || touchesOther) return true;

    const Point p = flushedToZero(Crossing(graph_.segment(edge), graph_.segment(other)).rounded());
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
    const Segment segment = graph_.segment(edge);
    bool wasCut = false;
    for (const Index end : {graph_.edges[cutter].from, graph_.edges[cutter].to}) {
      if (!liesBeside(graph_.points[end], segment.left, segment.right, tolerance_)) continue;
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
  std::vector<double> crowded;
  for (std::size_t i = 1; i < order.size(); ++i) {
    const double before = graph.points[order[i - 1]].x;
    const double after = graph.points[order[i]].x;
    if (before != after && after - before <= tolerance) crowded.insert(crowded.end(), {before, after});
  }
  const auto isCrowded = [&](Point p) { return std::binary_search(crowded.begin(), crowded.end(), p.x); };
  return !crowded.empty() && std::any_of(graph.edges.begin(), graph.edges.end(), [&](Graph::Edge edge) {
    const Point a = graph.points[edge.from];
    const Point b = graph.points[edge.to];
    return 100 * std::abs(b.x - a.x) < std::abs(b.y - a.y) && (isCrowded(a) || isCrowded(b));
  });
}

}  // namespace

Cuts findCuts(const Graph& graph, std::span<const Index> order, double tolerance, std::size_t patience) {
  Cuts found;
  CutCollector collector(graph, tolerance, patience, found);
  found.edgeBelow = sweep(graph, order, tolerance, collector);
  if (found.cuts.empty() && hasBlindSpots(graph, order, tolerance)) {
    Graph mirrored = graph;
    for (Point& p : mirrored.points) std::swap(p.x, p.y);
    std::vector<Index> mirroredOrder(order.begin(), order.end());
    sortForSweep(mirroredOrder, mirrored.points);
    sweep(mirrored, mirroredOrder, tolerance, collector);
  }
  return found;
}

}  // namespace dcel
