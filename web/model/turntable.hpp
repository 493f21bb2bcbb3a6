#pragma once

#include <array>
#include <optional>

#include "dcel/geometry/point.hpp"
#include "dcel/geometry/point3.hpp"

namespace dcel::model {

/// The directions of the screen, in space. They are left-handed: that puts the plane's front on the outside of the
/// sphere, where faces then lie on the left of their half-edges as they do in the plane.
struct Axes {
  Point3 right;
  Point3 up;
  Point3 toward;  // The viewer.

  Point3 express(const Point3& v) const { return {dot(v, right), dot(v, up), dot(v, toward)}; }
};

/// How a round thing is turned and magnified. It stays upright while it is seen whole.
class Turntable {
 public:
  /// Single precision still places a point within a tenth of a pixel.
  static constexpr double mostZoom = 1000;

  explicit Turntable(double yaw = 0) : yaw_(yaw) {}

  /// With `share` below 1, only that part of the way from facing the plane.
  Axes axes(double share = 1) const;
  double zoom() const { return zoom_; }

  /// Yaw, pitch and roll in radians, and the zoom.
  using Pose = std::array<double, 4>;
  Pose pose() const { return {yaw_, pitch_, roll_, zoom_}; }
  void setPose(const Pose& pose);

  /// By angles across and down the screen.
  void drag(Point radians);
  void magnify(double factor);

  /// Moves the direction `to` to where `from` appears now. Both are of unit length.
  void turn(const Point3& from, const Point3& to);

  // These begin a motion, which any direct move ends.
  void goHome(double yaw);
  /// Until `direction` is at most `slack` radians from the viewer.
  void approach(const Point3& direction, double slack, double zoom);

  bool isMoving() const { return goal_ || homeYaw_; }
  bool isZooming() const { return goal_ && goal_->zoom != zoom_; }
  void advance(double seconds);

 private:
  struct Goal {
    Point3 direction;
    double slack;
    double zoom;
  };

  static constexpr double homePitch = 0.54;

  void stop();
  void rotate(const Point3& from, const Point3& to);

  double yaw_;
  double pitch_ = homePitch;
  double roll_ = 0;
  double zoom_ = 1;
  std::optional<Goal> goal_;
  std::optional<double> homeYaw_;  // While it is on the way home.
};

/// Accurate for small angles too.
inline double angleBetween(const Point3& a, const Point3& b) { return std::atan2(length(cross(a, b)), dot(a, b)); }

}  // namespace dcel::model
