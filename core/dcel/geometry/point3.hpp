#pragma once

#include <cmath>

namespace dcel {

/// A point or a vector of space. All arithmetic rounds.
struct Point3 {
  double x = 0;
  double y = 0;
  double z = 0;

  friend bool operator==(const Point3&, const Point3&) = default;
};

inline Point3 operator+(const Point3& a, const Point3& b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
inline Point3 operator-(const Point3& a, const Point3& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
inline Point3 operator*(const Point3& a, double factor) { return {a.x * factor, a.y * factor, a.z * factor}; }
inline double dot(const Point3& a, const Point3& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline double length(const Point3& a) { return std::sqrt(dot(a, a)); }
inline Point3 lerp(const Point3& a, const Point3& b, double t) { return a + (b - a) * t; }

inline Point3 cross(const Point3& a, const Point3& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/// Zero stays zero.
inline Point3 normalized(const Point3& a) {
  const double size = length(a);
  return size > 0 ? a * (1 / size) : a;
}

}  // namespace dcel
