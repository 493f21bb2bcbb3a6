#pragma once

#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "dcel/geometry/box.hpp"
#include "dcel/geometry/place.hpp"

// For drawing: the results are rounded.
namespace dcel {

/// The part of the segment from `a` to `b` inside the box, in the same direction.
std::optional<std::pair<Point, Point>> clipSegment(Point a, Point b, const Box& box);

/// The same for any edge.
std::optional<std::pair<Point, Point>> clipEdge(const Stretch& edge, const Box& box);

/// The part of a counter-clockwise triangle inside the box. Precondition: it is a tile, as from `tileUnbounded`.
std::vector<Point> clipTile(const std::array<Place, 3>& tile, const Box& box);

/// The part of a convex polygon inside the box. Polygons that share a side are cut at the very same points.
std::vector<Point> clipConvex(std::vector<Point> polygon, const Box& box);

}  // namespace dcel
