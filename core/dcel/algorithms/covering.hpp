#pragma once

#include <span>
#include <vector>

#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// An edge runs along a ring of a polygon.
struct RingEdge {
  Edge edge;
  Index polygon;
};

/// For each face, the feature of least area that covers it, or `noIndex`. Of equal ones, the first. O(n log n).
///
/// A polygon covers what its rings enclose an odd number of times, and a feature what any of its polygons covers.
/// No coordinates are compared: the answer follows from which edges a way in from the outside crosses.
/// Precondition: each polygon's edges form closed walks.
std::vector<Index> smallestCovers(const Subdivision& s, std::span<const RingEdge> ringEdges,
                                  std::span<const Index> featureOfPolygon);

}  // namespace dcel
