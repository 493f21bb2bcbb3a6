#include "dcel/geometry/stereographic.hpp"

namespace dcel {

Point3 toSphere(const Place& place) { return onBowl(bearingOf(place), 1); }

std::optional<Point> toPlane(const Point3& image) {
  const double drop = northPole.z - image.z;
  if (drop <= 0) return std::nullopt;
  return Point{image.x, image.y} * (northPole.z / drop);
}

Point3 bearingOf(const Place& place) {
  return normalized(place.isFar() ? Point3{place.toward.x, place.toward.y, 0}
                                  : Point3{place.at.x, place.at.y, -northPole.z});
}

// The distance from the pole solves a quadratic equation. Of the two forms of its root, each takes the one that does
// not cancel. shaders/sphere.glsl does the same.
Point3 onBowl(const Point3& bearing, double curvature) {
  const double half = (2 * curvature - 1) * bearing.z;
  const double root = std::sqrt(half * half + 4 * curvature * (1 - curvature));
  return northPole + bearing * (half > 0 ? 4 * (1 - curvature) / (root + half) : (root - half) / curvature);
}

}  // namespace dcel
