#pragma once

#include <cstdint>
#include <vector>

#include "model/camera.hpp"
#include "model/scene.hpp"

namespace dcel::model {

/// A square of the plane. A mesh has coordinates from −1 to 1 across it, which single precision can hold.
struct Patch {
  Point centre;
  double radius = 0;

  /// The patch that holds the whole scene.
  static Patch of(const Scene& scene) { return {scene.bounds().centre(), scene.bounds().extent() * 0.51}; }

  /// A patch many screens wide around the view.
  static Patch around(const Camera& camera) { return {camera.window().centre(), 0x1p14 / camera.scale()}; }

  Box box() const { return Box::around(centre, radius); }

  /// Whether rounding to single precision stays far below a pixel.
  bool isSharpIn(const Camera& camera) const { return radius * camera.scale() <= 0x1p18; }
};

/// What the shaders draw.
struct Mesh {
  struct FillVertex {
    float x, y;
    std::uint32_t face;
    std::uint32_t colour;
  };
  struct Line {
    float x1, y1, x2, y2;
  };
  struct Dot {
    float x, y;
    float room;
    float isIsolated;
  };

  std::vector<FillVertex> fills;  // Three for each triangle.
  std::vector<Line> lines;
  std::vector<Dot> dots;
};

/// The part of the scene inside the patch, cut in double precision. Linear in the faces and edges that reach it.
Mesh buildMesh(const Scene& scene, const Patch& patch);

}  // namespace dcel::model
