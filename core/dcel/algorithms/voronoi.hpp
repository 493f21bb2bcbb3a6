#pragma once

#include <optional>
#include <vector>

#include "dcel/geometry/box.hpp"
#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// What a Voronoi diagram is made from, and which face is whose.
struct Sites {
  std::vector<Point> points;
  std::optional<Box> box = {};
  std::vector<Face> cells = {};  // By site. Repeated sites share one. None if the cell lies outside the box.

  /// By face: its first site, or `noIndex`.
  std::vector<Index> byFace(Index faceBound) const;
};

struct Voronoi {
  Subdivision subdivision;
  Sites sites;
  std::size_t repeatedSites = 0;
  std::size_t snappedVertices = 0;
};

/// Throws an Error unless the sites are within the limits. Flushes tiny coordinates to zero.
void admit(Sites& sites);

/// The diagram with true rays and lines, or what lies of it in the box, with the box's sides. O(n log n).
///
/// Which cells meet is decided exactly. The vertices are then rounded, and those within the tolerance of noding merged.
Voronoi buildVoronoi(Sites sites);

}  // namespace dcel
