#pragma once

#include "dcel/algorithms/bisectors.hpp"

namespace dcel {

/// A Voronoi diagram in rounded coordinates, which may not be a plane drawing yet.
struct Sketch {
  Graph graph;
  std::vector<const Bisector*> bisectors;  // By edge. The sides of a box come after those.
};

/// Throws an Error if a vertex is beyond the limits.
Sketch sketchWhole(const Bisectors& all, std::span<const Point> sites);

/// Vertices within `tolerance` of a side of the box are moved onto it.
Sketch sketchInBox(const Bisectors& all, std::span<const Point> sites, const Box& box, double tolerance);

}  // namespace dcel
