#pragma once

#include <cstdint>
#include <vector>

#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// A sequence of edits that makes a subdivision, with its very ids. The structure is sound after each.
struct Construction {
  enum class Start : std::uint8_t { nothing, oneEdge };
  enum class Move : std::uint8_t { addIsolated, connect, addVertexAt, splitFace };

  struct Step {
    Move move;
    Vertex vertex = {};      // The one that it adds, if any. The infinite one comes with its first edge.
    Halfedge halfedge = {};  // The one that it adds, towards that vertex.
    Face face = {};          // The one that it adds.
    std::size_t end = 0;     // How many writes have been made after it.
  };

  std::vector<Step> steps;
  std::vector<Write> writes;  // They lead from the start to the subdivision.
};

/// From nothing: the vertices, then the edges. From one edge: add-vertex-at and split-face alone, which throws an Error
/// unless the graph is connected and has an edge. O(face size) a step, so O(n²) at worst.
Construction construct(const Subdivision& s, Construction::Start start);

}  // namespace dcel
