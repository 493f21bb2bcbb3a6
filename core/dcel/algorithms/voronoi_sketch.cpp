#include "dcel/algorithms/voronoi_sketch.hpp"

#include <optional>
#include <utility>

#include "dcel/algorithms/parallels.hpp"
#include "dcel/error.hpp"

namespace dcel {
namespace {

Point middleOf(const Bisector& edge, std::span<const Point> sites) {
  return (sites[edge.left] + sites[edge.right]) * 0.5;
}

/// Where the line enters and leaves the box, exactly on its sides.
std::optional<std::pair<Point, Point>> chordOf(const Box& box, Point anchor, Point direction) {
  std::pair<double, double> steps{-Box::infinity, Box::infinity};
  std::pair<Point, Point> chord;
  for (const auto axis : {&Point::x, &Point::y}) {
    if (direction.*axis == 0) {
      if (box.clamp(anchor).*axis != anchor.*axis) return std::nullopt;
      continue;
    }
    for (const bool isEntry : {true, false}) {
      const double side = (isEntry == (direction.*axis > 0) ? box.min : box.max).*axis;
      const double step = (side - anchor.*axis) / direction.*axis;
      if (isEntry ? step <= steps.first : step >= steps.second) continue;
      (isEntry ? steps.first : steps.second) = step;
      ((isEntry ? chord.first : chord.second) = box.clamp(anchor + direction * step)).*axis = side;
    }
  }
  return steps.first < steps.second ? std::optional(chord) : std::nullopt;
}

void addSides(Graph& graph, const Box& box, double tolerance) {
  for (const Point corner : box.corners()) graph.addPoint(corner);
  for (Point& p : graph.points) {
    for (const Point corner : {box.min, box.max}) {
      if (std::abs(p.x - corner.x) <= tolerance) p.x = corner.x;
      if (std::abs(p.y - corner.y) <= tolerance) p.y = corner.y;
    }
  }
  for (const auto axis : {&Point::y, &Point::x}) {
    for (const Point corner : {box.min, box.max}) {
      std::vector<Index> side;
      for (Index v = 0; v < graph.points.size(); ++v) {
        if (graph.points[v].*axis == corner.*axis) side.push_back(v);
      }
      sortForSweep(side, graph.points);
      for (std::size_t i = 1; i < side.size(); ++i) graph.edges.push_back({side[i - 1], side[i]});
    }
  }
}

}  // namespace

Sketch sketchWhole(const Bisectors& all, std::span<const Point> sites) {
  Sketch sketch{{all.vertices, {}}, {}};
  for (const Point p : all.vertices) {
    if (isInRange(p)) continue;
    throw Error("limit",
                concat("The diagram has a vertex at ", p, ", but coordinates must be within ±1e30. Give a box."));
  }
  std::vector<const Bisector*> rays;
  std::vector<const Bisector*> lines;
  for (const Bisector& edge : all.edges) {
    const auto [from, to] = edge.ends;
    if (from != noIndex && to != noIndex) {
      sketch.graph.edges.push_back(edge.ends);
      sketch.bisectors.push_back(&edge);
      continue;
    }
    // A power of two brings the direction within the limits and does not turn it.
    const double size = std::max(std::abs(edge.direction.x), std::abs(edge.direction.y));
    const Point direction =
        flushedToZero(edge.direction * (size > 1e9 || size < 1e-9 ? std::ldexp(1.0, -std::ilogb(size)) : 1));
    if (from == to) {
      sketch.graph.lines.push_back({middleOf(edge, sites), direction});
    } else {
      sketch.graph.rays.push_back(to == noIndex ? Graph::Ray{from, direction} : Graph::Ray{to, Point{} - direction});
    }
    (from == to ? lines : rays).push_back(&edge);
  }
  sketch.bisectors.insert(sketch.bisectors.end(), rays.begin(), rays.end());
  sketch.bisectors.insert(sketch.bisectors.end(), lines.begin(), lines.end());
  // Rounding can make rays converge that do not.
  snapDirections(sketch.graph, 1e-14);
  return sketch;
}

Sketch sketchInBox(const Bisectors& all, std::span<const Point> sites, const Box& box, double tolerance) {
  Sketch sketch;
  Graph& graph = sketch.graph;
  std::vector<Index> kept;
  kept.reserve(all.vertices.size());
  for (const Point p : all.vertices) kept.push_back(box.contains(p) ? graph.addPoint(p) : noIndex);

  for (const Bisector& edge : all.edges) {
    const auto [from, to] = edge.ends;
    Graph::Edge ends{from == noIndex ? from : kept[from], to == noIndex ? to : kept[to]};
    if (ends.from == noIndex || ends.to == noIndex) {
      const auto chord = chordOf(box, middleOf(edge, sites), edge.direction);
      if (!chord) continue;
      const Point halfway = lerp(chord->first, chord->second, 0.5);
      const auto lead = [&, &bisector = edge](Index v) {
        return v == noIndex || kept[v] != noIndex ? 0 : dot(all.vertices[v] - halfway, bisector.direction);
      };
      if (lead(from) > 0 || lead(to) < 0) continue;
      if (ends.from == noIndex) ends.from = graph.addPoint(chord->first);
      if (ends.to == noIndex) ends.to = graph.addPoint(chord->second);
    }
    graph.edges.push_back(ends);
    sketch.bisectors.push_back(&edge);
  }

  addSides(graph, box, tolerance);
  return sketch;
}

}  // namespace dcel
