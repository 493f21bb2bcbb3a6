#pragma once

#include <span>
#include <vector>

#include "dcel/algorithms/delaunay.hpp"

namespace dcel {

/// An edge of a Voronoi diagram.
struct Bisector {
  Graph::Edge ends;  // `noIndex` for infinity.
  Index left;        // The sites on its two sides.
  Index right;
  Point direction;
};

struct Bisectors {
  std::vector<Point> vertices;  // Rounded.
  std::vector<Bisector> edges;
};

/// The dual of a Delaunay triangulation. Triangles on one circle share a vertex. O(n log n).
///
/// Sites on the hull that are in line within the angle `flatness` count as in line: their vertex would lie so far out
/// that rounding it would move its edges past the sites.
Bisectors bisectorsOf(const Delaunay& delaunay, std::span<const Point> sites, double flatness);

}  // namespace dcel
