#pragma once

#include <functional>
#include <map>
#include <vector>

#include "dcel/geometry/box.hpp"
#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// For each half-edge of one face, half of a dual edge: a path from a point of that half-edge to the face's dual
/// vertex.
using DualPaths = std::map<Halfedge, std::vector<Point>>;

/// Routing is quadratic in the size of a face.
inline constexpr std::size_t mostRoutedHalfedges = 600;

/// Smooth paths that stay inside `f`, round its holes and dangling edges. They go to `hub`, a point inside it, from
/// `crossing(e)`, a point inside each edge. Those of an unbounded face keep near `frame`. A larger face than the limit
/// gets none.
DualPaths routeDual(const Subdivision& s, Face f, Point hub, Box frame, const std::function<Point(Edge)>& crossing);

}  // namespace dcel
