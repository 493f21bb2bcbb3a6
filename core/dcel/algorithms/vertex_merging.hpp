#pragma once

#include <span>
#include <vector>

#include "dcel/geometry/point.hpp"
#include "dcel/index.hpp"

namespace dcel {

/// Merges each vertex in `order` into an earlier-numbered one within `tolerance`, if there is one that stays.
/// No vertex moves further than that, and those that stay are further apart. O(n log n).
///
/// Takes the merged vertices out of `order`, which is in sweep order, and sets `survivor` for each of them.
void mergeVertices(std::span<const Point> points, double tolerance, std::vector<Index>& order,
                   std::vector<Index>& survivor);

}  // namespace dcel
