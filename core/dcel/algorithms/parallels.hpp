#pragma once

#include "dcel/geometry/graph.hpp"

// The tolerance of noding, applied to unbounded edges. Both are O(n log n).

namespace dcel {

/// Makes rays and lines exactly parallel whose directions agree within `angle`, as (1, 3) and (0.1, 0.3) do.
/// They take the direction of the first of them.
void snapDirections(Graph& graph, double angle);

/// Moves each line onto an earlier parallel one that is within `tolerance`.
void snapLines(Graph& graph, double tolerance);

}  // namespace dcel
