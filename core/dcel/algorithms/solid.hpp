#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "dcel/geometry/point3.hpp"
#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// A polyhedron. Each face lists its vertices in order round it.
struct Solid {
  std::vector<Point3> vertices;
  std::vector<std::vector<Index>> faces;
};

/// The plane of a face.
struct Facet {
  Point3 centre;
  Point3 normal;  // Of unit length, towards the side from which the vertices run counter-clockwise.

  static Facet of(std::span<const Index> face, std::span<const Point3> vertices);
  double height(const Point3& p) const { return dot(p - centre, normal); }
};

/// The mean of the points. Precondition: there is one.
Point3 centreOf(std::span<const Point3> points);

/// Turns each face to run counter-clockwise as seen from outside, or throws an Error that says why this is no convex
/// solid. Flat and convex hold within a thousandth of the solid's size, so that 1.618 will do for φ. O(n log n).
void admit(Solid& solid);

/// The solid that a subdivision is, with its vertices at `positions`. Precondition: it is bounded and connected.
Solid solidOf(const Subdivision& s, std::vector<Point3> positions);

/// "tetrahedron", "cube", "octahedron", "dodecahedron" or "icosahedron". Throws an Error for any other name.
Solid platonicSolid(std::string_view name);

}  // namespace dcel
