#pragma once

#include <cstddef>
#include <vector>

#include "dcel/geometry/graph.hpp"

namespace dcel {

/// What CGAL's exact `Arrangement_2` makes of a graph.
struct PeerResult {
  std::size_t vertices = 0;  // The finite ones.
  std::size_t edges = 0;
  std::size_t faces = 0;
  std::size_t unboundedFaces = 0;
  std::size_t holes = 0;
  std::size_t isolatedVertices = 0;
  std::vector<double> areas;  // Of the bounded faces, in increasing order.
  double seconds = 0;         // From coordinates in memory to the arrangement of the edges.
};

PeerResult arrangeWithCgal(const Graph& graph);

/// What CGAL's Delaunay triangulation says of the Voronoi diagram.
struct PeerVoronoi {
  std::vector<std::pair<Index, Index>> neighbours;  // Sites whose cells share an edge: the first of equal ones, sorted.
  std::vector<double> areas;                        // By site. Infinity if unbounded, and 0 for a repeat.
  std::size_t vertices = 0;
  std::size_t delaunayEdges = 0;
};

PeerVoronoi voronoiWithCgal(const std::vector<Point>& sites);

}  // namespace dcel
