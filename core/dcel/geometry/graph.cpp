#include "dcel/geometry/graph.hpp"

#include <algorithm>

#include "dcel/error.hpp"
#include "dcel/sort.hpp"

namespace dcel {

void refuseTooManyEdges() {
  throw Error("limit", concat("The graph has too many edges or crossings: the limit is ", grouped(limits::edges),
                              " edges after splitting."));
}

void admit(Graph& graph) {
  if (graph.edges.size() > limits::edges) refuseTooManyEdges();
  for (Index v = 0; v < graph.points.size(); ++v) {
    Point& p = graph.points[v];
    if (!isInRange(p)) {
      throw Error("limit", concat("Vertex ", v, " is at ", p, ", but coordinates must be numbers within ±1e30."));
    }
    p = flushedToZero(p);
  }
  for (Index e = 0; e < graph.edges.size(); ++e) {
    const Index end = std::max(graph.edges[e].from, graph.edges[e].to);
    if (end >= graph.points.size()) {
      throw Error("invalid", concat("Edge ", e, " ends at vertex ", end, ", but the graph has ",
                                    counted(graph.points.size(), "vertex", "vertices"), ", numbered from 0."));
    }
  }
}

Box boundsOf(const Graph& graph) {
  Box box;
  for (const Point p : graph.points) box.add(p);
  return box;
}

void sortForSweep(std::span<Index> vertices, std::span<const Point> points) {
  // Sorting copies keeps the comparisons in the cache.
  struct Keyed {
    Point point;
    Index vertex;
  };
  std::vector<Keyed> keyed;
  keyed.reserve(vertices.size());
  for (const Index v : vertices) keyed.push_back({points[v], v});
  sortBy(keyed, [](const Keyed& a, const Keyed& b) {
    return a.point == b.point ? a.vertex < b.vertex : precedes(a.point, b.point);
  });
  for (std::size_t i = 0; i < keyed.size(); ++i) vertices[i] = keyed[i].vertex;
}

std::vector<Index> firstOfEqualEdges(const Graph& graph) {
  const auto lowEnd = [&](Index e) { return std::min(graph.edges[e].from, graph.edges[e].to); };
  const Groups byLowEnd(sizeOf(graph.points), sizeOf(graph.edges), lowEnd);
  std::vector<Index> first(graph.edges.size());
  std::vector<Index> latestTo(graph.points.size(), noIndex);
  for (const Index e : byLowEnd.items()) {
    Index& earlier = latestTo[std::max(graph.edges[e].from, graph.edges[e].to)];
    if (earlier == noIndex || lowEnd(earlier) != lowEnd(e)) earlier = e;
    first[e] = earlier;
  }
  return first;
}

}  // namespace dcel
