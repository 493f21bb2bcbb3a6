#pragma once

#include <algorithm>
#include <array>
#include <limits>

#include "dcel/geometry/point.hpp"

namespace dcel {

/// A closed, axis-parallel box. Empty until something is added.
struct Box {
  static constexpr double infinity = std::numeric_limits<double>::infinity();

  Point min{infinity, infinity};
  Point max{-infinity, -infinity};

  static Box spanning(Point a, Point b) {
    return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
  }
  static Box around(Point centre, double radius) { return Box{centre, centre}.grown(radius); }

  bool operator==(const Box&) const = default;
  bool isEmpty() const { return min.x > max.x; }
  double width() const { return max.x - min.x; }
  double height() const { return max.y - min.y; }
  double extent() const { return std::max(width(), height()); }
  Point centre() const { return lerp(min, max, 0.5); }
  Box grown(double margin) const { return {min - Point{margin, margin}, max + Point{margin, margin}}; }

  /// Counter-clockwise from `min`.
  std::array<Point, 4> corners() const { return {min, Point{max.x, min.y}, max, Point{min.x, max.y}}; }

  /// The largest absolute coordinate.
  double magnitude() const { return std::max({0.0, -min.x, -min.y, max.x, max.y}); }

  bool contains(Point p) const { return min.x <= p.x && p.x <= max.x && min.y <= p.y && p.y <= max.y; }
  bool contains(const Box& other) const { return contains(other.min) && contains(other.max); }
  bool meets(const Box& other) const {
    return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y && other.min.y <= max.y;
  }

  /// The point of the box nearest to `p`. Precondition: not empty.
  Point clamp(Point p) const { return {std::clamp(p.x, min.x, max.x), std::clamp(p.y, min.y, max.y)}; }

  void add(Point p) { add(Box{p, p}); }
  void add(const Box& other) {
    min = {std::min(min.x, other.min.x), std::min(min.y, other.min.y)};
    max = {std::max(max.x, other.max.x), std::max(max.y, other.max.y)};
  }
};

}  // namespace dcel
