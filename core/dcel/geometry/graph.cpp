#include "dcel/geometry/graph.hpp"

#include <algorithm>

#include "dcel/error.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace {

[[noreturn, gnu::cold]] void refuseCoordinates(Point p, const char* what, Index number, const char* relation) {
  throw Error("limit", concat(what, " ", number, relation, p, ", but coordinates must be numbers within ±1e30."));
}

void admitDirection(Point& direction, const char* what, Index number) {
  admit(direction, what, number, " has direction ");
  if (direction == Point{}) throw Error("invalid", concat(what, " ", number, " has no direction: dx and dy are 0."));
}

[[noreturn, gnu::cold]] void refuseEnd(const Graph& graph, Index end, const char* what, Index number) {
  throw Error("invalid", concat(what, " ", number, " ends at vertex ", end, ", but the graph has ",
                                counted(graph.points.size(), "vertex", "vertices"), ", numbered from 0."));
}

void admitEnd(const Graph& graph, Index end, const char* what, Index number) {
  if (end >= graph.points.size()) refuseEnd(graph, end, what, number);
}

void appendFirstOfEqualUnbounded(const Graph& graph, std::vector<Index>& first) {
  const auto farEnd = [&](Index e) {
    const Stretch edge = graph.stretch(e);
    return edge.from.isFar() ? edge.rightward().to : edge.to;
  };
  const auto isBefore = [&](Index a, Index b) {
    const Index aFrom = graph.ends(a).from;
    const Index bFrom = graph.ends(b).from;
    return aFrom != bFrom ? aFrom < bFrom : circlesBefore(farEnd(a), farEnd(b));
  };
  std::vector<Index> order(graph.edgeCount() - graph.edges.size());
  std::iota(order.begin(), order.end(), sizeOf(graph.edges));
  sortBy(order, isBefore);
  first.resize(graph.edgeCount());
  for (std::size_t i = 0; i < order.size(); ++i) {
    first[order[i]] = i == 0 || isBefore(order[i - 1], order[i]) ? order[i] : first[order[i - 1]];
  }
}

}  // namespace

void refuseTooManyEdges() {
  throw Error("limit", concat("The graph has too many edges or crossings: the limit is ", grouped(limits::edges),
                              " edges after splitting."));
}

void admit(Point& p, const char* what, Index number, const char* relation) {
  if (!isInRange(p)) refuseCoordinates(p, what, number, relation);
  p = flushedToZero(p);
}

void admit(Graph& graph) {
  if (graph.edgeCount() > limits::edges) refuseTooManyEdges();
  for (Index v = 0; v < graph.points.size(); ++v) admit(graph.points[v], "Vertex", v, " is at ");
  for (Index e = 0; e < graph.edges.size(); ++e)
    admitEnd(graph, std::max(graph.edges[e].from, graph.edges[e].to), "Edge", e);
  for (Index ray = 0; ray < graph.rays.size(); ++ray) {
    admitEnd(graph, graph.rays[ray].from, "Ray", ray);
    admitDirection(graph.rays[ray].direction, "Ray", ray);
  }
  for (Index line = 0; line < graph.lines.size(); ++line) {
    admit(graph.lines[line].anchor, "Line", line, " passes through ");
    admitDirection(graph.lines[line].direction, "Line", line);
  }
}

Box boundsOf(const Graph& graph) {
  Box box;
  for (const Point p : graph.points) box.add(p);
  for (const Graph::Line& line : graph.lines) box.add(line.anchor);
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
  sortByKey(
      keyed, [](const Keyed& item) { return item.point.x; },
      [](const Keyed& a, const Keyed& b) {
        return a.point == b.point ? a.vertex < b.vertex : precedes(a.point, b.point);
      });
  for (std::size_t i = 0; i < keyed.size(); ++i) vertices[i] = keyed[i].vertex;
}

std::vector<Index> firstOfEqualEdges(const Graph& graph) {
  struct Arc {
    Index highEnd;
    Index edge;
  };
  const Buckets<Arc> byLowEnd(
      sizeOf(graph.points), sizeOf(graph.edges),
      [&](Index e) { return std::min(graph.edges[e].from, graph.edges[e].to); },
      [&](Index e) {
        return Arc{std::max(graph.edges[e].from, graph.edges[e].to), e};
      });
  std::vector<Index> first = indicesBelow(sizeOf(graph.edges));
  std::vector<Index> edgeTo(graph.points.size(), noIndex);
  for (Index lowEnd = 0; lowEnd < graph.points.size(); ++lowEnd) {
    for (const auto [highEnd, edge] : byLowEnd[lowEnd]) {
      if (edgeTo[highEnd] == noIndex) {
        edgeTo[highEnd] = edge;
      } else {
        first[edge] = edgeTo[highEnd];
      }
    }
    for (const Arc& arc : byLowEnd[lowEnd]) edgeTo[arc.highEnd] = noIndex;
  }
  appendFirstOfEqualUnbounded(graph, first);
  return first;
}

}  // namespace dcel
