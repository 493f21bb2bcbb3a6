#pragma once

#include "dcel/geometry/predicates.hpp"

namespace dcel {

/// The point where two segments cross. It need not be a pair of doubles, yet compares exactly.
class Crossing {
 public:
  /// Precondition: each segment has one end strictly on either side of the other.
  Crossing(Segment a, Segment b) : along_(a), across_(b) {
    // Each distance is off by less than 2^-51 of its `crossSize`, and the fraction by less than that over their sum.
    const Point direction = b.right - b.left;
    const double before = std::abs(cross(direction, a.left - b.left));
    const double after = std::abs(cross(direction, a.right - b.left));
    const double size = crossSize(direction, a.left - b.left) + crossSize(direction, a.right - b.left);
    const double slope = (a.right.x - a.left.x) / (before + after);
    roughX_ = a.left.x + slope * before;
    errorInX_ = 0x1p-49 * (slope * size + std::abs(a.left.x) + std::abs(a.right.x));
  }

  /// Inside both segments' boxes, and within 1e-14 × the largest coordinate of the true point.
  Point rounded() const;

  /// Whether a sweep meets the true point strictly before `p`.
  bool precedes(Point p) const { return std::abs(roughX_ - p.x) > errorInX_ ? roughX_ < p.x : precedesExactly(p); }

 private:
  bool precedesExactly(Point p) const;
  int compareExactly(double Point::*axis, double value) const;

  Segment along_;
  Segment across_;
  double roughX_;
  double errorInX_;  // Infinite or NaN if the segments are parallel to within rounding. Then nothing exceeds it.
};

/// Whether `p` lies beside the segment, at most about `tolerance` from it. Seen from `p` the segment then spans
/// more than a right angle, so a detour through `p` has two shorter pieces: that makes snapping end.
inline bool liesBeside(Point p, Point a, Point b, double tolerance) {
  const double offset = cross(b - a, p - a);
  return offset * offset <= tolerance * tolerance * dot(b - a, b - a) && dot(p - a, b - p) > 0;
}

}  // namespace dcel
