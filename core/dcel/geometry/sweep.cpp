#include "dcel/geometry/sweep.hpp"

#include <algorithm>
#include <utility>

#include "dcel/geometry/crossing.hpp"
#include "dcel/geometry/sweep_status.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace {

// The line stops at vertices only. Between two stops, neighbours that cross are swapped in any order, as in a
// bubble sort, so a crossing is compared with vertices but never with another crossing.
class Sweep {
 public:
  Sweep(const Graph& graph, std::span<const Index> order, double tolerance, SweepListener& listener)
      : order_(order),
        tolerance_(tolerance),
        listener_(listener),
        arrivingAt_(order.size(), noIndex),
        latestSwapBefore_(order.size(), noIndex),
        edgeBelow_(graph.points.size(), noIndex) {
    std::vector<Index> stopOf(graph.points.size());
    stops_.reserve(order.size());
    for (const Index v : order) {
      stopOf[v] = sizeOf(stops_);
      stops_.push_back(graph.points[v]);
    }
    std::vector<Span> unsorted;
    unsorted.reserve(graph.edges.size());
    for (const auto [from, to] : graph.edges) {
      unsorted.push_back({std::min(stopOf[from], stopOf[to]), std::max(stopOf[from], stopOf[to]), sizeOf(unsorted)});
    }
    const Groups byLeft(sizeOf(order), sizeOf(unsorted), [&](Index e) { return unsorted[e].left; });
    spans_.reserve(unsorted.size());
    for (const Index e : byLeft.items()) spans_.push_back(unsorted[e]);
  }

  std::vector<Index> run() && {
    for (; stop_ < stops_.size() && goesOn_; ++stop_) {
      swapCrossingEdges();
      if (goesOn_) passVertex();
    }
    return std::move(edgeBelow_);
  }

 private:
  using Place = SweepStatus::Place;
  static constexpr Place end = SweepStatus::end;

  /// An edge, with its ends as stops.
  struct Span {
    Index left;
    Index right;
    Index edge;
    Place place = end;
  };

  struct Swap {
    Index lower;
    Index upper;
    Index earlier;  // The one before it in the list of its stop.
  };

  Segment segment(const Span& span) const { return {stops_[span.left], stops_[span.right]}; }
  Span& spanAt(Place place) { return spans_[status_[place]]; }

  /// 1 if the stop is above the span.
  int side(const Span& span, Index stop) const {
    return span.right == stop ? 0 : orientation(stops_[span.left], stops_[span.right], stops_[stop]);
  }

  void put(Index span, Place place) {
    status_[place] = span;
    spans_[span].place = place;
  }

  void reportContact(const Span& span) { goesOn_ = goesOn_ && listener_.touches(order_[stop_], span.edge); }

  /// If the edges at `place` and above it have yet to cross, files their swap under the first stop after that.
  void watchNeighbours(Place place, Index firstStop) {
    const Place above = status_.next(place);
    if (place == end || above == end) return;
    const Span& lower = spanAt(place);
    const Span& upper = spanAt(above);
    if (lower.right < upper.right ? side(upper, lower.right) <= 0 : side(lower, upper.right) >= 0) return;

    const Crossing crossing(segment(lower), segment(upper));
    const Point* due = std::partition_point(&stops_[firstStop], &stops_[std::min(lower.right, upper.right)],
                                            [&](Point p) { return !crossing.precedes(p); });
    Index& latest = latestSwapBefore_[static_cast<Index>(due - stops_.data())];
    swaps_.push_back({status_[place], status_[above], latest});
    latest = sizeOf(swaps_) - 1;
  }

  // Works in waves, so that a listener who ends the sweep has heard of every edge in a bundle through one point.
  void swapCrossingEdges() {
    while (latestSwapBefore_[stop_] != noIndex) {
      for (Index i = std::exchange(latestSwapBefore_[stop_], noIndex); i != noIndex; i = swaps_[i].earlier) {
        const Swap swap = swaps_[i];
        const Place lower = spans_[swap.lower].place;
        const Place upper = spans_[swap.upper].place;
        if (status_.next(lower) != upper) continue;
        goesOn_ = listener_.crosses(spans_[swap.lower].edge, spans_[swap.upper].edge);
        if (!goesOn_) return;
        put(swap.lower, upper);
        put(swap.upper, lower);
        watchNeighbours(status_.prev(lower), stop_);
        watchNeighbours(upper, stop_);
      }
    }
  }

  Place placeBelowVertex() {
    if (arrivingAt_[stop_] == noIndex) {
      return status_.lastWhere([&](Index span) { return side(spans_[span], stop_) > 0; });
    }
    Place place = spans_[arrivingAt_[stop_]].place;
    while (place != end && side(spanAt(place), stop_) == 0) place = status_.prev(place);
    return place;
  }

  /// Replaces the edges that reach the vertex with those that leave it.
  void passVertex() {
    const Place below = placeBelowVertex();
    if (below != end) edgeBelow_[order_[stop_]] = spanAt(below).edge;

    leaving_.clear();
    Place above = status_.next(below);
    for (; above != end && side(spanAt(above), stop_) == 0; above = status_.next(above)) {
      if (spanAt(above).right == stop_) continue;
      reportContact(spanAt(above));
      leaving_.push_back(status_[above]);
    }
    for (; nextSpan_ < spans_.size() && spans_[nextSpan_].left == stop_; ++nextSpan_) {
      arrivingAt_[spans_[nextSpan_].right] = nextSpan_;
      leaving_.push_back(nextSpan_);
    }
    sortBy(leaving_, [&](Index a, Index b) { return side(spans_[a], spans_[b].right) > 0; });

    Place top = below;
    for (const Index span : leaving_) {
      top = status_.next(top) == above ? status_.insertAfter(top, span) : status_.next(top);
      put(span, top);
    }
    while (status_.next(top) != above) status_.erase(status_.next(top));

    watchNeighbours(below, stop_ + 1);
    if (top != below) watchNeighbours(top, stop_ + 1);
    if (tolerance_ > 0) {
      for (Place place = below; reportIfBeside(place);) place = status_.prev(place);
      for (Place place = above; reportIfBeside(place);) place = status_.next(place);
    }
  }

  bool reportIfBeside(Place place) {
    if (place == end) return false;
    const Span& span = spanAt(place);
    if (!liesBeside(stops_[stop_], stops_[span.left], stops_[span.right], tolerance_)) return false;
    reportContact(span);
    return goesOn_;
  }

  std::span<const Index> order_;
  double tolerance_;
  SweepListener& listener_;

  std::vector<Point> stops_;
  std::vector<Span> spans_;        // By left end.
  std::vector<Index> arrivingAt_;  // For each stop, any span that ends there.
  std::vector<Swap> swaps_;
  std::vector<Index> latestSwapBefore_;
  std::vector<Index> edgeBelow_;

  SweepStatus status_;
  std::vector<Index> leaving_;
  Index stop_ = 0;
  Index nextSpan_ = 0;
  bool goesOn_ = true;
};

}  // namespace

std::vector<Index> sweep(const Graph& graph, std::span<const Index> order, double tolerance, SweepListener& listener) {
  return Sweep(graph, order, tolerance, listener).run();
}

}  // namespace dcel
