#pragma once

#include <optional>
#include <vector>

#include "model/explorer.hpp"
#include "model/meshes/plane_mesh.hpp"
#include "model/theme.hpp"

namespace dcel::model {

/// One drawing of one mesh. The screen and paper go through the same ones.
struct Pass {
  enum class Surface : std::uint8_t { plane, sheet, sphere, solid };

  Surface surface;
  double scale;     // Pixels for a unit of the plane, typically.
  double side = 1;  // 1 for the front of the surface, −1 for its back.
  double lighting = 0;
  double fillOpacity = 1;
  double inkOpacity = 1;
  std::optional<Rgb> backdrop = {};
};

/// From back to front. Every surface is convex, so that order needs no depth buffer.
std::vector<Pass> passesFor(const Explorer& explorer, const Theme& theme);

/// Where the origin and the axes of a flat mesh are on the screen.
struct FlatAim {
  Point origin;
  Point xAxis;
  Point yAxis;
};
/// Precondition: not the sphere. The solid has no use for the patch.
FlatAim aimOf(const Stage& stage, Pass::Surface surface, const Patch& patch);

/// The part of the plane that lies under the sphere.
Patch sheetPatch(const Stage& stage);

/// Edges thin out as they crowd, or a map would be all ink.
double edgeWidth(const Scene& scene, double scale);

/// The face that is shown with a record.
Face faceOf(const Explorer& explorer, Record record);

}  // namespace dcel::model
