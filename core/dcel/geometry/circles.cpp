#include "dcel/geometry/circles.hpp"

#include "dcel/geometry/exact.hpp"

namespace dcel {
namespace {

/// A vector and its squared length, without rounding.
struct Lifted {
  Exact x;
  Exact y;
  Exact height;

  Lifted(Point from, Point to) : x(Exact::difference(to.x, from.x)), y(Exact::difference(to.y, from.y)) {
    height.addProduct(x, x);
    height.addProduct(y, y);
  }
};

Exact cross(const Lifted& u, const Lifted& v) { return Exact::determinant(u.x, u.y, v.x, v.y); }

int exactSideOfCircle(const Lifted& u, const Lifted& v, const Lifted& w) {
  Exact determinant;
  determinant.addProduct(u.height, cross(v, w));
  determinant.addProduct(v.height, cross(w, u));
  determinant.addProduct(w.height, cross(u, v));
  return determinant.sign();
}

}  // namespace

int sideOfCircle(Point a, Point b, Point c, Point p) {
  const Point u = a - p;
  const Point v = b - p;
  const Point w = c - p;
  const double determinant = dot(u, u) * cross(v, w) + dot(v, v) * cross(w, u) + dot(w, w) * cross(u, v);
  // No term passes through more than eleven roundings of 2^-53.
  const double error =
      0x1p-49 * (dot(u, u) * crossSize(v, w) + dot(v, v) * crossSize(w, u) + dot(w, w) * crossSize(u, v));
  if (std::abs(determinant) > error) return determinant > 0 ? 1 : -1;
  return p == a || p == b || p == c ? 0 : exactSideOfCircle({p, a}, {p, b}, {p, c});
}

Point circumcentre(Point a, Point b, Point c) {
  const Point u = b - a;
  const Point v = c - a;
  if (16 * std::abs(cross(u, v)) > dot(u, u) + dot(v, v)) {
    const Point scaled = a * (2 * cross(u, v)) + perpendicular(u * dot(v, v) - v * dot(u, u));
    return {scaled.x / (2 * cross(u, v)), scaled.y / (2 * cross(u, v))};
  }
  const Lifted first(a, b);
  const Lifted second(a, c);
  Exact weight;
  weight.addProduct(cross(first, second), Exact(2));
  Exact x = Exact::determinant(first.height, first.y, second.height, second.y);
  Exact y = Exact::determinant(first.x, first.height, second.x, second.height);
  x.addProduct(weight, Exact(a.x));
  y.addProduct(weight, Exact(a.y));
  return {Exact::quotient(x, weight), Exact::quotient(y, weight)};
}

}  // namespace dcel
