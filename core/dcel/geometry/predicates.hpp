#pragma once

#include <cmath>

#include "dcel/geometry/exact.hpp"
#include "dcel/geometry/point.hpp"

// Every answer here is exact for coordinates within the limits.
namespace dcel {

/// Twice the signed area of the triangle.
Exact exactDeterminant(Point a, Point b, Point c);

/// The sign of that. A call of its own, so that callers need no room on the stack for the arithmetic.
int exactOrientation(double ax, double ay, double bx, double by, double cx, double cy);

/// 1 if `c` lies left of the line from `a` to `b`, −1 if right, 0 if on it.
inline int orientation(Point a, Point b, Point c) {
  const double left = (b.x - a.x) * (c.y - a.y);
  const double right = (b.y - a.y) * (c.x - a.x);
  // Each product carries three roundings of 2^-53; the fourth leaves room for those of this test.
  const double error = 0x1p-51 * (std::abs(left) + std::abs(right));
  if (std::abs(left - right) > error) return left > right ? 1 : -1;
  return error == 0 ? 0 : exactOrientation(a.x, a.y, b.x, b.y, c.x, c.y);
}

/// Whether `a` comes before `b` counter-clockwise round `centre`, starting just after straight down.
inline bool turnsBefore(Point centre, Point a, Point b) {
  const bool aIsRight = precedes(centre, a);
  if (aIsRight != precedes(centre, b)) return aIsRight;
  return orientation(centre, a, b) > 0;
}

/// A segment with `precedes(left, right)`.
struct Segment {
  Point left;
  Point right;

  static Segment between(Point a, Point b) { return precedes(a, b) ? Segment{a, b} : Segment{b, a}; }
};

}  // namespace dcel
