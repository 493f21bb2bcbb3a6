#pragma once

#include <optional>

#include "dcel/planarity/planarity.hpp"

// What is asked of Boost.Graph.

namespace dcel::planarity {

using Edges = std::span<const Graph::Edge>;

bool isPlanar(Index vertexCount, Edges edges);

/// Edges among which there is a Kuratowski subgraph. None if the graph is planar.
std::vector<Graph::Edge> obstruction(Index vertexCount, Edges edges);

/// The corners of each face, after adding edges until no vertex is a cut. The largest comes first.
/// Precondition: planar and connected, with at least three vertices.
std::vector<std::vector<Index>> simpleFaces(Index vertexCount, Edges edges);

/// A plane drawing on a grid of side O(vertices), after Chrobak and Payne, with the first face outside.
std::vector<Point> gridDrawing(Index vertexCount, const std::vector<std::vector<Index>>& faces);

}  // namespace dcel::planarity
