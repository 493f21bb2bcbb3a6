#include <algorithm>
#include <numbers>
#include <utility>

#include "dcel/algorithms/solid.hpp"
#include "dcel/error.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace {

constexpr double phi = std::numbers::phi;

/// `p` with every choice of signs and every cyclic shift of its coordinates.
std::vector<Point3> imagesOf(Point3 p) {
  std::vector<Point3> images;
  for (int shift = 0; shift < 3; ++shift) {
    for (unsigned signs = 0; signs < 8; ++signs) {
      const auto sign = [&](unsigned bit, double value) { return (signs & bit) != 0 ? 0 - value : value; };
      const Point3 image{sign(1, p.x), sign(2, p.y), sign(4, p.z)};
      if (std::find(images.begin(), images.end(), image) == images.end()) images.push_back(image);
    }
    p = {p.z, p.x, p.y};
  }
  return images;
}

/// Each vertex of the dual solid points at the middle of a face.
Solid solidAround(std::vector<Point3> vertices, const std::vector<Point3>& dual) {
  Solid solid{std::move(vertices), {}};
  for (const Point3& axis : dual) {
    double reach = 0;
    for (const Point3& p : solid.vertices) reach = std::max(reach, dot(p, axis));
    std::vector<Index>& face = solid.faces.emplace_back();
    for (Index v = 0; v < solid.vertices.size(); ++v) {
      if (dot(solid.vertices[v], axis) > reach - 1e-9) face.push_back(v);
    }
    // From one corner of a convex polygon the others are in order of angle.
    const Point3 first = solid.vertices[face[0]];
    sortBy(std::span(face).subspan(1), [&](Index a, Index b) {
      return dot(cross(solid.vertices[a] - first, solid.vertices[b] - first), axis) > 0;
    });
  }
  return solid;
}

}  // namespace

Solid platonicSolid(std::string_view name) {
  const std::vector<Point3> cube = imagesOf({1, 1, 1});
  const std::vector<Point3> octahedron = imagesOf({1, 0, 0});
  const std::vector<Point3> icosahedron = imagesOf({0, 1, phi});
  std::vector<Point3> dodecahedron = imagesOf({0, phi, phi - 1});
  dodecahedron.insert(dodecahedron.end(), cube.begin(), cube.end());

  if (name == "tetrahedron")
    return solidAround({cube[0], cube[3], cube[5], cube[6]}, {cube[1], cube[2], cube[4], cube[7]});
  if (name == "cube") return solidAround(cube, octahedron);
  if (name == "octahedron") return solidAround(octahedron, cube);
  if (name == "dodecahedron") return solidAround(dodecahedron, icosahedron);
  if (name == "icosahedron") return solidAround(icosahedron, dodecahedron);
  throw Error("invalid", concat("There is no solid called \"", shortened(name, 40),
                                "\". There are tetrahedron, cube, octahedron, dodecahedron and icosahedron."));
}

}  // namespace dcel
