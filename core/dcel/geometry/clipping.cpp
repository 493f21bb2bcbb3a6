#include "dcel/geometry/clipping.hpp"

#include <array>

namespace dcel {
namespace {

struct Wall {
  double Point::*axis;
  double at;
  double inward;

  double depth(Point p) const { return (p.*axis - at) * inward; }
  bool admits(Point p) const { return depth(p) >= 0; }

  /// Measured from the nearer end, which keeps the precision of a close-up on a very long segment.
  Point cut(Point inside, Point outside) const {
    if (depth(inside) > -depth(outside)) std::swap(inside, outside);
    Point p = lerp(inside, outside, depth(inside) / (depth(inside) - depth(outside)));
    p.*axis = at;
    return p;
  }
};

std::array<Wall, 4> wallsOf(const Box& box) {
  return {
      {{&Point::x, box.min.x, 1}, {&Point::x, box.max.x, -1}, {&Point::y, box.min.y, 1}, {&Point::y, box.max.y, -1}}};
}

/// A point on the ray from `origin` from which on it stays well clear of the box.
Point beyond(Point origin, Point direction, const Box& box) {
  return origin + normalized(direction) * (2 * (distance(origin, box.centre()) + box.extent()));
}

}  // namespace

std::optional<std::pair<Point, Point>> clipSegment(Point a, Point b, const Box& box) {
  for (const Wall& wall : wallsOf(box)) {
    if (!wall.admits(a) && !wall.admits(b)) return std::nullopt;
    if (!wall.admits(a)) a = wall.cut(b, a);
    if (!wall.admits(b)) b = wall.cut(a, b);
  }
  return std::pair{a, b};
}

std::optional<std::pair<Point, Point>> clipEdge(const Stretch& edge, const Box& box) {
  const auto finite = [&](const Place& end) { return end.isFar() ? beyond(end.at, end.toward, box) : end.at; };
  return clipSegment(finite(edge.from), finite(edge.to), box);
}

std::vector<Point> clipTile(const std::array<Place, 3>& tile, const Box& box) {
  std::vector<Point> polygon;
  for (std::size_t i = 0; i < 3; ++i) {
    const Place& before = tile[(i + 2) % 3];
    const Place& here = tile[i];
    const Place& after = tile[(i + 1) % 3];
    if (!here.isFar()) {
      polygon.push_back(here.at);
      continue;
    }
    if (!before.isFar()) polygon.push_back(beyond(before.at, here.toward, box));
    if (!after.isFar()) {
      polygon.push_back(beyond(after.at, here.toward, box));
      continue;
    }
    // The side at infinity can span almost half a turn, so it needs a corner halfway.
    const Point from = normalized(here.toward);
    const Point to = normalized(after.toward);
    polygon.push_back(beyond(before.at, from + to + perpendicular(from - to), box));
  }
  return clipConvex(std::move(polygon), box);
}

std::vector<Point> clipConvex(std::vector<Point> polygon, const Box& box) {
  std::vector<Point> kept;
  for (const Wall& wall : wallsOf(box)) {
    kept.clear();
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Point a = polygon[i];
      const Point b = polygon[(i + 1) % polygon.size()];
      if (wall.admits(a)) kept.push_back(a);
      if (wall.admits(a) != wall.admits(b)) kept.push_back(wall.admits(a) ? wall.cut(a, b) : wall.cut(b, a));
    }
    polygon.swap(kept);
  }
  return polygon;
}

}  // namespace dcel
