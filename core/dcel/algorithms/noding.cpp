#include "dcel/algorithms/noding.hpp"

#include <algorithm>
#include <utility>

#include "dcel/algorithms/cuts.hpp"
#include "dcel/algorithms/parallels.hpp"
#include "dcel/algorithms/vertex_merging.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace {

// Vertices a few tolerances apart can pass edges back and forth for ever. From this round on the tolerance doubles,
// until such a knot falls into one vertex.
constexpr std::size_t patientRounds = 16;

class Noder {
 public:
  explicit Noder(Graph graph) : graph_(std::move(graph)), inputVertices_(sizeOf(graph_.points)) {
    admit(graph_);
    rememberCarriers();
    strands_.reserve(inputEdges_);
    for (Index e = 0; e < inputEdges_; ++e) strands_.push_back({graph_.ends(e), e});
  }

  NodedGraph weld(double tolerance) && {
    merge(tolerance);
    return finish({});
  }

  NodedGraph node() && {
    snapDirections(graph_, relativeTolerance);
    return std::move(*this).node(relativeTolerance * boundsOf(graph_).magnitude());
  }

  NodedGraph node(double tolerance) && {
    tolerance = std::max(tolerance, limits::smallestCoordinate);
    snapLines(graph_, tolerance);
    rememberCarriers();
    std::size_t patience = 4 * strands_.size() + 10'000;
    for (std::size_t completeRounds = 0;;) {
      merge(tolerance);
      const Cuts found = findCuts(graph_, order_, tolerance, patience);
      if (found.cuts.empty()) return finish(found.edgeBelow);
      split(found);
      if (!found.isComplete) {
        patience *= 2;
      } else if (++completeRounds >= patientRounds) {
        tolerance *= 2;
      }
    }
  }

 private:
  /// A piece while its ends can still change. An end at `noIndex` goes on for ever, in the direction of the source.
  struct Strand {
    Graph::Edge ends;
    Index source;
    Index edge = noIndex;
  };

  /// Also counts those that have changed since the last time.
  void rememberCarriers() {
    const std::vector<Graph::Line> before = std::exchange(carriers_, {});
    for (Index e = sizeOf(graph_.edges); e < inputEdges_; ++e) {
      carriers_.push_back({graph_.stretch(e).to.at, graph_.stretch(e).direction()});
    }
    for (std::size_t i = 0; i < before.size(); ++i) {
      if (before[i].anchor != carriers_[i].anchor || before[i].direction != carriers_[i].direction)
        ++report_.snappedEdges;
    }
  }

  /// Precondition: the strand has an end at infinity.
  const Graph::Line& carrierOf(const Strand& strand) const {
    return carriers_[carriers_.size() - (inputEdges_ - strand.source)];
  }

  /// Makes an edge of each strand that `isWanted`, and gives the strand its number.
  template <class IsWanted>
  void layOutEdges(IsWanted isWanted) {
    graph_.edges.clear();
    graph_.edges.reserve(strands_.size());
    graph_.rays.clear();
    graph_.lines.clear();
    std::vector<Strand*> rays;
    std::vector<Strand*> lines;
    for (Strand& strand : strands_) {
      if (!isWanted(strand)) continue;
      if (strand.ends.from == noIndex || strand.ends.to == noIndex) {
        (strand.ends.from == strand.ends.to ? lines : rays).push_back(&strand);
      } else {
        strand.edge = sizeOf(graph_.edges);
        graph_.edges.push_back(strand.ends);
      }
    }
    for (Strand* ray : rays) {
      const Point direction = carrierOf(*ray).direction;
      ray->edge = graph_.edgeCount();
      graph_.rays.push_back(ray->ends.to == noIndex ? Graph::Ray{ray->ends.from, direction}
                                                    : Graph::Ray{ray->ends.to, Point{} - direction});
    }
    for (Strand* line : lines) {
      line->edge = graph_.edgeCount();
      graph_.lines.push_back(carrierOf(*line));
    }
  }

