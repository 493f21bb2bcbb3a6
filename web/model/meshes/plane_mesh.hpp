#pragma once

#include "model/camera.hpp"
#include "model/meshes/mesh.hpp"
#include "model/scene.hpp"

namespace dcel::model {

/// A square of the plane, across which a mesh's coordinates run.
struct Patch {
  Point centre;
  double radius = 0;

  /// The patch that holds all of a bounded scene, or the surroundings of an unbounded one.
  static Patch of(const Scene& scene) {
    return {scene.reach().centre(), scene.reach().extent() * (holdsAllOf(scene) ? 0.51 : 8)};
  }
  static bool holdsAllOf(const Scene& scene) { return !scene.subdivision().infiniteVertex(); }

  /// A patch many screens wide around the view.
  static Patch around(const Camera& camera) { return {camera.window().centre(), 0x1p14 / camera.scale()}; }

  Box box() const { return Box::around(centre, radius); }

  /// Whether rounding to single precision stays far below a pixel.
  bool isSharpIn(const Camera& camera) const { return radius * camera.scale() <= 0x1p18; }

  friend bool operator==(const Patch&, const Patch&) = default;
};

/// The part of the scene inside the patch, cut in double precision. Linear in the faces and edges that reach it.
/// With `only`, just those records.
Mesh buildMesh(const Scene& scene, const Patch& patch, bool withDelaunay = false, const Region* only = nullptr);

}  // namespace dcel::model
