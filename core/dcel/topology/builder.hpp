#pragma once

#include <span>

#include "dcel/geometry/graph.hpp"
#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// The subdivision of a plane drawing, or an Error that names what is in the way. O(n log n).
///
/// Vertex i is point i, and edge k = [a, b] gives half-edges 2k (a→b) and 2k + 1. Face 0 is the outer face; the
/// others follow in the order of the lowest half-edge on their outer boundary. Saved documents rely on this numbering.
Subdivision build(Graph graph);

/// The same for a graph that a sweep has found free of conflicts, given the `edgeBelow` of that sweep.
Subdivision buildSwept(const Graph& graph, std::span<const Index> edgeBelow);

}  // namespace dcel
