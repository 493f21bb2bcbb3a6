#pragma once

#include "dcel/geometry/place.hpp"

namespace dcel {

/// The point where two edges cross, of which one or both may be unbounded. Slower than `Crossing`.
class FarCrossing {
 public:
  /// Precondition: they cross at one point.
  FarCrossing(const Stretch& a, const Stretch& b);

  /// The nearest doubles, ties apart, however far out the point lies: lines through one point agree on it.
  Point rounded() const;

  /// Whether a sweep meets the true point strictly before `p`.
  bool precedes(const Place& p) const;

 private:
  int compare(double Point::*axis, double value) const;

  // The point is (x_, y_) / weight_.
  Exact x_;
  Exact y_;
  Exact weight_;
  Point estimate_;
};

/// `liesBeside` for any edge.
bool liesBeside(Point p, const Stretch& edge, double tolerance);

/// Where two edges of any kind cross, rounded. Precondition: at one point, inside both.
Point crossingOf(const Stretch& a, const Stretch& b);

}  // namespace dcel
