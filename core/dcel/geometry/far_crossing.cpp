#include "dcel/geometry/far_crossing.hpp"

#include "dcel/geometry/crossing.hpp"

namespace dcel {
namespace {

/// The line a x + b y = c.
struct Equation {
  Exact a;
  Exact b;
  Exact c;

  explicit Equation(const Stretch& edge) {
    const Point tail = edge.isBounded() ? edge.from.at : Point{};
    const Point head = edge.isBounded() ? edge.to.at : edge.direction();
    a = Exact::difference(tail.y, head.y);
    b = Exact::difference(head.x, tail.x);
    c.addProduct(a, Exact(edge.from.at.x));
    c.addProduct(b, Exact(edge.from.at.y));
  }
};

}  // namespace

FarCrossing::FarCrossing(const Stretch& a, const Stretch& b) {
  const Equation first(a);
  const Equation second(b);
  x_ = Exact::determinant(first.c, first.b, second.c, second.b);
  y_ = Exact::determinant(first.a, first.c, second.a, second.c);
  weight_ = Exact::determinant(first.a, first.b, second.a, second.b);
  estimate_ = Point{x_.rounded(), y_.rounded()} * (1 / weight_.rounded());
}

Point FarCrossing::rounded() const { return {Exact::quotient(x_, weight_), Exact::quotient(y_, weight_)}; }

bool FarCrossing::precedes(const Place& p) const {
  if (p.toward.x != 0) return p.toward.x > 0;
  if (const int inX = compare(&Point::x, p.at.x); inX != 0) return inX < 0;
  return p.toward.y != 0 ? p.toward.y > 0 : compare(&Point::y, p.at.y) < 0;
}

/// The sign of the true coordinate minus `value`.
int FarCrossing::compare(double Point::*axis, double value) const {
  const double estimate = estimate_.*axis;
  if (std::abs(estimate - value) > 0x1p-48 * std::abs(estimate)) return estimate > value ? 1 : -1;
  Exact scaled = axis == &Point::x ? x_ : y_;
  scaled.addProduct(weight_, Exact(-value));
  return scaled.sign() * weight_.sign();
}

bool liesBeside(Point p, const Stretch& edge, double tolerance) {
  if (edge.isBounded()) return liesBeside(p, edge.from.at, edge.to.at, tolerance);
  const double along = dot(p - edge.from.at, edge.direction());
  return (along > 0 || edge.from.isFar()) && (along < 0 || edge.to.isFar()) && distanceToEdge(p, edge) <= tolerance;
}

Point crossingOf(const Stretch& a, const Stretch& b) {
  if (!a.isBounded() || !b.isBounded()) return FarCrossing(a, b).rounded();
  return Crossing(Segment::between(a.from.at, a.to.at), Segment::between(b.from.at, b.to.at)).rounded();
}

}  // namespace dcel
