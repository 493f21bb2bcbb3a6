#pragma once

#include <span>
#include <vector>

#include "dcel/geometry/place.hpp"

// For drawing: the results are rounded.

namespace dcel {

/// On the cubic Bézier curve with these control points.
inline Point bezier(Point from, Point first, Point second, Point to, double t) {
  const Point middle = lerp(first, second, t);
  return lerp(lerp(lerp(from, first, t), middle, t), lerp(middle, lerp(second, to, t), t), t);
}

/// The path with its wiggles ironed out, as far as that can be done while it keeps clear of the walls. It starts on one
/// of them, in the unit direction `leaving`, and keeps its ends. O(path × walls).
std::vector<Point> ironed(std::vector<Point> path, Point leaving, std::span<const Stretch> walls);

}  // namespace dcel
