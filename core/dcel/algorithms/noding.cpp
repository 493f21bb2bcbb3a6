#include "dcel/algorithms/noding.hpp"

#include <algorithm>
#include <utility>

#include "dcel/algorithms/cuts.hpp"
#include "dcel/algorithms/vertex_merging.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace {

constexpr double relativeTolerance = 1e-12;

// Vertices a few tolerances apart can pass edges back and forth for ever. From this round on the tolerance doubles,
// until such a knot falls into one vertex.
constexpr std::size_t patientRounds = 16;

class Noder {
 public:
  explicit Noder(Graph graph) : graph_(std::move(graph)), inputVertices_(sizeOf(graph_.points)) {
    admit(graph_);
    strands_.reserve(graph_.edges.size());
    for (const Graph::Edge ends : graph_.edges) strands_.push_back({ends, sizeOf(strands_)});
  }

  NodedGraph weld() && {
    merge(0);
    return finish({});
  }

  NodedGraph node() && {
    double tolerance = std::max(relativeTolerance * boundsOf(graph_).magnitude(), limits::smallestCoordinate);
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
  /// A piece while its ends can still change.
  struct Strand {
    Graph::Edge ends;
    Index source;
    Index edge = noIndex;
  };

  /// Merges vertices, then makes one edge of all strands with the same ends.
  void merge(double tolerance) {
    const bool isFirstRound = report_.rounds++ == 0;
    sortInNewVertices();
    mergeVertices(graph_.points, tolerance, order_, survivor_);

    for (Strand& strand : strands_) strand.ends = {survivor_[strand.ends.from], survivor_[strand.ends.to]};
    const std::size_t dropped = std::erase_if(strands_, [](const Strand& s) { return s.ends.from == s.ends.to; });

    graph_.edges.clear();
    for (const Strand& strand : strands_) graph_.edges.push_back(strand.ends);
    const std::vector<Index> first = firstOfEqualEdges(graph_);
    graph_.edges.clear();
    for (Index i = 0; i < strands_.size(); ++i) {
      strands_[i].edge = first[i] == i ? sizeOf(graph_.edges) : strands_[first[i]].edge;
      if (first[i] == i) graph_.edges.push_back(strands_[i].ends);
    }
    if (graph_.edges.size() > limits::edges) refuseTooManyEdges();

    if (isFirstRound) {
      report_.zeroLengthEdges = dropped;
      report_.repeatedEdges = strands_.size() - graph_.edges.size();
      for (const Strand& strand : strands_) firstEdgeOf_[strand.source] = strand.edge;
    }
  }

  void sortInNewVertices() {
    const std::size_t sorted = order_.size();
    for (Index v = sizeOf(survivor_); v < graph_.points.size(); ++v) {
      survivor_.push_back(v);
      order_.push_back(v);
    }
    sortForSweep(std::span(order_).subspan(sorted), graph_.points);
    std::inplace_merge(order_.begin(), order_.begin() + static_cast<std::ptrdiff_t>(sorted), order_.end(),
                       [&](Index a, Index b) { return precedes(graph_.points[a], graph_.points[b]); });
  }

  void split(const Cuts& found) {
    graph_.points.insert(graph_.points.end(), found.crossings.begin(), found.crossings.end());
    for (const Cut cut : found.cuts) {
      if (cut.vertex < inputVertices_) isJunction_[cut.vertex] = true;
    }

    Groups cutsOf(sizeOf(graph_.edges), sizeOf(found.cuts), [&](Index i) { return found.cuts[i].edge; });
    for (Index e = 0; e < graph_.edges.size(); ++e) {
      for (Index& item : cutsOf[e]) item = found.cuts[item].vertex;
      sortAlong(graph_.edges[e], cutsOf[e]);
    }

    std::vector<Strand> shorter;
    shorter.reserve(strands_.size() + found.cuts.size());
    for (const Strand& strand : strands_) {
      const std::span<const Index> stops = cutsOf[strand.edge];
      const bool runsForward = strand.ends == graph_.edges[strand.edge];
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

  void sortAlong(Graph::Edge edge, std::span<Index> vertices) const {
    const Point start = graph_.points[edge.from];
    const Point direction = graph_.points[edge.to] - start;
    const auto key = [&](Index v) { return std::pair{dot(graph_.points[v] - start, direction), v}; };
    sortBy(vertices, [&](Index a, Index b) { return key(a) < key(b); });
  }

  /// Closes the gaps that merged vertices left in the numbering.
  NodedGraph finish(std::span<const Index> edgeBelow) {
    NodedGraph result;
    std::vector<Index> renumbered(graph_.points.size());
    for (Index v = 0; v < graph_.points.size(); ++v) {
      const bool stays = survivor_[v] == v;
      renumbered[v] = stays ? result.graph.addPoint(graph_.points[v]) : renumbered[survivor_[v]];
      if (stays && !edgeBelow.empty()) result.edgeBelow.push_back(edgeBelow[v]);
      tally(v);
    }
    result.graph.edges = std::move(graph_.edges);
    for (Graph::Edge& edge : result.graph.edges) edge = {renumbered[edge.from], renumbered[edge.to]};
    result.pieces.reserve(strands_.size());
    for (const Strand& strand : strands_) result.pieces.push_back({strand.source, strand.edge});
    renumbered.resize(inputVertices_);
    result.vertexOf = std::move(renumbered);
    result.report = report_;
    result.report.overlaps = countOverlaps(sizeOf(result.graph.edges));
    return result;
  }

  /// The edges that come from input edges with different ends.
  std::size_t countOverlaps(Index edges) const {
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
  std::vector<Index> order_;     // The vertices not merged away, in sweep order.
  std::vector<Index> survivor_;  // By vertex: what it was merged into, or itself. Never a higher number.
  std::vector<Strand> strands_;
  std::vector<Index> firstEdgeOf_ = std::vector<Index>(graph_.edges.size());  // By source: its edge in round one.
  std::vector<bool> isJunction_ = std::vector<bool>(inputVertices_);
  NodingReport report_;
};

}  // namespace

NodedGraph node(Graph graph) { return Noder(std::move(graph)).node(); }

NodedGraph weld(Graph graph) { return Noder(std::move(graph)).weld(); }

}  // namespace dcel
