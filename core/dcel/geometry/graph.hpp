#pragma once

#include <span>
#include <vector>

#include "dcel/geometry/box.hpp"
#include "dcel/geometry/predicates.hpp"
#include "dcel/index.hpp"

namespace dcel {

/// Points and straight edges between them. Nothing is assumed: edges may cross, repeat or have no length.
struct Graph {
  struct Edge {
    Index from;
    Index to;

    friend bool operator==(Edge, Edge) = default;
  };

  std::vector<Point> points;
  std::vector<Edge> edges;

  Segment segment(Index edge) const { return Segment::between(points[edges[edge].from], points[edges[edge].to]); }

  Index addPoint(Point p) {
    points.push_back(p);
    return sizeOf(points) - 1;
  }
};

/// Throws an Error unless every coordinate and the number of edges is within the limits and every end exists.
/// Flushes tiny coordinates to zero.
void admit(Graph& graph);

/// The refusal for a graph that has, or would get, more edges than the limit.
[[noreturn]] void refuseTooManyEdges();

Box boundsOf(const Graph& graph);

/// Sorts vertices as a sweep meets them, equal points by index. O(n log n).
void sortForSweep(std::span<Index> vertices, std::span<const Point> points);

/// For each edge, the first edge with the same two ends: usually itself. O(vertices + edges).
std::vector<Index> firstOfEqualEdges(const Graph& graph);

}  // namespace dcel
