#pragma once

#include "dcel/io/records/claims.hpp"
#include "dcel/topology/ids.hpp"

namespace dcel {

/// One guess at the drawing that record tables were meant to describe.
struct Recovery {
  struct Method {
    bool storesTarget;
    bool doubtsTwins;  // Two half-edges that name each other may still not be twins.
    bool doubtsEnds;   // A half-edge's neighbours can outvote the vertex that it names.
  };

  /// Reads each pointer once and follows no cycle. O(n log n).
  Recovery(const Claims& claims, Method method);

  bool storesTarget;
  Graph graph;
  /// By row, as the builder numbers them. None if its ends cannot be told.
  std::vector<Halfedge> halfedgeOf;
  std::vector<Vertex> vertexOf;
  // The reverse. `noIndex` for a half that has no row.
  std::vector<Index> rowOfHalfedge;
  std::vector<Index> rowOfVertex;

 private:
  /// `halves` and `ends` are rows.
  void addEdge(const Claims& claims, std::array<Index, 2> halves, Graph::Edge ends,
               std::array<std::vector<Index>, 3>& rowsOf);
};

}  // namespace dcel
