#pragma once

#include "dcel/io/drawing.hpp"

namespace dcel {

/// What an OBJ or an OFF file holds. All its vertex numbers exist.
struct PolygonMesh {
  Solid surface;
  std::vector<std::vector<Index>> paths;
  std::vector<std::string> names;
  std::vector<Drawing::Run> namedFaces;  // Owned by names.
  /// Where the file has a face, as in "line 12, column 1".
  std::function<std::string(Index face)> placeOf;
};

/// Whether all the points have the same x, y or z, within a millionth of their extent.
bool liesInAxisPlane(std::span<const Point3> points);

/// The points in their axis plane, or else without z. Notes what that left out.
std::vector<Point> flattened(std::span<const Point3> points, std::vector<Note>& notes);

/// A plane subdivision, a terrain seen from above, or a convex solid. Throws an Error that says why it is none of them.
Loaded assemble(PolygonMesh mesh, bool strict);

}  // namespace dcel
