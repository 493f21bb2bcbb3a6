#pragma once

#include <optional>
#include <span>

#include "dcel/geometry/place.hpp"
#include "model/figure/shapes.hpp"

namespace dcel::model {

/// Adds shapes of the plane to a figure, cut to a window.
struct Easel {
  Figure& figure;
  const Theme& theme;
  Box window;
  std::function<Point(Point)> toScreen;
  /// Puts a label beside a point of the screen, if there is room.
  std::function<void(Point, const std::string&, Rgb)> tagAt = {};
  /// The arrow of a half-edge, on the screen. Empty if it is out of sight.
  std::function<std::vector<Point>(Halfedge)> arrowOf = {};
  std::function<void(Halfedge, const std::string&, Rgb)> tagBeside = {};

  /// Fades the graph underneath.
  void veil() {
    fill({window.min, {window.max.x, window.min.y}, window.max, {window.min.x, window.max.y}}, theme.paper, 0.86);
  }

  /// Precondition: convex. Returns the middle of what shows of it, if anything does.
  std::optional<Point> fill(std::vector<Point> corners, Rgb colour, double opacity);
  void outline(std::span<const Point> corners, double width, Rgb colour, double opacity = 1);
  void line(const Stretch& edge, double width, Rgb colour, double opacity = 1, bool isDashed = false);
  /// Precondition: `arrowOf` and `tagBeside` are set.
  void arrow(Halfedge h, double width, Rgb colour, const std::string& text = "");
  void dot(Point p, double radius, Rgb colour);
  void tag(Point p, const std::string& text, Rgb colour) const;
};

/// A text centred on a point of the screen.
Figure::Text textAt(Point centre, std::string text, Rgb colour, const MeasureText& measure, bool hasPlate = false);

}  // namespace dcel::model