  void mergeEqualEdges() {
    layOutEdges([](const Strand&) { return true; });
    const std::vector<Index> first = firstOfEqualEdges(graph_);
    std::vector<Index> renumbered(first.size());
    Index distinct = 0;
    for (Index e = 0; e < first.size(); ++e) renumbered[e] = first[e] == e ? distinct++ : renumbered[first[e]];
    if (distinct > limits::edges) refuseTooManyEdges();
    if (distinct == first.size()) return;
    layOutEdges([&](Strand& strand) {
      const Index edge = std::exchange(strand.edge, renumbered[strand.edge]);
      return first[edge] == edge;
    });
  }

  /// Merges vertices, then makes one edge of all strands with the same ends.
  void merge(double tolerance) {
    const bool isFirstRound = report_.rounds++ == 0;
    sortInNewVertices();
    mergeVertices(graph_.points, tolerance, order_, survivor_);

    const auto survivorOf = [&](Index v) { return v == noIndex ? v : survivor_[v]; };
    for (Strand& strand : strands_) strand.ends = {survivorOf(strand.ends.from), survivorOf(strand.ends.to)};
    const std::size_t dropped =
        std::erase_if(strands_, [](const Strand& s) { return s.ends.from == s.ends.to && s.ends.to != noIndex; });
    mergeEqualEdges();

    if (isFirstRound) {
      report_.zeroLengthEdges = dropped;
      report_.repeatedEdges = strands_.size() - graph_.edgeCount();
      for (const Strand& strand : strands_) firstEdgeOf_[strand.source] = strand.edge;
    }
  }

  void sortInNewVertices() {
    std::vector<Index> fresh(graph_.points.size() - survivor_.size());
    std::iota(fresh.begin(), fresh.end(), sizeOf(survivor_));
    survivor_.insert(survivor_.end(), fresh.begin(), fresh.end());
    sortForSweep(fresh, graph_.points);
    const std::vector<Index> old = std::exchange(order_, std::vector<Index>(order_.size() + fresh.size()));
    std::merge(old.begin(), old.end(), fresh.begin(), fresh.end(), order_.begin(),
               [&](Index a, Index b) { return precedes(graph_.points[a], graph_.points[b]); });
  }

  void split(const Cuts& found) {
    graph_.points.insert(graph_.points.end(), found.crossings.begin(), found.crossings.end());
    for (const Cut cut : found.cuts) {
      if (cut.vertex < inputVertices_) isJunction_[cut.vertex] = true;
    }

    Groups cutsOf(graph_.edgeCount(), sizeOf(found.cuts), [&](Index i) { return found.cuts[i].edge; });
    for (Index e = 0; e < graph_.edgeCount(); ++e) {
      for (Index& item : cutsOf[e]) item = found.cuts[item].vertex;
      if (cutsOf[e].size() > 1) sortAlong(graph_.stretch(e), cutsOf[e]);
    }

    std::vector<Strand> shorter;
    shorter.reserve(strands_.size() + found.cuts.size());
    for (const Strand& strand : strands_) {
      const std::span<const Index> stops = cutsOf[strand.edge];
      const bool runsForward = strand.ends.from == strand.ends.to
                                   ? dot(carrierOf(strand).direction, graph_.stretch(strand.edge).direction()) > 0
                                   : strand.ends == graph_.ends(strand.edge);
      Index from = strand.ends.from;
      for (std::size_t i = 0; i < stops.size(); ++i) {
        const Index to = stops[runsForward ? i : stops.size() - 1 - i];
        shorter.push_back({{std::exchange(from, to), to}, strand.source});
      }
      shorter.push_back({{from, strand.ends.to}, strand.source});
      if (shorter.size() > 4 * limits::edges) refuseTooManyEdges();
    }
    strands_ = std::move(shorter);
  }

