#include "dcel/algorithms/tiling.hpp"

#include <algorithm>

#include "dcel/algorithms/triangulation.hpp"

namespace dcel {
namespace {

/// Counter-clockwise, in the order of `turnsBefore`.
constexpr std::array<Point, 4> compass{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

/// The outer boundary of a face, closed along infinity. Corners that are no vertex get ids past those of the vertices.
class Outline {
 public:
  Outline(const Subdivision& s, Face f) : s_(s) {
    if (!s.outer(f)) std::for_each(compass.begin(), compass.end(), [&](Point direction) { add({{}, direction}); });
    for (const Halfedge h : s.boundary(f)) {
      const Stretch edge = s.stretch(h);
      add(edge.from, edge.from.isFar() ? Vertex() : s.origin(h));
      if (!edge.to.isFar()) continue;
      if (edge.from.isFar()) add({edge.to.at});
      add(edge.to);
      addCompassBetween(edge.to, s.stretch(s.next(h)).from);
    }
    corners_.front().prev = sizeOf(corners_) - 1;
    corners_.back().next = 0;
  }

  std::span<const Corner> corners() const { return corners_; }

  Place placeOf(Vertex v) const {
    return v.index < s_.vertexBound() ? Place{s_.point(v)} : corners_[v.index - s_.vertexBound()].place;
  }

 private:
  void add(const Place& place, Vertex v = {}) {
    const Index here = sizeOf(corners_);
    corners_.push_back({v ? v : Vertex(s_.vertexBound() + here), place, here - 1, here + 1});
  }

  /// Keeps each side at infinity within a quarter turn, so that it passes outside everything finite.
  void addCompassBetween(const Place& leaving, const Place& returning) {
    const auto isAhead = [&](Point direction) { return turnsBefore(Point{}, leaving.toward, direction); };
    const auto isInTime = [&](Point direction) { return turnsBefore(Point{}, direction, returning.toward); };
    const bool goesPastStart = !circlesBefore(leaving, returning);
    for (const Point direction : compass) {
      if (isAhead(direction) && (goesPastStart || isInTime(direction))) add({{}, direction});
    }
    for (const Point direction : compass) {
      if (goesPastStart && isInTime(direction)) add({{}, direction});
    }
  }

  const Subdivision& s_;
  std::vector<Corner> corners_;
};

/// A side between opposite far corners runs through the finite plane, so it gets a corner there.
void addSplit(const Tile& tile, std::vector<Tile>& tiles) {
  for (std::size_t i = 0; i < 3; ++i) {
    const Place& a = tile[i];
    const Place& b = tile[(i + 1) % 3];
    if (!areOpposite(a.toward, b.toward)) continue;
    const double total = length(a.toward) + length(b.toward);
    const Place middle{a.at * (length(b.toward) / total) + b.at * (length(a.toward) / total)};
    addSplit({a, middle, tile[(i + 2) % 3]}, tiles);
    addSplit({middle, b, tile[(i + 2) % 3]}, tiles);
    return;
  }
  // What has no finite corner, or is a wedge between parallels, covers nothing of the plane.
  for (std::size_t i = 0; i < 3; ++i) {
    const Place& a = tile[i];
    const Place& b = tile[(i + 1) % 3];
    if (a.isFar() && b.isFar() && (tile[(i + 2) % 3].isFar() || turn(a.toward, b.toward) == 0)) return;
  }
  tiles.push_back(tile);
}

}  // namespace

std::vector<Tile> tileUnbounded(const Subdivision& s, Face f) {
  const Outline outline(s, f);
  Triangulator triangulator;
  std::vector<Tile> tiles;
  for (const Triangle& t : triangulator(s, f, outline.corners())) {
    addSplit({outline.placeOf(t[0]), outline.placeOf(t[1]), outline.placeOf(t[2])}, tiles);
  }
  return tiles;
}

}  // namespace dcel
