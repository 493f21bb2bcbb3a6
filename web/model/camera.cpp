#include "model/camera.hpp"

#include <utility>

namespace dcel::model {
namespace {

constexpr double flightSeconds = 0.55;

}  // namespace

void Camera::setViewport(const Box& viewport) {
  if (viewport.min == viewport_.min && viewport.max == viewport_.max) return;
  viewport_ = viewport;
  if (isFitted_) reset(bounds_);
  if (wanted_) show(*wanted_);
}

void Camera::setHeadroom(bool has) {
  if (std::exchange(hasHeadroom_, has) != has && isFitted_) reset(bounds_);
}

Camera::Square Camera::square() const {
  return wanted_.value_or(Square{pose_.centre, std::min(viewport_.width(), viewport_.height()) / pose_.scale});
}

void Camera::show(Square square) {
  takeOver();
  pose_ = {square.centre,
           limited(std::max(std::min(viewport_.width(), viewport_.height()), 1.0) / square.side, square.centre)};
  wanted_ = square;
}

void Camera::setYPointsDown(bool isDown) {
  yPointsDown_ = isDown;
  if (isFitted_) reset(bounds_);
}

void Camera::reset(const Box& bounds) {
  bounds_ = bounds;
  pose_ = fitted();
  takeOver();
  isFitted_ = true;
}

void Camera::rebound(const Box& bounds) {
  bounds_ = bounds;
  takeOver();
}

double Camera::scaleToFit(const Box& box) const {
  const double margin = std::clamp(0.08 * std::min(viewport_.width(), viewport_.height()), 30.0, 56.0);
  const double width = std::max(viewport_.width() - 2 * margin, 16.0);
  const double height = std::max(viewport_.height() - 2 * margin - headroom(), 16.0);
  return 1 / std::max({box.width() / width, box.height() / height, limits::smallestCoordinate * 1e-20});
}

Camera::Pose Camera::fitted() const {
  const double scale = scaleToFit(bounds_);
  return {bounds_.centre() - oriented({0, headroom() / 2 / scale}), scale};
}

// Inwards, a pixel stays some doubles wide, or the picture would move in jumps.
double Camera::limited(double scale, Point near) const {
  const double whole = scaleToFit(bounds_);
  const double magnitude = std::max({std::abs(near.x), std::abs(near.y), bounds_.extent() * 1e-3});
  return std::clamp(scale, std::min(whole / 20, pose_.scale), std::max(whole, 0x1p49 / magnitude));
}

void Camera::takeOver() {
  wanted_.reset();
  flight_.reset();
  isFitted_ = false;
}

void Camera::pan(Point pixels) {
  takeOver();
  pose_.centre = toPlane(viewport_.centre() - pixels);
}

void Camera::zoom(double factor, Point anchor) {
  takeOver();
  const Point fixed = toPlane(anchor);
  const double scale = limited(pose_.scale * factor, fixed);
  pose_ = {fixed + (pose_.centre - fixed) * (pose_.scale / scale), scale};
}

void Camera::fit() {
  takeOver();
  flight_ = Flight{pose_, fitted()};
  isFitted_ = true;
}

void Camera::flyTo(Point centre, double scale) {
  // Starting gently each time, it would fall behind a key that is held.
  const bool isRedirected = isFlying();
  takeOver();
  flight_ = Flight{pose_, {centre, limited(scale, centre)}, isRedirected};
}

void Camera::advance(double seconds) {
  if (!flight_) return;
  auto& [from, to, isRedirected, progress] = *flight_;
  progress += seconds / flightSeconds;
  if (progress >= 1) {
    pose_ = to;
    flight_.reset();
    return;
  }
  // The closer view's centre moves evenly on the screen, so it never swings out of sight.
  const double t = isRedirected ? 2 * eased(progress) - 1 : eased(progress);
  pose_.scale = from.scale * std::pow(to.scale / from.scale, t);
  pose_.centre = to.scale > from.scale ? lerp(to.centre, from.centre, (1 - t) * from.scale / pose_.scale)
                                       : lerp(from.centre, to.centre, t * to.scale / pose_.scale);
}

}  // namespace dcel::model
