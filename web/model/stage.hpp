#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "dcel/geometry/stereographic.hpp"
#include "model/camera.hpp"
#include "model/notation/convention.hpp"
#include "model/turntable.hpp"

namespace dcel::model {

enum class Shape : std::uint8_t { plane, sphere, solid };

std::string_view toText(Shape shape);
/// Throws an Error for any other text.
Shape parseShape(std::string_view name);

/// Where the graph lies on the plane that the unit sphere rests on.
struct Placement {
  /// The middle of the graph goes near the equator: round the south pole it could never be seen with the north.
  static constexpr Point middle{0, 2.2};

  Point centre;
  Point stretch;  // Factors for x and y, equal but for the sign.

  double scale() const { return stretch.x; }
  Place operator()(const Place& p) const { return {middle + scaled(p.at - centre), scaled(p.toward)}; }
  Point inverse(Point p) const { return centre + Point{(p.x - middle.x) / stretch.x, (p.y - middle.y) / stretch.y}; }
  friend bool operator==(const Placement&, const Placement&) = default;

 private:
  Point scaled(Point v) const { return {v.x * stretch.x, v.y * stretch.y}; }
};

/// A parallel projection of space onto the screen.
struct Lens {
  Axes axes;
  Point3 focus;
  Point centre;   // Where the focus appears.
  double radius;  // Pixels for one unit.

  Point direction(const Point3& v) const { return {dot(v, axes.right), -dot(v, axes.up)}; }
  Point project(const Point3& p) const { return centre + direction(p - focus) * radius; }

  /// One of the points that appear at `screen`.
  Point3 behind(Point screen) const {
    return focus + (axes.right * (screen.x - centre.x) - axes.up * (screen.y - centre.y)) * (1 / radius);
  }
};

/// How the graph is shown: flat, wrapped onto the sphere or on the way there, or as a solid.
class Stage {
 public:
  struct Options {
    double size = 1;  // Of the graph on the sphere.
    bool isSeeThrough = false;

    bool showsDelaunay = false;
    bool showsDual = false;
    Convention convention;
  };

  static constexpr double leastSize = 0.125;
  static constexpr double greatestSize = 8;

  /// The part of the plane that the sphere is shown resting on.
  static constexpr Box sheet{{-2.5, -1.1}, {2.5, 3.9}};

  Options options;

  /// The quad-edge is half dual.
  bool showsDual() const { return (options.showsDual || options.convention.structure == Structure::quad) && !isSolid_; }

  /// For the flat view.
  const Camera& camera() const { return camera_; }
  Camera& camera() { return camera_; }
  Turntable& turntable() { return turntable_; }
  const Turntable& turntable() const { return turntable_; }

  /// For a new graph.
  void reset(const Box& bounds, bool yPointsDown, bool hasSolid);

  /// For a graph that has changed: what is to be fitted from now on. The flat view holds still.
  void rebound(const Box& bounds) { camera_.rebound(bounds); }

  /// What is drawn now. The bowl counts as the sphere.
  Shape shape() const;
  /// What it is on the way to.
  Shape goal() const;
  /// Precondition: for the solid, there is one.
  void show(Shape shape);
  void toggleSphere() { show(goal() == Shape::sphere && wrapGoal_ > 0.5 ? Shape::plane : Shape::sphere); }

  /// From 0 for the plane to 1 for the sphere.
  double wrap() const { return wrap_; }
  double wrapGoal() const { return wrapGoal_; }
  void scrub(double wrap);
  double curvature() const;

  Placement placement() const;
  Lens lens() const;

  bool restsOnPlane() const { return restsOnPlane_; }
  void setResting(bool restsOnPlane);

  /// How solid the sheet looks, from 0 to 1. From below, the sphere shows through it.
  double sheetOpacity() const;

  // These act on whichever view is shown.
  void drag(Point pixels);
  void zoom(double factor, Point anchor);
  void zoomIn() { zoom(1.5, camera_.viewport().centre()); }
  void zoomOut() { zoom(1 / 1.5, camera_.viewport().centre()); }
  void fit();

  bool isMoving() const { return camera_.isFlying() || turntable_.isMoving() || wrap_ != wrapGoal_; }
  void advance(double seconds);

 private:
  /// Seen from the front, the sheet would not look as if it lay flat.
  double homeYaw() const { return restsOnPlane_ && !isSolid_ ? 0.36 : 0; }

  /// The direction from the middle of the round thing to its surface at `screen`.
  std::optional<Point3> surfaceAt(Point screen) const;

  Camera camera_;
  Turntable turntable_;
  double wrap_ = 0;
  double wrapGoal_ = 0;
  bool isSolid_ = false;
  bool restsOnPlane_ = false;
};

}  // namespace dcel::model
