#include "model/turntable.hpp"

#include <algorithm>
#include <numbers>

namespace dcel::model {
namespace {

constexpr double quarterTurn = std::numbers::pi / 2;

/// Up to here it is seen more or less whole.
constexpr double wholeZoom = 2;

Axes axesAt(double yaw, double pitch, double roll) {
  const Point3 right{std::cos(yaw), -std::sin(yaw), 0};
  const Point3 toward{std::cos(pitch) * std::sin(yaw), std::cos(pitch) * std::cos(yaw), std::sin(pitch)};
  const Point3 up = cross(right, toward);
  return {right * std::cos(roll) + up * std::sin(roll), up * std::cos(roll) - right * std::sin(roll), toward};
}

}  // namespace

Axes Turntable::axes(double share) const {
  return axesAt(yaw_ * share, std::lerp(-quarterTurn, pitch_, share), roll_ * share);
}

void Turntable::setPose(const Pose& pose) {
  stop();
  yaw_ = std::remainder(pose[0], 4 * quarterTurn);
  pitch_ = std::clamp(pose[1], -quarterTurn, quarterTurn);
  roll_ = std::remainder(pose[2], 4 * quarterTurn);
  zoom_ = std::clamp(pose[3], 0.3, mostZoom);
}

void Turntable::stop() {
  goal_.reset();
  homeYaw_.reset();
}

// Close up, the surface follows the finger. Turning about the upright axis would only spin it near a pole.
void Turntable::drag(Point radians) {
  if (zoom_ > wholeZoom) {
    const Axes now = axes();
    return turn(now.toward, normalized(now.toward - now.right * radians.x + now.up * radians.y));
  }
  stop();
  yaw_ = std::remainder(yaw_ - radians.x, 4 * quarterTurn);
  pitch_ = std::clamp(pitch_ + radians.y, -quarterTurn, quarterTurn);
  roll_ *= std::exp(-4 * length(radians));
}

void Turntable::magnify(double factor) {
  stop();
  zoom_ = std::clamp(zoom_ * factor, 0.3, mostZoom);
  if (factor < 1 && zoom_ < wholeZoom) roll_ *= factor * factor * factor;
}

void Turntable::turn(const Point3& from, const Point3& to) {
  stop();
  rotate(from, to);
}

// Two reflections make the shortest rotation.
void Turntable::rotate(const Point3& from, const Point3& to) {
  const auto rotated = [&, halfway = normalized(from + to)](const Point3& v) {
    const Point3 reflected = v - from * (2 * dot(v, from));
    return reflected - halfway * (2 * dot(reflected, halfway));
  };
  const Point3 toward = rotated(axes().toward);
  const Point3 right = rotated(axes().right);
  yaw_ = std::atan2(toward.x, toward.y);
  pitch_ = std::atan2(toward.z, std::hypot(toward.x, toward.y));
  const Axes upright = axesAt(yaw_, pitch_, 0);
  roll_ = std::atan2(dot(right, upright.up), dot(right, upright.right));
}

void Turntable::goHome(double yaw) {
  goal_.reset();
  homeYaw_ = yaw;
}

void Turntable::approach(const Point3& direction, double slack, double zoom) {
  zoom = std::min(zoom, mostZoom);
  if (zoom == zoom_ && angleBetween(direction, axes().toward) <= slack) return;
  homeYaw_.reset();
  goal_ = Goal{direction, slack, zoom};
}

void Turntable::advance(double seconds) {
  const double share = 1 - std::exp(-9 * seconds);
  if (homeYaw_) {
    yaw_ = std::lerp(yaw_, *homeYaw_, share);
    roll_ *= 1 - share;
    pitch_ = std::lerp(pitch_, homePitch, share);
    zoom_ = std::pow(zoom_, 1 - share);
    if (std::abs(yaw_ - *homeYaw_) + std::abs(roll_) + std::abs(pitch_ - homePitch) + std::abs(zoom_ - 1) < 2e-3)
      *this = Turntable(*homeYaw_);
  }
  if (!goal_) return;
  const auto [direction, slack, zoom] = *goal_;
  const Axes now = axes();
  const double angle = angleBetween(direction, now.toward);
  // It aims a little inside the slack, and so arrives.
  const double step = std::max(angle - 0.9 * slack, 0.0) * share;
  const Point3 sideways = direction - now.toward * dot(direction, now.toward);
  rotate(now.toward,
         now.toward * std::cos(step) + (length(sideways) > 1e-9 ? normalized(sideways) : now.right) * std::sin(step));
  if (zoom_ < wholeZoom) roll_ *= std::exp(-3 * step);
  // Zooming in waits for the turn, which would otherwise race over the surface.
  zoom_ = std::min(zoom_ * std::pow(zoom / zoom_, share), std::max(zoom_, 1 / std::max(angle - step - slack, 1e-9)));
  if (angle - step > slack || std::abs(zoom_ / zoom - 1) > 0.01) return;
  zoom_ = zoom;
  goal_.reset();
}

}  // namespace dcel::model
