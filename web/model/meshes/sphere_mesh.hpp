#pragma once

#include "model/meshes/mesh.hpp"
#include "model/scene.hpp"
#include "model/stage.hpp"

namespace dcel::model {

/// The part of the sphere that a mesh covers, and how finely: all within `reach` of the diameter along `axis`.
struct Cylinder {
  Point3 axis;
  double reach = 2;
  double radius = 0;  // In pixels. Up to this size the mesh looks smooth.

  static Cylinder whole() { return {{0, 0, 1}, 2, 640}; }

  /// The surroundings of the view, with some zoom to spare.
  static Cylinder around(const Lens& lens, const Box& viewport);

  bool serves(const Lens& lens, const Box& viewport) const;
  friend bool operator==(const Cylinder&, const Cylinder&) = default;
};

/// A bearing as a point of the unit disc, whose rim is infinity. shaders/sphere.glsl turns it back.
inline Point packBearing(const Point3& bearing) { return Point{bearing.x, bearing.y} * (1 / (1 - bearing.z)); }

inline Point3 unpackBearing(Point packed) {
  const double squared = std::min(dot(packed, packed), 1.0);
  return Point3{2 * packed.x, 2 * packed.y, squared - 1} * (1 / (1 + squared));
}

/// The scene as bearings, which the shader lifts onto the bowl or the sphere. Each side of a tile and each edge is
/// halved until it is short, by a rule that depends on its ends alone: so fills meet each other and their edges
/// exactly. With `only`, just those records.
Mesh buildMesh(const Scene& scene, const Placement& placement, const Cylinder& cylinder, bool withDelaunay = false,
               const Region* only = nullptr);

}  // namespace dcel::model