  void sortAlong(const Stretch& edge, std::span<Index> vertices) {
    const Point direction = edge.direction();
    along_.clear();
    for (const Index v : vertices) along_.emplace_back(dot(graph_.points[v] - edge.from.at, direction), v);
    sortByKey(
        along_, [](const auto& item) { return item.first; }, std::less<>());
    for (std::size_t i = 0; i < vertices.size(); ++i) vertices[i] = along_[i].second;
  }

  /// Closes the gaps that merged vertices left in the numbering.
  NodedGraph finish(std::span<const Index> edgeBelow) {
    NodedGraph result;
    std::vector<Index> renumbered(graph_.points.size());
    result.graph.points.reserve(order_.size());
    result.edgeBelow.reserve(edgeBelow.empty() ? 0 : order_.size());
    for (Index v = 0; v < graph_.points.size(); ++v) {
      const bool stays = survivor_[v] == v;
      renumbered[v] = stays ? result.graph.addPoint(graph_.points[v]) : renumbered[survivor_[v]];
      if (stays && !edgeBelow.empty()) result.edgeBelow.push_back(edgeBelow[v]);
      tally(v);
    }
    result.graph.edges = std::move(graph_.edges);
    for (Graph::Edge& edge : result.graph.edges) edge = {renumbered[edge.from], renumbered[edge.to]};
    result.graph.rays = std::move(graph_.rays);
    for (Graph::Ray& ray : result.graph.rays) ray.from = renumbered[ray.from];
    result.graph.lines = std::move(graph_.lines);
    result.pieces.reserve(strands_.size());
    for (const Strand& strand : strands_) result.pieces.push_back({strand.source, strand.edge});
    renumbered.resize(inputVertices_);
    result.vertexOf = std::move(renumbered);
    result.report = report_;
    result.report.overlaps = countOverlaps(result.graph.edgeCount());
    return result;
  }

  /// The edges that come from input edges with different ends.
  std::size_t countOverlaps(Index edges) const {
    if (strands_.size() == edges) return 0;
    std::vector<Index> parent(edges, noIndex);
    std::vector<bool> isShared(edges);
    for (const Strand& strand : strands_) {
      const Index earlier = std::exchange(parent[strand.edge], firstEdgeOf_[strand.source]);
      if (earlier != noIndex && earlier != parent[strand.edge]) isShared[strand.edge] = true;
    }
    return static_cast<std::size_t>(std::count(isShared.begin(), isShared.end(), true));
  }

  void tally(Index v) {
    if (v >= inputVertices_) {
      if (survivor_[v] == v) ++report_.crossings;
    } else if (survivor_[v] == v) {
      if (isJunction_[v]) ++report_.junctions;
    } else {
      ++(graph_.points[v] == graph_.points[survivor_[v]] ? report_.repeatedVertices : report_.snappedVertices);
    }
  }

  Graph graph_;  // Every vertex there ever was, and the distinct edges of this round.
  Index inputVertices_;
  Index inputEdges_ = graph_.edgeCount();
  std::vector<Graph::Line> carriers_;  // Of the input's rays and lines.
  std::vector<Index> order_;           // The vertices not merged away, in sweep order.
  std::vector<Index> survivor_;        // By vertex: what it was merged into, or itself. Never a higher number.
  std::vector<Strand> strands_;
  std::vector<Index> firstEdgeOf_ = std::vector<Index>(inputEdges_);  // By source: its edge in round one.
  std::vector<bool> isJunction_ = std::vector<bool>(inputVertices_);
  std::vector<std::pair<double, Index>> along_;  // Kept to spare allocations.
  NodingReport report_;
};

}  // namespace

NodedGraph node(Graph graph) { return Noder(std::move(graph)).node(); }

NodedGraph node(Graph graph, double tolerance) { return Noder(std::move(graph)).node(tolerance); }

NodedGraph weld(Graph graph, double tolerance) { return Noder(std::move(graph)).weld(tolerance); }

}  // namespace dcel
