#include "dcel/geometry/sweep.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "dcel/geometry/crossing.hpp"
#include "dcel/geometry/far_crossing.hpp"
#include "dcel/geometry/sweep_status.hpp"
#include "dcel/progress.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace {

// The line stops at vertices and far ends only. Between two stops, neighbours that cross are swapped in any order, as
// in a bubble sort, so a crossing is compared with vertices but never with another crossing.
class Sweep {
 public:
  Sweep(const Graph& graph, std::span<const Index> order, double tolerance, SweepListener& listener)
      : tolerance_(tolerance), listener_(listener), edgeBelow_(graph.points.size(), noIndex) {
    const std::vector<Index> stopOf = layOutStops(graph, order);
    arrivingAt_.assign(stops_.size(), noIndex);
    latestSwapBefore_.assign(stops_.size(), noIndex);

    std::vector<Graph::Edge> stopsOf(graph.edgeCount());
    for (Index e = 0; e < stopsOf.size(); ++e) {
      const Graph::Edge ends = graph.ends(e);
      const Index from = ends.from != noIndex ? stopOf[ends.from] : stopAtInfinity(graph, e, &Stretch::from);
      const Index to = ends.to != noIndex ? stopOf[ends.to] : stopAtInfinity(graph, e, &Stretch::to);
      stopsOf[e] = {std::min(from, to), std::max(from, to)};
    }
    const auto leftOf = [&](Index e) { return stopsOf[e].from; };
    const auto spanOf = [&](Index e) { return Span{stopsOf[e].from, stopsOf[e].to, e}; };
    spans_ = Buckets<Span>(sizeOf(stops_), sizeOf(stopsOf), leftOf, spanOf).release();
  }

  std::vector<Index> run() && {
    for (Progress progress(Phase::sweeping, stops_.size()); stop_ < stops_.size() && goesOn_; ++stop_) {
      progress.report(stop_);
      swapCrossingEdges();
      if (goesOn_ && !passLoneBend()) passVertex();
    }
    return std::move(edgeBelow_);
  }

 private:
  using Slot = SweepStatus::Slot;
  static constexpr Slot end = SweepStatus::end;

  /// An edge, with its ends as stops.
  struct Span {
    Index left;
    Index right;
    Index edge;
    Slot slot = end;
  };

  struct Swap {
    Index lower;
    Index upper;
    Index earlier;  // The one before it in the list of its stop.
  };

  /// Merges the far ends into the order of the vertices. Returns the stop of each vertex.
  std::vector<Index> layOutStops(const Graph& graph, std::span<const Index> order) {
    std::vector<Place> far;
    for (Index e = sizeOf(graph.edges); e < graph.edgeCount(); ++e) {
      const Stretch edge = graph.stretch(e);
      if (edge.from.isFar()) far.push_back(edge.from);
      far.push_back(edge.to);
    }
    sortBy(far, [](const Place& a, const Place& b) { return precedes(a, b); });
    far.erase(std::unique(far.begin(), far.end()), far.end());

    stops_.resize(order.size() + far.size());
    vertexAt_.assign(stops_.size(), noIndex);
    std::vector<Index> stopOf(graph.points.size());
    for (Index stop = 0, vertices = 0, farEnds = 0; stop < stops_.size(); ++stop) {
      const bool isFar =
          farEnds < far.size() && (vertices == order.size() || precedes(far[farEnds], {graph.points[order[vertices]]}));
      if (!isFar) {
        vertexAt_[stop] = order[vertices++];
        stopOf[vertexAt_[stop]] = stop;
      }
      const Place here = isFar ? far[farEnds++] : Place{graph.points[vertexAt_[stop]]};
      stops_[stop] = here.at;
      if (!far.empty()) farStops_.push_back(here);
    }
    return stopOf;
  }

  [[gnu::noinline]] Index stopAtInfinity(const Graph& graph, Index edge, Place Stretch::*which) const {
    const auto isBefore = [](const Place& a, const Place& b) { return precedes(a, b); };
    const auto found = std::lower_bound(farStops_.begin(), farStops_.end(), graph.stretch(edge).*which, isBefore);
    return static_cast<Index>(found - farStops_.begin());
  }

