#pragma once

#include <cmath>
#include <string>

#include "dcel/limits.hpp"
#include "dcel/text.hpp"

namespace dcel {

struct Point {
  double x = 0;
  double y = 0;

  friend bool operator==(Point a, Point b) { return a.x == b.x && a.y == b.y; }
};

/// The order in which a sweep meets points: by x, then by y.
inline bool precedes(Point a, Point b) { return a.x < b.x || (a.x == b.x && a.y < b.y); }

// These round. Decisions go through predicates.hpp.
inline Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
inline Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
inline Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
inline double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
inline double length(Point a) { return std::sqrt(dot(a, a)); }
inline double distance(Point a, Point b) { return length(b - a); }
inline Point lerp(Point a, Point b, double t) { return a + (b - a) * t; }

/// Bounds the cross product and its rounding error.
inline double crossSize(Point a, Point b) { return std::abs(a.x * b.y) + std::abs(a.y * b.x); }

/// `a` turned a quarter counter-clockwise.
inline Point perpendicular(Point a) { return {-a.y, a.x}; }

inline Point normalized(Point a) {
  const double size = length(a);
  return size > 0 ? a * (1 / size) : Point{1, 0};
}

inline double distanceToSegment(Point p, Point a, Point b) {
  if (dot(p - a, b - a) <= 0) return distance(p, a);
  if (dot(p - b, a - b) <= 0) return distance(p, b);
  return std::abs(cross(b - a, p - a)) / distance(a, b);
}

/// False for NaN too.
inline bool isInRange(double coordinate) { return std::abs(coordinate) <= limits::largestCoordinate; }
inline bool isInRange(Point p) { return isInRange(p.x) && isInRange(p.y); }

/// Magnitudes below the limit, and −0, become 0.
inline Point flushedToZero(Point p) {
  const auto flush = [](double value) { return std::abs(value) < limits::smallestCoordinate ? 0.0 : value; };
  return {flush(p.x), flush(p.y)};
}

inline std::string toText(Point p) { return concat("(", p.x, ", ", p.y, ")"); }

}  // namespace dcel
