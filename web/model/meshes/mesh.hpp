#pragma once

#include <cstdint>
#include <vector>

#include "dcel/algorithms/colouring.hpp"
#include "dcel/geometry/point.hpp"

namespace dcel::model {

/// What the shaders draw. Coordinates run from −1 to 1, which single precision can hold.
struct Mesh {
  struct FillVertex {
    float x, y;
    std::uint32_t face;
    std::uint32_t look;  // From the lowest byte up: the colour, and for a solid x and y of the normal, signed.
  };
  struct Line {
    float x1, y1, x2, y2;
  };
  struct Dot {
    float x, y;
    float room;
    float isIsolated;
  };

  std::vector<FillVertex> fills;  // Three for each triangle.
  std::size_t backdrop = 0;       // So many of those, at the start, lie under the others: the outer face.
  std::vector<Line> lines;
  std::vector<Line> sideLines;  // In another ink: Delaunay edges, or those at the back of a solid.
  std::vector<Dot> dots;
  std::vector<Dot> sites;

  void addFill(Point p, Face f, std::uint32_t look) { fills.push_back({narrow(p.x), narrow(p.y), f.index, look}); }
  static Line line(Point a, Point b) { return {narrow(a.x), narrow(a.y), narrow(b.x), narrow(b.y)}; }
  static Dot dot(Point p, double room, bool isIsolated) {
    return {narrow(p.x), narrow(p.y), narrow(std::min(room, 1e9)), isIsolated ? 1.0F : 0.0F};
  }

 private:
  static float narrow(double value) { return static_cast<float>(value); }
};

}  // namespace dcel::model
