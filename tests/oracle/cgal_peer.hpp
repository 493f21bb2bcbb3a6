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
};

PeerResult arrangeWithCgal(const Graph& graph);

/// Where CGAL finds a point: a vertex, an edge of the graph, or a face. A face is told by a half-edge round it, 2 ×
/// edge or one more for the reverse, or `noIndex` if the graph has no edge.
struct PeerLocation {
  char kind;
  Index id;
};

/// Precondition: the graph is plane.
std::vector<PeerLocation> locateWithCgal(const Graph& graph, std::span<const Point> queries);

/// What CGAL's Delaunay triangulation says of the Voronoi diagram.
struct PeerVoronoi {
  std::vector<std::pair<Index, Index>> neighbours;  // Sites whose cells share an edge: the first of equal ones, sorted.
  std::vector<double> areas;                        // By site. Infinity if unbounded, and 0 for a repeat.
  std::size_t vertices = 0;
  std::size_t delaunayEdges = 0;
};

PeerVoronoi voronoiWithCgal(const std::vector<Point>& sites);

}  // namespace dcel
