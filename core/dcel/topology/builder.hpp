#pragma once

#include <span>

#include "dcel/geometry/graph.hpp"
#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// The subdivision of a plane drawing, or an Error that names what is in the way. O(n log n).
///
/// Vertex i is point i, and the infinite vertex comes last. Edge k = [a, b] gives half-edges 2k (a→b) and 2k + 1; those
/// of a ray or a line run with its direction first. Face 0 is the outer face, if the graph is bounded. The others go by
/// the lowest half-edge on their outer boundary. Saved documents rely on this numbering.
Subdivision build(Graph graph);

/// The same for a graph that a sweep has found free of conflicts, given the `edgeBelow` of that sweep.
Subdivision buildSwept(const Graph& graph, std::span<const Index> edgeBelow);

}  // namespace dcel
