#pragma once

#include <vector>

#include "dcel/geometry/graph.hpp"
#include "dcel/topology/subdivision.hpp"

// Edits leave gaps among the ids and mix the kinds of edge. These go between such ids and those of the builder.

namespace dcel {

/// For each record in the builder's order, its id.
struct Numbering {
  std::vector<Vertex> vertices;     // The infinite one last.
  std::vector<Halfedge> halfedges;  // One for each edge: the half that the builder makes even.
  std::vector<Face> faces;

  // The builder names a vertex's or a boundary's first half-edge. These are named instead, in increasing order.
  std::vector<Halfedge> leaving = {};
  std::vector<Halfedge> bounding = {};

  bool isIdentity() const;
  Halfedge operator()(Halfedge built) const {
    return Halfedge(halfedges[edgeOf(built).index].index ^ (built.index & 1U));
  }
};

/// The graph that a subdivision draws.
struct Flattened {
  Graph graph;
  Numbering ids;                  // Without the faces.
  std::vector<Index> positionOf;  // By vertex: its number in the graph.

  /// Reads `origin` and the geometry alone. O(n).
  explicit Flattened(const Subdivision& s);
};

/// `ids` with the faces and the named half-edges. O(n). Precondition: `s` is sound.
Numbering numberingOf(const Subdivision& s, Numbering ids);

/// The builder's subdivision with other ids, or an Error if they are not one for each record. O(n log n + highest id).
Subdivision renumbered(const Subdivision& built, const Numbering& ids);

}  // namespace dcel
