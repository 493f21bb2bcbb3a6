#pragma once

#include <optional>

#include "dcel/geometry/box.hpp"

namespace dcel::model {

/// Maps the plane to the page, in CSS pixels with y pointing down.
class Camera {
 public:
  Point toScreen(Point p) const { return viewport_.centre() + oriented(p - pose_.centre) * pose_.scale; }
  Point toPlane(Point screen) const { return pose_.centre + oriented(screen - viewport_.centre()) * (1 / pose_.scale); }

  /// A direction of the plane on the screen, and the reverse.
  Point oriented(Point direction) const { return {direction.x, yPointsDown_ ? direction.y : -direction.y}; }

  /// The picture is then a mirror image: faces appear on the right of their half-edges.
  bool yPointsDown() const { return yPointsDown_; }
  void setYPointsDown(bool isDown);

  /// Pixels for one unit of the plane.
  double scale() const { return pose_.scale; }
  const Box& viewport() const { return viewport_; }
  /// The notice lies over the top of the drawing, in two lines if that is narrow.
  double headroom() const { return hasHeadroom_ ? (viewport_.width() < 600 ? 56 : 40) : 0; }
  /// A figure has no notice.
  void setHeadroom(bool has);
  /// The infinite vertex has no place in the plane, so a frame just inside the viewport stands for it.
  Box horizon() const {
    return Box::spanning(viewport_.min + Point{16, 16 + headroom()}, viewport_.max - Point{16, 16});
  }

  /// The part of the plane in view, and `margin` pixels around it.
  Box window(double margin = 0) const {
    return Box::spanning(toPlane(viewport_.grown(margin).min), toPlane(viewport_.grown(margin).max));
  }

  /// A view that the user has not moved stays fitted.
  void setViewport(const Box& viewport);

  /// Fits `bounds` at once. They also limit the zoom from then on.
  void reset(const Box& bounds);
  /// The same without moving.
  void rebound(const Box& bounds);
  const Box& bounds() const { return bounds_; }

  void pan(Point pixels);
  /// Keeps the point under `anchor` where it is.
  void zoom(double factor, Point anchor);

  // These begin a flight, which any direct move ends.
  void fit();
  void flyTo(Point centre, double scale);

  /// The scale at which `box` just fits, margins included.
  double scaleToFit(const Box& box) const;

  bool isFlying() const { return flight_.has_value(); }
  bool isFitted() const { return isFitted_; }
  /// The least part of the plane that is wanted in view, whatever the size of the viewport: its middle and its side.
  struct Square {
    Point centre;
    double side;
  };
  Square square() const;
  /// At once. It is kept if the viewport changes, until the user moves the view.
  void show(Square square);
  void advance(double seconds);

 private:
  struct Pose {
    Point centre;
    double scale = 1;
  };
  struct Flight {
    Pose from;
    Pose to;
    /// Begins in the middle, at full speed.
    bool isRedirected = false;
    double progress = isRedirected ? 0.5 : 0;
  };

  Pose fitted() const;
  double limited(double scale, Point near) const;
  void takeOver();

  Box viewport_{{0, 0}, {800, 600}};
  Box bounds_ = Box::around({}, 1);
  Pose pose_;
  std::optional<Flight> flight_;
  bool isFitted_ = true;
  std::optional<Square> wanted_;
  bool hasHeadroom_ = true;
  bool yPointsDown_ = false;
};

/// Slow at both ends of [0, 1].
inline double eased(double t) { return t * t * (3 - 2 * t); }

/// 0 up to `from`, 1 from `to` on.
inline double ramp(double value, double from, double to) { return std::clamp((value - from) / (to - from), 0.0, 1.0); }

}  // namespace dcel::model
