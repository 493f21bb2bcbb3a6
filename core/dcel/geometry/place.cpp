#include "dcel/geometry/place.hpp"

#include <utility>

namespace dcel {
namespace {

/// The vector `to` − `from`, not yet rounded.
struct Difference {
  Point from;
  Point to;
};

/// The sign of a × b + c × d.
int signOfCrosses(Difference a, Difference b, Difference c, Difference d) {
  double sum = 0;
  double size = 0;
  for (const auto& [first, second] : {std::pair{a, b}, std::pair{c, d}}) {
    const Point u = first.to - first.from;
    const Point v = second.to - second.from;
    sum += cross(u, v);
    size += crossSize(u, v);
  }
  if (size == 0) return 0;
  if (std::abs(sum) > 0x1p-50 * size) return sum > 0 ? 1 : -1;
  Exact exact;
  for (const auto& [u, v] : {std::pair{a, b}, std::pair{c, d}}) {
    exact.addProduct(Exact::difference(u.to.x, u.from.x), Exact::difference(v.to.y, v.from.y));
    exact.addProduct(Exact::difference(u.from.y, u.to.y), Exact::difference(v.to.x, v.from.x));
  }
  return exact.sign();
}

}  // namespace

// The determinant is a polynomial in R of degree 2, and its highest term that is not zero decides.
int farOrientation(const Place& a, const Place& b, const Place& c) {
  if (const int square = orientation(a.toward, b.toward, c.toward); square != 0) return square;
  const int linear = signOfCrosses({a.toward, b.toward}, {a.at, c.at}, {a.at, b.at}, {a.toward, c.toward});
  return linear != 0 ? linear : orientation(a.at, b.at, c.at);
}

bool circlesBefore(const Place& a, const Place& b) {
  if (turnsBefore(Point{}, a.toward, b.toward)) return true;
  if (turnsBefore(Point{}, b.toward, a.toward)) return false;
  return farOrientation({a.at}, a, {b.at}) > 0;
}

}  // namespace dcel
