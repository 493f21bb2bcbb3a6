#pragma once

#include <span>
#include <vector>

#include "dcel/geometry/graph.hpp"

namespace dcel {

/// A Delaunay triangulation as bare half-edges. Twins are 2k and 2k + 1. Collinear sites give a path.
struct Delaunay {
  std::vector<Index> origin;      // By half-edge: a site.
  std::vector<Index> next;        // By half-edge: the following one round the triangle, or the outside, on its left.
  std::vector<Index> firstEqual;  // By site: the first site at that point. Only those have edges.

  Index target(Index h) const { return origin[h ^ 1U]; }
};

/// Exact, by divide and conquer, in O(n log n). Four or more sites on an empty circle get some choice of diagonals.
/// Precondition: the coordinates are within the limits.
Delaunay triangulateSites(std::span<const Point> sites);

/// The same as a graph whose points are the sites.
Graph delaunayGraph(std::span<const Point> sites);

}  // namespace dcel
