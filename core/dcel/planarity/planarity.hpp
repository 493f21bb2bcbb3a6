#pragma once

#include <span>
#include <vector>

#include "dcel/geometry/graph.hpp"

// For graphs without coordinates. These functions need Boost.Graph, so they are a library apart: dcel::planarity.
// Precondition of each: no edge is a loop or a repeat.

namespace dcel {

/// A subdivision of K5 or K3,3, as the paths between its branch vertices: ten or nine. Empty for a planar graph.
using Witness = std::vector<std::vector<Index>>;

struct Placement {
  /// Whole numbers, with about 100 between neighbours. If the graph is planar, its straight edges do not cross. None
  /// if it is not, and would be a tangle.
  std::vector<Point> points;
  Witness witness;
};

/// O(vertices + edges).
Witness findWitness(Index vertexCount, std::span<const Graph::Edge> edges);

/// O(vertices²), and a bounded amount of work on the looks. The same graph always gets the same points.
Placement layOut(Index vertexCount, std::span<const Graph::Edge> edges);

}  // namespace dcel
