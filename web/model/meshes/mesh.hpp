#pragma once

#include <cstdint>
#include <vector>

#include "dcel/algorithms/colouring.hpp"
#include "dcel/geometry/point.hpp"
#include "model/scene.hpp"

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

  /// The items of one record.
  struct Run {
    Index first = 0;
    Index count = 0;
  };
  /// By id, for hiding what an edit has changed. Empty if that will not be needed.
  struct Runs {
    std::vector<Run> fills, lines, dots;
  } runs;

  /// Calls `add(id)` for those of the records that the scene still has, and notes which items each has added.
  template <class Ids, class Add>
  void addAll(const Scene& scene, const Ids& ids, Add add) {
    for (const auto id : ids) {
      if (!scene.subdivision().has(id)) continue;
      const Index first = itemCount(id);
      add(id);
      if (id.index < runsOf(id).size()) runsOf(id)[id.index] = {first, itemCount(id) - first};
    }
  }
  void keepRuns(const Scene& scene) {
    const Subdivision& s = scene.subdivision();
    if (scene.canFollow())
      runs = {std::vector<Run>(s.faceBound()), std::vector<Run>(s.edgeBound()), std::vector<Run>(s.vertexBound())};
  }

  void addFill(Point p, Face f, std::uint32_t look) { fills.push_back({narrow(p.x), narrow(p.y), f.index, look}); }
  static Line line(Point a, Point b) { return {narrow(a.x), narrow(a.y), narrow(b.x), narrow(b.y)}; }
  static Dot dot(Point p, double room, bool isIsolated) {
    return {narrow(p.x), narrow(p.y), narrow(std::min(room, 1e9)), isIsolated ? 1.0F : 0.0F};
  }

 private:
  Index itemCount(Face /*f*/) const { return sizeOf(fills); }
  Index itemCount(Edge /*e*/) const { return sizeOf(lines); }
  Index itemCount(Vertex /*v*/) const { return sizeOf(dots); }
  std::vector<Run>& runsOf(Face /*f*/) { return runs.fills; }
  std::vector<Run>& runsOf(Edge /*e*/) { return runs.lines; }
  std::vector<Run>& runsOf(Vertex /*v*/) { return runs.dots; }

  static float narrow(double value) { return static_cast<float>(value); }
};

}  // namespace dcel::model
