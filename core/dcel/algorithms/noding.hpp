#pragma once

#include <cstddef>
#include <vector>

#include "dcel/geometry/graph.hpp"

namespace dcel {

/// What noding changed.
struct NodingReport {
  std::size_t repeatedVertices = 0;  // At exactly the point of an earlier one.
  std::size_t snappedVertices = 0;   // Moved onto another, within the tolerance.
  std::size_t snappedEdges = 0;      // Rays and lines turned or moved onto a parallel, within the tolerance.
  std::size_t zeroLengthEdges = 0;
  std::size_t repeatedEdges = 0;  // Between the same two vertices as an earlier one.
  std::size_t overlaps = 0;       // Edges of the result that different input edges run along.
  std::size_t crossings = 0;      // New vertices.
  std::size_t junctions = 0;      // Input vertices that lay on an edge and split it.
  std::size_t rounds = 0;
};

/// Part of an input edge.
struct Piece {
  Index source;  // The input edge.
  Index edge;    // Of the result.
};

struct NodedGraph {
  /// Vertices and each kind of edge keep the input's order, and segments their direction. New vertices come last.
  Graph graph;
  std::vector<Index> vertexOf;   // By input vertex.
  std::vector<Piece> pieces;     // By source, each source from its start to its end.
  std::vector<Index> edgeBelow;  // For `buildSwept`. Empty after `weld`.
  NodingReport report;
};

inline constexpr double relativeTolerance = 1e-12;

/// Makes any graph a plane drawing: splits crossings, T-junctions and overlaps, and merges repeats. What lies within
/// 1e-12 × the largest coordinate counts as touching, and directions within 1e-12 as parallel. The result is exactly
/// valid in the doubles that it holds.
///
/// Rounding a crossing can make a new one, so it works in rounds, seldom more than four.
/// A round is O((n + k) log n), for k crossings and contacts between a vertex and an edge.
NodedGraph node(Graph graph);

/// The same with a given distance for touching, and directions taken as they are.
NodedGraph node(Graph graph, double tolerance);

/// Only merges vertices within `tolerance` and repeated edges, and drops edges of no length. O(n log n).
NodedGraph weld(Graph graph, double tolerance = 0);

}  // namespace dcel
