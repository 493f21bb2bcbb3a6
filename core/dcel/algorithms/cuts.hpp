#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "dcel/geometry/graph.hpp"

namespace dcel {

/// An edge must pass through a vertex.
struct Cut {
  Index edge;
  Index vertex;
};

/// What one round of noding finds.
struct Cuts {
  std::vector<Cut> cuts;
  std::vector<Point> crossings;  // New vertices, numbered after those of the graph.
  std::vector<Index> edgeBelow;  // As from `sweep`. Meaningful only when there are no cuts.
  bool isComplete = true;
};

/// Finds the crossings, and the vertices within `tolerance` of an edge. Preconditions as for `sweep`.
///
/// m edges through one point are m²/2 crossings, all the same. After `patience` such repeats the search ends early:
/// once that point is a vertex, the edges no longer cross.
Cuts findCuts(const Graph& graph, std::span<const Index> order, double tolerance, std::size_t patience);

}  // namespace dcel