  Place place(Index stop) const { return farStops_.empty() ? Place{stops_[stop]} : farStops_[stop]; }
  Stretch stretch(const Span& span) const { return {place(span.left), place(span.right)}; }
  Segment segment(const Span& span) const { return {stops_[span.left], stops_[span.right]}; }
  Span& spanAt(Slot slot) { return spans_[status_[slot]]; }

  /// 1 if the stop is above the span.
  [[gnu::always_inline]] int side(const Span& span, Index stop) const {
    if (span.right == stop) return 0;
    return farStops_.empty() ? orientation(stops_[span.left], stops_[span.right], stops_[stop]) : farSide(span, stop);
  }
  [[gnu::noinline]] int farSide(const Span& span, Index stop) const {
    return orientation(farStops_[span.left], farStops_[span.right], farStops_[stop]);
  }

  void put(Index span, Slot slot) {
    status_[slot] = span;
    spans_[span].slot = slot;
  }

  // Edges that overlap as far as infinity also have a contact at a vertex, or are the same.
  void reportContact(const Span& span) {
    if (vertexAt_[stop_] != noIndex) goesOn_ = goesOn_ && listener_.touches(vertexAt_[stop_], span.edge);
  }

  /// The first stop from `first` on that lies past the crossing.
  Index stopAfterCrossing(const Span& lower, const Span& upper, Index first) const {
    const auto search = [&](auto hasCrossedBefore) {
      // Neighbours mostly cross soon, so the range is narrowed in growing strides.
      const Index last = std::min(lower.right, upper.right);
      Index from = first;
      Index stride = 1;
      for (; from + stride <= last && !hasCrossedBefore(place(from + stride - 1)); stride *= 4) from += stride;
      const Point* found = std::partition_point(
          &stops_[from], &stops_[std::min(from + stride - 1, last)],
          [&](const Point& p) { return !hasCrossedBefore(place(static_cast<Index>(&p - stops_.data()))); });
      return static_cast<Index>(found - stops_.data());
    };
    if (!farStops_.empty() && (!stretch(lower).isBounded() || !stretch(upper).isBounded())) {
      const FarCrossing crossing(stretch(lower), stretch(upper));
      return search([&](const Place& p) { return crossing.precedes(p); });
    }
    // Between the ends of a segment only upright edges have far stops.
    const Crossing crossing(segment(lower), segment(upper));
    if (farStops_.empty()) return search([&](const Place& p) { return crossing.precedes(p.at); });
    return search([&](const Place& p) {
      return crossing.precedes({p.at.x, p.isFar() ? std::copysign(2 * limits::largestCoordinate, p.toward.y) : p.at.y});
    });
  }

  /// If the edges at `slot` and above it have yet to cross, files their swap under the first stop after that.
  void watchNeighbours(Slot slot, Index firstStop) {
    const Slot above = status_.next(slot);
    if (slot == end || above == end) return;
    const Span& lower = spanAt(slot);
    const Span& upper = spanAt(above);
    // They cross if the one that ends first does so on the far side of the other. Indexing spares a mispredicted
    // branch.
    const std::array pair{&lower, &upper};
    const std::size_t longer = lower.right < upper.right ? 1 : 0;
    if (side(*pair[longer], pair[1 - longer]->right) == 2 * static_cast<int>(longer) - 1)
      fileSwap(status_[slot], status_[above], firstStop);
  }

  [[gnu::noinline]] void fileSwap(Index lower, Index upper, Index firstStop) {
    Index& latest = latestSwapBefore_[stopAfterCrossing(spans_[lower], spans_[upper], firstStop)];
    if (spareSwap_ == noIndex) {
      spareSwap_ = sizeOf(swaps_);
      swaps_.push_back({0, 0, noIndex});
    }
    const Index entry = std::exchange(spareSwap_, swaps_[spareSwap_].earlier);
    swaps_[entry] = {lower, upper, std::exchange(latest, entry)};
  }

