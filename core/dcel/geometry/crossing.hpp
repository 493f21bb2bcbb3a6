#pragma once

#include "dcel/geometry/predicates.hpp"

namespace dcel {

/// The point where two segments cross. It need not be a pair of doubles, yet compares exactly.
class Crossing {
 public:
  /// Precondition: each segment has one end strictly on either side of the other.
  Crossing(Segment a, Segment b);

  /// Inside both segments' boxes, and within 1e-14 × the largest coordinate of the true point.
  Point rounded() const { return rounded_; }

  /// Whether a sweep meets the true point strictly before `p`.
  bool precedes(Point p) const {
    return std::abs(rounded_.x - p.x) > errorInX_ ? rounded_.x < p.x : precedesExactly(p);
  }

 private:
  bool precedesExactly(Point p) const;
  int compareExactly(double Point::*axis, double value) const;

  Segment along_;
  Segment across_;
  Point rounded_;
  double errorInX_;
};

/// Whether `p` lies beside the segment, at most about `tolerance` from it. Seen from `p` the segment then spans
/// more than a right angle, so a detour through `p` has two shorter pieces: that makes snapping end.
inline bool liesBeside(Point p, Point a, Point b, double tolerance) {
  const double offset = cross(b - a, p - a);
  return offset * offset <= tolerance * tolerance * dot(b - a, b - a) && dot(p - a, b - p) > 0;
}

}  // namespace dcel
