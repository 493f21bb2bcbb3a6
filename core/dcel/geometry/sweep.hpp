#pragma once

#include <span>
#include <vector>

#include "dcel/geometry/graph.hpp"

namespace dcel {

/// Hears what a sweep finds. Returning false ends the sweep early.
class SweepListener {
 public:
  virtual ~SweepListener() = default;

  /// The vertex lies inside the edge, or beside it within the tolerance.
  virtual bool touches(Index vertex, Index edge) = 0;

  /// The edges cross at a point inside both that is no vertex.
  virtual bool crosses(Index edge, Index other) = 0;
};

/// Sweeps a line over the graph from left to right, with exact decisions. O((n + k) log n) for k reports.
///
/// With no tolerance it reports every contact and crossing. With one, it adds the near contacts between a vertex
/// and the edges straight above and below it.
///
/// Returns the edge straight below each vertex, or `noIndex`.
/// Precondition: `order` has distinct points in sweep order, and among them the finite ends of each edge.
std::vector<Index> sweep(const Graph& graph, std::span<const Index> order, double tolerance, SweepListener& listener);

}  // namespace dcel
