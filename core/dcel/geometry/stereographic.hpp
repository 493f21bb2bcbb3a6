#pragma once

#include <optional>

#include "dcel/geometry/place.hpp"
#include "dcel/geometry/point3.hpp"

// The unit sphere rests on the origin of the plane z = 0. A point and its image lie on one line with the north pole.

namespace dcel {

inline constexpr Point3 sphereCentre{0, 0, 1};
inline constexpr Point3 northPole{0, 0, 2};

/// (4x, 4y, 2r²) / (r² + 4). Every far place goes to the north pole.
Point3 toSphere(const Place& place);

/// The point of the plane in line with the north pole and `image`. None if that is not below the pole.
std::optional<Point> toPlane(const Point3& image);

/// The unit direction from the north pole to a place: level for a far one. The bearings of an edge fill an arc of a
/// great circle, so the normalised sum of two of them is on the edge too.
Point3 bearingOf(const Place& place);

/// Where a bearing meets the sphere that rests on the origin and has radius 1 / `curvature`. As the curvature goes from
/// 0 to 1 the plane becomes a bowl, whose rim is infinity, and the rim closes up at the pole.
/// Precondition: the curvature is not 0 for a level bearing.
Point3 onBowl(const Point3& bearing, double curvature);

/// The unit normal at a point of that bowl, outwards.
inline Point3 bowlNormal(const Point3& point, double curvature) { return point * curvature - sphereCentre; }

}  // namespace dcel
