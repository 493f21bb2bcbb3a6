#include "dcel/geometry/predicates.hpp"

namespace dcel {

Exact exactDeterminant(Point a, Point b, Point c) {
  Exact determinant;
  determinant.addProduct(Exact::difference(b.x, a.x), Exact::difference(c.y, a.y));
  determinant.addProduct(Exact::difference(a.y, b.y), Exact::difference(c.x, a.x));
  return determinant;
}

[[gnu::noinline]] int exactOrientation(double ax, double ay, double bx, double by, double cx, double cy) {
  return bx == cx && by == cy ? 0 : exactDeterminant({ax, ay}, {bx, by}, {cx, cy}).sign();
}

}  // namespace dcel