  // Works in waves, so that a listener who ends the sweep has heard of every edge in a bundle through one point.
  void swapCrossingEdges() {
    while (latestSwapBefore_[stop_] != noIndex) {
      for (Index i = std::exchange(latestSwapBefore_[stop_], noIndex); i != noIndex;) {
        const Swap swap = swaps_[i];
        swaps_[i].earlier = std::exchange(spareSwap_, i);
        i = swap.earlier;
        const Slot lower = spans_[swap.lower].slot;
        const Slot upper = spans_[swap.upper].slot;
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

  Slot slotBelowVertex() {
    if (arrivingAt_[stop_] == noIndex) {
      return status_.lastWhere([&](Index span) { return side(spans_[span], stop_) > 0; });
    }
    Slot slot = spans_[arrivingAt_[stop_]].slot;
    while (slot != end && side(spanAt(slot), stop_) == 0) slot = status_.prev(slot);
    return slot;
  }

  bool startsHere(Index span) const { return span < spans_.size() && spans_[span].left == stop_; }

  /// Whether all of the edge at `slot` is higher (`sign` 1) or lower (−1) than all of `span`, and not beside
  /// its start.
  bool staysClear(Slot slot, const Span& span, double sign) {
    const auto clears = [&](Index stop) {
      return sign * (stops_[stop].y - stops_[span.left].y) > 2 * tolerance_ &&
             sign * (stops_[stop].y - stops_[span.right].y) > 0;
    };
    return slot == end || (clears(spanAt(slot).left) && clears(spanAt(slot).right));
  }

  /// A short cut for most vertices of a map: one edge leads on to the next, far from any other. False if not so.
  bool passLoneBend() {
    if (arrivingAt_[stop_] == noIndex || !farStops_.empty() || !startsHere(nextSpan_) || startsHere(nextSpan_ + 1))
      return false;
    const Span& leaving = spans_[nextSpan_];
    const Slot slot = spans_[arrivingAt_[stop_]].slot;
    const Slot below = status_.prev(slot);
    if (!staysClear(below, leaving, -1) || !staysClear(status_.next(slot), leaving, 1)) return false;
    if (below != end) edgeBelow_[vertexAt_[stop_]] = spanAt(below).edge;
    arrivingAt_[leaving.right] = nextSpan_;
    put(nextSpan_++, slot);
    return true;
  }

  /// Replaces the edges that reach the vertex with those that leave it.
  void passVertex() {
    const Slot below = slotBelowVertex();
    const bool isVertex = vertexAt_[stop_] != noIndex;
    if (isVertex && below != end) edgeBelow_[vertexAt_[stop_]] = spanAt(below).edge;

    leaving_.clear();
    Slot above = status_.next(below);
    for (; above != end && side(spanAt(above), stop_) == 0; above = status_.next(above)) {
      if (spanAt(above).right == stop_) continue;
      reportContact(spanAt(above));
      leaving_.push_back(status_[above]);
    }
    for (; startsHere(nextSpan_); ++nextSpan_) {
      arrivingAt_[spans_[nextSpan_].right] = nextSpan_;
      leaving_.push_back(nextSpan_);
    }
    sortBy(leaving_, [&](Index a, Index b) { return side(spans_[a], spans_[b].right) > 0; });

    Slot top = below;
    for (const Index span : leaving_) {
      top = status_.next(top) == above ? status_.insertAfter(top, span) : status_.next(top);
      put(span, top);
    }
    while (status_.next(top) != above) status_.erase(status_.next(top));

    watchNeighbours(below, stop_ + 1);
    if (top != below) watchNeighbours(top, stop_ + 1);
    if (isVertex && tolerance_ > 0) {
      for (Slot slot = below; reportIfBeside(slot);) slot = status_.prev(slot);
      for (Slot slot = above; reportIfBeside(slot);) slot = status_.next(slot);
    }
  }

  [[gnu::always_inline]] bool reportIfBeside(Slot slot) {
    if (slot == end) return false;
    const Span& span = spanAt(slot);
    const bool isBeside = farStops_.empty()
                              ? liesBeside(stops_[stop_], stops_[span.left], stops_[span.right], tolerance_)
                              : liesBeside(stops_[stop_], stretch(span), tolerance_);
    if (!isBeside) return false;
    reportContact(span);
    return goesOn_;
  }

  double tolerance_;
  SweepListener& listener_;

  std::vector<Point> stops_;
  std::vector<Place> farStops_;  // Every stop in full, if any is far. A bounded graph is swept faster without.
  std::vector<Index> vertexAt_;
  std::vector<Span> spans_;        // By left end.
  std::vector<Index> arrivingAt_;  // For each stop, any span that ends there.
  std::vector<Swap> swaps_;
  Index spareSwap_ = noIndex;  // The entries that are done with make a list too.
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
