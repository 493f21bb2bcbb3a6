#include "dcel/algorithms/cuts.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "dcel/error.hpp"
#include "dcel/geometry/crossing.hpp"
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
    if (isSegment(edge) && isSegment(other)) {
      const Segment a = segment(edge);
      const Segment b = segment(other);
      if (!endsBeside(a, b) && !endsBeside(b, a)) return cutBoth(edge, other, Crossing(a, b).rounded());
    }
    return touchOrCrossFar(edge, other);
  }

 private:
  bool isSegment(Index edge) const { return edge < graph_.edges.size(); }
  Segment segment(Index edge) const {
    return Segment::between(graph_.points[graph_.edges[edge].from], graph_.points[graph_.edges[edge].to]);
  }
  bool endsBeside(const Segment& a, const Segment& b) const {
    return liesBeside(a.left, b.left, b.right, tolerance_) || liesBeside(a.right, b.left, b.right, tolerance_);
  }

  // An end that overshoots by a rounding error touches. At a flat angle the crossing could be anywhere.
  [[gnu::cold]] bool touchOrCrossFar(Index edge, Index other) {
    const bool touchesEdge = cutAtEndsOf(other, edge);
    const bool touchesOther = cutAtEndsOf(edge, other);
    return touchesEdge || touchesOther || cutBoth(edge, other, crossingOf(graph_.stretch(edge), graph_.stretch(other)));
  }

  bool cutBoth(Index edge, Index other, Point crossing) {
    const Point p = flushedToZero(crossing);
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

/// The values of x that nearly agree with another, in order.
std::vector<double> crowdedXs(const Graph& graph, std::span<const Index> order, double tolerance) {
  std::vector<double> xs;
  xs.reserve(order.size() + graph.lines.size());
  for (const Index v : order) xs.push_back(graph.points[v].x);
  for (const Graph::Line& line : graph.lines) xs.push_back(line.anchor.x);
  if (!graph.lines.empty()) sortBy(xs, std::less<>());

  std::vector<double> crowded;
  for (std::size_t i = 1; i < xs.size(); ++i) {
    if (xs[i - 1] != xs[i] && xs[i] - xs[i - 1] <= tolerance) crowded.insert(crowded.end(), {xs[i - 1], xs[i]});
  }
  return crowded;
}

/// The upright edges of a graph and the vertices that may be beside them, with x and y swapped.
class MirroredUprights final : public SweepListener {
 public:
  MirroredUprights(const Graph& whole, std::span<const Index> order, std::span<const double> crowded,
                   SweepListener& listener)
      : listener_(listener) {
    const auto isCrowded = [&](Point p) { return std::binary_search(crowded.begin(), crowded.end(), p.x); };
    const auto mirrored = [](Point p) { return Point{p.y, p.x}; };
    std::vector<bool> isEnd(whole.points.size());
    for (Index e = 0; e < whole.edgeCount(); ++e) {
      const Stretch edge = whole.stretch(e);
      const Point direction = edge.direction();
      if (100 * std::abs(direction.x) >= std::abs(direction.y)) continue;
      hasBlindSpot_ = hasBlindSpot_ || isCrowded(edge.from.at) || isCrowded(edge.to.at);
      edgeIds_.push_back(e);
      const auto [from, to] = whole.ends(e);
      if (to != noIndex) {
        graph_.edges.push_back({from, to});
        isEnd[from] = isEnd[to] = true;
      } else if (from != noIndex) {
        graph_.rays.push_back({from, mirrored(direction)});
        isEnd[from] = true;
      } else {
        graph_.lines.push_back({mirrored(edge.to.at), mirrored(direction)});
      }
    }
    if (!hasBlindSpot_) return;
    graph_.points = whole.points;
    for (Point& p : graph_.points) p = mirrored(p);
    auto ahead = crowded.begin();
    for (const Index v : order) {
      while (ahead + 1 != crowded.end() && *ahead < whole.points[v].x) ++ahead;
      if (isEnd[v] || *ahead == whole.points[v].x) order_.push_back(v);
    }
    sortForSweep(order_, graph_.points);
  }

  void findContacts(double tolerance) {
    if (hasBlindSpot_) sweep(graph_, order_, tolerance, *this);
  }

  bool touches(Index vertex, Index edge) override { return listener_.touches(vertex, edgeIds_[edge]); }
  bool crosses(Index edge, Index other) override { return listener_.crosses(edgeIds_[edge], edgeIds_[other]); }

 private:
  SweepListener& listener_;
  Graph graph_;
  std::vector<Index> order_;
  std::vector<Index> edgeIds_;
  bool hasBlindSpot_ = false;
};

}  // namespace

Cuts findCuts(const Graph& graph, std::span<const Index> order, double tolerance, std::size_t patience) {
  Cuts found;
  CutCollector collector(graph, tolerance, patience, found);
  found.edgeBelow = sweep(graph, order, tolerance, collector);
  if (!found.cuts.empty()) return found;
  // A sweep looks straight up and down from each vertex, so it misses one that is a hair to the side of an upright
  // edge. That takes two values of x that nearly agree, which is rare.
  const std::vector<double> crowded = crowdedXs(graph, order, tolerance);
  if (!crowded.empty()) MirroredUprights(graph, order, crowded, collector).findContacts(tolerance);
  return found;
}

}  // namespace dcel
