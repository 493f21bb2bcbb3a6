#pragma once

#include <map>
#include <vector>

#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// What the counting arguments about plane graphs speak of. The infinite vertex counts like any other.
struct Census {
  /// O(n log n) at most.
  explicit Census(const Subdivision& s);

  std::map<Index, std::vector<Vertex>> verticesByDegree;
  std::size_t degreeSum = 0;
  std::vector<Edge> dangling;   // With a finite end of degree 1.
  std::vector<Edge> isthmuses;  // The other edges that have one face on both sides.
  std::vector<Halfedge> holes;  // One half-edge of each.
  /// By vertex. Components are numbered from 0 in the order of their lowest vertices.
  std::vector<Index> componentOf;
  Index components = 0;
  /// Without loops and parallel edges, which only the infinite vertex can have.
  bool isSimple = true;
};

}  // namespace dcel
