#include "model/stage.hpp"

#include <array>
#include <numbers>

#include "dcel/error.hpp"

namespace dcel::model {
namespace {

constexpr double wrapSeconds = 2.2;

}  // namespace

std::string_view toText(Shape shape) {
  constexpr std::array<std::string_view, 3> names{"plane", "sphere", "solid"};
  return names[static_cast<std::size_t>(shape)];
}

Shape parseShape(std::string_view name) {
  for (const Shape shape : {Shape::plane, Shape::sphere, Shape::solid}) {
    if (toText(shape) == name) return shape;
  }
  throw Error("invalid", concat("There is no view \"", shortened(name, 24), "\". There are plane, sphere and solid."));
}

void Stage::reset(const Box& bounds, bool yPointsDown, bool hasSolid) {
  camera_.setYPointsDown(yPointsDown);
  camera_.reset(bounds);
  options.size = 1;
  isSolid_ = isSolid_ && hasSolid;
  turntable_ = Turntable(homeYaw());
}

Shape Stage::shape() const {
  if (isSolid_) return Shape::solid;
  return wrap_ > 0 ? Shape::sphere : Shape::plane;
}

Shape Stage::goal() const {
  if (isSolid_) return Shape::solid;
  return wrapGoal_ > 0 ? Shape::sphere : Shape::plane;
}

void Stage::show(Shape shape) {
  wrapGoal_ = shape == Shape::sphere ? 1 : 0;
  if (isSolid_ == (shape == Shape::solid)) return;
  wrap_ = wrapGoal_;
  isSolid_ = !isSolid_;
  turntable_ = Turntable(homeYaw());
}

void Stage::setResting(bool restsOnPlane) {
  restsOnPlane_ = restsOnPlane;
  turntable_.goHome(homeYaw());
}

void Stage::scrub(double wrap) {
  isSolid_ = false;
  if (wrap_ == 0) turntable_ = Turntable(homeYaw());
  wrap_ = wrapGoal_ = wrap;
}

// The rim's radius is then 2 cot(90° × wrap), which reaches 0 at an even pace.
double Stage::curvature() const { return std::max((1 - std::cos(std::numbers::pi * wrap_)) / 2, 1e-6); }

Placement Stage::placement() const {
  const Box& bounds = camera_.bounds();
  const double scale = options.size * 4.2 / distance(bounds.min, bounds.max);
  return {bounds.centre(), {scale, camera_.yPointsDown() ? -scale : scale}};
}

Lens Stage::lens() const {
  const Box& viewport = camera_.viewport();
  const bool showsSheet = restsOnPlane_ && !isSolid_;
  const double zoom = turntable_.zoom();
  const double height = std::max(viewport.height() - camera_.headroom(), 32.0);
  const double whole =
      showsSheet ? std::min(viewport.width() / 7, height / 4.5) : 0.46 * std::min(viewport.width(), height);
  const Point centre = viewport.centre() + Point{0, camera_.headroom() / 2};
  if (isSolid_) return {turntable_.axes(), {}, centre, whole * zoom};

  const Point3 between{sheet.centre().x, sheet.centre().y, 0};
  const Point3 focus = showsSheet ? lerp(sphereCentre, between, 0.72 / std::max(zoom * zoom, 1.0)) : sphereCentre;
  const double share = eased(wrap_);
  const Point3 looked = onBowl(bearingOf(placement()({camera_.toPlane(viewport.centre())})), curvature());
  const double flat = std::min(camera_.scale() / placement().scale(), whole * Turntable::mostZoom);
  // Halfway it steps back, to have the rim in view.
  const double distance = 1 + 0.4 * std::pow(std::sin(std::numbers::pi * share), 2);
  return {turntable_.axes(share), lerp(looked, focus, share), lerp(viewport.centre(), centre, share),
          flat * std::pow(whole * zoom / flat, share) / distance};
}

double Stage::sheetOpacity() const {
  return restsOnPlane_ && shape() == Shape::sphere
             ? ramp(wrap_, 0.5, 0.9) * (0.45 + 0.55 * ramp(lens().axes.toward.z, -0.05, 0.1))
             : 0;
}

std::optional<Point3> Stage::surfaceAt(Point screen) const {
  const Lens now = lens();
  Point3 offset = now.behind(screen) - (isSolid_ ? Point3{} : sphereCentre);
  offset = offset - now.axes.toward * dot(offset, now.axes.toward);
  if (dot(offset, offset) > 0.98) return std::nullopt;
  return offset + now.axes.toward * std::sqrt(1 - dot(offset, offset));
}

void Stage::drag(Point pixels) {
  if (shape() == Shape::plane) return camera_.pan(pixels);
  turntable_.drag(pixels * (1 / lens().radius));
}

void Stage::zoom(double factor, Point anchor) {
  if (shape() == Shape::plane) return camera_.zoom(factor, anchor);
  const std::optional<Point3> before = surfaceAt(anchor);
  turntable_.magnify(factor);
  const std::optional<Point3> after = surfaceAt(anchor);
  if (before && after && turntable_.zoom() > 1 && (isSolid_ || wrap_ == 1)) turntable_.turn(*after, *before);
}

void Stage::fit() {
  camera_.fit();
  turntable_.goHome(homeYaw());
}

void Stage::advance(double seconds) {
  camera_.advance(seconds);
  turntable_.advance(seconds);
  if (wrap_ == 0 && wrapGoal_ > 0) turntable_ = Turntable(homeYaw());
  wrap_ = std::clamp(wrapGoal_, wrap_ - seconds / wrapSeconds, wrap_ + seconds / wrapSeconds);
}

}  // namespace dcel::model
