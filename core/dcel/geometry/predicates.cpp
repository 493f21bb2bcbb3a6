#include "dcel/geometry/predicates.hpp"

namespace dcel {

Exact exactDeterminant(Point a, Point b, Point c) {
  Exact determinant;
  determinant.addProduct(Exact::difference(b.x, a.x), Exact::difference(c.y, a.y));
  determinant.addProduct(Exact::difference(a.y, b.y), Exact::difference(c.x, a.x));
  return determinant;
}

}  // namespace dcel
