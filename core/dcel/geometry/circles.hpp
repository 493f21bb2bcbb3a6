#pragma once

#include "dcel/geometry/point.hpp"

namespace dcel {

/// 1 if `p` lies inside the circle through the counter-clockwise triangle, −1 if outside, 0 if on it. Exact.
int sideOfCircle(Point a, Point b, Point c, Point p);

/// Rounded, and accurate for flat triangles too. Precondition: the points are not on one line.
Point circumcentre(Point a, Point b, Point c);

}  // namespace dcel
