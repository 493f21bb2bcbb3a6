#include "dcel/geometry/crossing.hpp"

#include <array>

#include "dcel/geometry/box.hpp"

namespace dcel {
namespace {

/// Proportional to the distance of `p` from the line, with a relative error below 2^-47.
double clearance(const Segment& line, Point p) {
  const double left = (line.right.x - line.left.x) * (p.y - line.left.y);
  const double right = (line.right.y - line.left.y) * (p.x - line.left.x);
  if (std::abs(left - right) >= 0x1p-4 * (std::abs(left) + std::abs(right))) return std::abs(left - right);
  return std::abs(exactDeterminant(line.left, line.right, p).rounded());
}

double squaredLength(const Segment& segment) { return dot(segment.right - segment.left, segment.right - segment.left); }

/// Strictly. Asks nothing of the segment's slope, a branch that would be mispredicted.
bool isInsideBox(Point p, const Segment& segment) {
  return segment.left.x < p.x && p.x < segment.right.x && (p.y - segment.left.y) * (segment.right.y - p.y) > 0;
}

}  // namespace

Point Crossing::rounded() const {
  // The error grows with the segment that is interpolated, so take the shorter.
  const std::array pair{&along_, &across_};
  const std::size_t shorter = squaredLength(across_) < squaredLength(along_) ? 1 : 0;
  const Segment& a = *pair[shorter];
  const Segment& b = *pair[1 - shorter];

  // One division, last, so that small whole coordinates give the correctly rounded point.
  const double before = clearance(b, a.left);
  const double after = clearance(b, a.right);
  const Point weighted = a.left * after + a.right * before;
  const Point mean{weighted.x / (before + after), weighted.y / (before + after)};
  if (isInsideBox(mean, a) && isInsideBox(mean, b)) return mean;
  return Box::spanning(a.left, a.right).clamp(Box::spanning(b.left, b.right).clamp(mean));
}

bool Crossing::precedesExactly(Point p) const {
  const int inX = compareExactly(&Point::x, p.x);
  return (inX != 0 ? inX : compareExactly(&Point::y, p.y)) < 0;
}

/// The sign of the true coordinate minus `value`.
int Crossing::compareExactly(double Point::*axis, double value) const {
  const Exact atLeft = exactDeterminant(across_.left, across_.right, along_.left);
  const Exact atRight = exactDeterminant(across_.left, across_.right, along_.right);
  Exact scaled;
  scaled.addProduct(atLeft, Exact::difference(along_.right.*axis, value));
  scaled.addProduct(atRight, Exact::difference(value, along_.left.*axis));
  return scaled.sign() * atLeft.sign();
}

}  // namespace dcel
