#include "dcel/geometry/curves.hpp"

#include <algorithm>

#include "dcel/geometry/box.hpp"

namespace dcel {
namespace {

constexpr std::size_t pieces = 36;

std::vector<Point> evenlySpaced(std::span<const Point> path) {
  double total = 0;
  for (std::size_t i = 1; i < path.size(); ++i) total += distance(path[i - 1], path[i]);
  std::vector<Point> points{path.front()};
  double covered = 0;
  for (std::size_t i = 1; i < path.size(); ++i) {
    const double leg = distance(path[i - 1], path[i]);
    while (points.size() < pieces) {
      const double ahead = total * static_cast<double>(points.size()) / pieces - covered;
      if (ahead >= leg) break;
      points.push_back(lerp(path[i - 1], path[i], ahead / leg));
    }
    covered += leg;
  }
  points.push_back(path.back());
  return points;
}

/// Evens out the bending, which unlike averaging does not pull a curve in. The first two points and the last stay.
void relax(std::vector<Point>& points) {
  std::vector<Point> bends(points.size());
  for (int round = 0; round < 12; ++round) {
    for (std::size_t i = 1; i + 1 < points.size(); ++i) bends[i] = points[i - 1] + points[i + 1] - points[i] * 2;
    for (std::size_t i = 2; i + 1 < points.size(); ++i)
      points[i] = points[i] - (bends[i - 1] + bends[i + 1] - bends[i] * 2) * 0.1;
  }
}

/// How near the path comes to a corner of a wall. 0 if it crosses one.
double clearanceOf(std::span<const Point> path, std::span<const Stretch> walls) {
  double least = Box::infinity;
  for (const Stretch& wall : walls) {
    const bool isStart = distanceToEdge(path[0], wall) < 1e-6 * distance(path[0], path[1]);
    for (std::size_t i = 1; i < path.size(); ++i) {
      if (!(isStart && i == 1) && crossProperly({{path[i - 1]}, {path[i]}}, wall)) return 0;
      if (!wall.from.isFar()) least = std::min(least, distanceToSegment(wall.from.at, path[i - 1], path[i]));
    }
  }
  return least;
}

}  // namespace

std::vector<Point> ironed(std::vector<Point> path, Point leaving, std::span<const Stretch> walls) {
  const double wanted = 0.8 * clearanceOf(path, walls);
  std::vector<Point> points = evenlySpaced(path);
  if (points.size() <= pieces) return path;
  points[1] = points[0] + leaving * distance(points[0], points[1]);
  for (int times = 1; times <= 16; times *= 2) {
    for (int i = 0; i < times; ++i) relax(points);
    const double clearance = clearanceOf(points, walls);
    if (clearance > 0 && clearance >= wanted) path = points;
  }
  return path;
}

}  // namespace dcel
