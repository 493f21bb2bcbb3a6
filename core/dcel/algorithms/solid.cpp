#include "dcel/algorithms/solid.hpp"

#include <algorithm>
#include <map>
#include <numbers>
#include <utility>

#include "dcel/error.hpp"
#include "dcel/geometry/graph.hpp"

namespace dcel {
namespace {

template <class... Parts>
[[noreturn]] void refuse(const Parts&... parts) {
  throw Error("not-convex", concat(parts...));
}

void checkIndices(const Solid& solid) {
  if (solid.vertices.size() < 4 || solid.faces.size() < 4) refuse("A solid has at least 4 vertices and 4 faces.");
  std::vector<Index> lastFace(solid.vertices.size(), noIndex);
  std::size_t sides = 0;
  for (Index f = 0; f < solid.faces.size(); ++f) {
    if (solid.faces[f].size() < 3) refuse("Face ", f, " has fewer than 3 vertices.");
    for (const Index v : solid.faces[f]) {
      if (v >= lastFace.size())
        throw Error("invalid", concat("Face ", f, " has vertex ", v, ", which does not exist."));
      if (std::exchange(lastFace[v], f) == f) refuse("Face ", f, " passes vertex ", v, " twice.");
    }
    if ((sides += solid.faces[f].size()) > 2 * limits::edges) refuseTooManyEdges();
  }
  for (Index v = 0; v < lastFace.size(); ++v) {
    const auto [x, y, z] = solid.vertices[v];
    if (!isInRange(Point{x, y}) || !isInRange(z))
      throw Error("limit", concat("Vertex ", v, " has a coordinate that is not within ±1e30."));
    if (lastFace[v] == noIndex) refuse("Vertex ", v, " is on no face.");
  }
}

void checkFlatAndConvex(const Solid& solid, Index f, const Facet& facet, double tolerance) {
  const std::vector<Index>& face = solid.faces[f];
  for (std::size_t i = 0; i < face.size(); ++i) {
    const Point3& before = solid.vertices[face[(i + face.size() - 1) % face.size()]];
    const Point3& here = solid.vertices[face[i]];
    const Point3& after = solid.vertices[face[(i + 1) % face.size()]];
    if (here == after) refuse("Face ", f, " has two vertices at one point, from vertex ", face[i], ".");
    if (std::abs(facet.height(here)) > tolerance) refuse("Face ", f, " is not flat at vertex ", face[i], ".");
    if (dot(cross(normalized(here - before), after - here), facet.normal) < -tolerance) {
      refuse("Face ", f, " is not convex at vertex ", face[i], ".");
    }
  }
}

/// As seen from `eye`.
double solidAngle(const Solid& solid, std::span<const Index> face, const Point3& eye) {
  const auto bearing = [&](std::size_t i) { return normalized(solid.vertices[face[i]] - eye); };
  double angle = 0;
  for (std::size_t i = 2; i < face.size(); ++i) {
    const Point3 a = bearing(0);
    const Point3 b = bearing(i - 1);
    const Point3 c = bearing(i);
    angle += 2 * std::atan2(dot(a, cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a));
  }
  return angle;
}

void checkEdges(const Solid& solid, std::span<const Facet> facets, double tolerance) {
  std::map<std::pair<Index, Index>, Index> faceOf;
  for (Index f = 0; f < solid.faces.size(); ++f) {
    Index from = solid.faces[f].back();
    for (const Index to : solid.faces[f]) {
      const auto [entry, isNew] = faceOf.emplace(std::pair{from, to}, f);
      if (!isNew) refuse("Faces ", entry->second, " and ", f, " fold over each other at edge v", from, "–v", to, ".");
      from = to;
    }
  }
  for (const auto& [ends, f] : faceOf) {
    const auto other = faceOf.find({ends.second, ends.first});
    if (other == faceOf.end())
      refuse("The solid is open: edge v", ends.first, "–v", ends.second, " has only face ", f, ".");
    if (facets[f].height(facets[other->second].centre) > tolerance) {
      refuse("The solid is not convex at edge v", ends.first, "–v", ends.second, ", between faces ", f, " and ",
             other->second, ".");
    }
  }
}

}  // namespace

Facet Facet::of(std::span<const Index> face, std::span<const Point3> vertices) {
  const Point3& first = vertices[face[0]];
  Point3 sum;
  Point3 area;
  for (std::size_t i = 1; i < face.size(); ++i) {
    sum = sum + (vertices[face[i]] - first);
    area = area + cross(vertices[face[i - 1]] - first, vertices[face[i]] - first);
  }
  return {first + sum * (1 / static_cast<double>(face.size())), normalized(area)};
}

Point3 centreOf(std::span<const Point3> points) {
  Point3 sum;
  for (const Point3& p : points) sum = sum + (p - points[0]);
  return points[0] + sum * (1 / static_cast<double>(points.size()));
}

void admit(Solid& solid) {
  checkIndices(solid);
  const Point3 centre = centreOf(solid.vertices);
  double radius = 0;
  for (const Point3& p : solid.vertices) radius = std::max(radius, length(p - centre));
  const double tolerance = 2e-3 * radius;

  std::vector<Facet> facets;
  double surrounded = 0;
  for (std::vector<Index>& face : solid.faces) {
    if (Facet::of(face, solid.vertices).height(centre) > 0) std::reverse(face.begin(), face.end());
    const Index f = sizeOf(facets);
    const Facet& facet = facets.emplace_back(Facet::of(face, solid.vertices));
    if (facet.normal == Point3{}) refuse("Face ", f, " has no area. Are its vertices listed in order round it?");
    if (facet.height(centre) > -1e-12 * radius) refuse("Face ", f, " passes through the middle of the solid.");
    checkFlatAndConvex(solid, f, facet, tolerance);
    surrounded += solidAngle(solid, face, centre);
  }
  checkEdges(solid, facets, tolerance);
  // A star is convex at every edge too.
  if (surrounded > 6 * std::numbers::pi) refuse("The faces pass through each other, or enclose more than one solid.");
}

Solid solidOf(const Subdivision& s, std::vector<Point3> positions) {
  Solid solid{std::move(positions), {}};
  for (const Face f : s.faces()) {
    std::vector<Index>& face = solid.faces.emplace_back();
    s.forEachHalfedgeOf(f, [&](Halfedge h) { face.push_back(s.origin(h).index); });
  }
  return solid;
}

}  // namespace dcel
