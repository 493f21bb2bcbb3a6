#include "dcel/geometry/conflicts.hpp"

#include <algorithm>

#include "dcel/geometry/far_crossing.hpp"
#include "dcel/geometry/sweep.hpp"

namespace dcel {
namespace {

using Kind = Conflict::Kind;

class Collector final : public SweepListener {
 public:
  Collector(std::vector<Conflict>& conflicts, const std::vector<Index>& edgeIds, std::size_t most)
      : conflicts_(conflicts), edgeIds_(edgeIds), most_(most) {}

  bool touches(Index vertex, Index edge) override { return add({Kind::vertexOnEdge, vertex, edgeIds_[edge]}); }

  bool crosses(Index edge, Index other) override {
    return add({Kind::crossing, edgeIds_[std::min(edge, other)], edgeIds_[std::max(edge, other)]});
  }

 private:
  bool add(Conflict conflict) {
    conflicts_.push_back(conflict);
    return conflicts_.size() < most_;
  }

  std::vector<Conflict>& conflicts_;
  const std::vector<Index>& edgeIds_;
  std::size_t most_;
};

}  // namespace

Survey survey(const Graph& graph, std::size_t most) {
  Survey result;
  std::vector<Index> order = indicesBelow(sizeOf(graph.points));
  sortForSweep(order, graph.points);

  // The sweep gets the graph without its repeats, so that one conflict hides no other.
  std::vector<Index> distinct;
  std::vector<Index> standIn(order.size());
  for (const Index v : order) {
    if (distinct.empty() || graph.points[distinct.back()] != graph.points[v]) distinct.push_back(v);
    standIn[v] = distinct.back();
    if (standIn[v] != v) result.conflicts.push_back({Kind::equalVertices, standIn[v], v});
  }

  Graph clean{graph.points, {}};
  std::vector<Index> edgeIds;
  const std::vector<Index> firstEqual = firstOfEqualEdges(graph);
  for (Index e = 0; e < graph.edgeCount(); ++e) {
    const auto [from, to] = graph.ends(e);
    if (to != noIndex && standIn[from] == standIn[to]) {
      result.conflicts.push_back({Kind::zeroLength, e, e});
    } else if (firstEqual[e] != e) {
      result.conflicts.push_back({Kind::equalEdges, firstEqual[e], e});
    } else {
      if (to != noIndex) {
        clean.edges.push_back({standIn[from], standIn[to]});
      } else if (from != noIndex) {
        clean.rays.push_back({standIn[from], graph.stretch(e).direction()});
      } else {
        clean.lines.push_back({graph.stretch(e).to.at, graph.stretch(e).direction()});
      }
      edgeIds.push_back(e);
    }
  }

  Collector collector(result.conflicts, edgeIds, most);
  result.edgeBelow = sweep(clean, distinct, 0, collector);
  return result;
}

std::string describe(const Conflict& conflict, const Graph& graph) {
  const auto [kind, first, second] = conflict;
  const auto named = [&](Index e) {
    const auto [from, to] = graph.ends(e);
    if (to != noIndex) return concat(e, " (v", from, "–v", to, ")");
    if (from != noIndex) return concat(e, " (ray ", e - graph.edges.size(), ", from v", from, ")");
    return concat(e, " (line ", e - graph.edges.size() - graph.rays.size(), ")");
  };
  const auto at = [&](Index e) { return graph.points[graph.edges[e].from]; };
  switch (kind) {
    case Kind::equalVertices:
      return concat("Vertices v", first, " and v", second, " are both at ", graph.points[first], ".");
    case Kind::zeroLength:
      return concat("Edge ", named(first), " has no length: it starts and ends at ", at(first), ".");
    case Kind::equalEdges: return concat("Edge ", named(second), " repeats edge ", named(first), ".");
    case Kind::vertexOnEdge: {
      Index own = 0;
      while (own < graph.edgeCount() && graph.ends(own).from != first && graph.ends(own).to != first) ++own;
      return concat("Vertex v", first, " at ", graph.points[first],
                    own < graph.edgeCount() ? concat(", an end of edge ", named(own), ",") : "", " lies inside edge ",
                    named(second), ".");
    }
    case Kind::crossing:
      return concat("Edge ", named(first), " crosses edge ", named(second), " at ",
                    crossingOf(graph.stretch(first), graph.stretch(second)), ".");
  }
  return {};
}

}  // namespace dcel
