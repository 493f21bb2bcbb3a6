#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "dcel/geometry/graph.hpp"

namespace dcel {

/// A reason why a graph is not a plane drawing.
struct Conflict {
  enum class Kind : std::uint8_t {
    equalVertices,  // Two vertices.
    zeroLength,     // One edge, twice.
    equalEdges,     // Two edges.
    vertexOnEdge,   // A vertex, then an edge.
    crossing,       // Two edges.
  };

  Kind kind;
  Index first;
  Index second;
};

struct Survey {
  std::vector<Conflict> conflicts;
  std::vector<Index> edgeBelow;  // As from `sweep`. Complete only when there is no conflict.
};

/// Finds conflicts exactly, and stops looking for crossings and contacts once it has `most`. O((n + k) log n).
Survey survey(const Graph& graph, std::size_t most);

/// One sentence that names the vertices and edges involved.
std::string describe(const Conflict& conflict, const Graph& graph);

}  // namespace dcel
