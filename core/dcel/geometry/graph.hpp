#pragma once

#include <span>
#include <vector>

#include "dcel/geometry/box.hpp"
#include "dcel/geometry/place.hpp"
#include "dcel/index.hpp"

namespace dcel {

/// Points and straight edges. Nothing is assumed: edges may cross, repeat or have no length.
/// Edges of all kinds are numbered together: the segments, then the rays, then the lines.
struct Graph {
  struct Edge {
    Index from;
    Index to;
    friend bool operator==(Edge, Edge) = default;
  };
  struct Ray {
    Index from;
    Point direction;
  };
  struct Line {
    Point anchor;
    Point direction;
  };

  std::vector<Point> points;
  std::vector<Edge> edges;
  std::vector<Ray> rays = {};
  std::vector<Line> lines = {};

  Index edgeCount() const { return sizeOf(edges) + sizeOf(rays) + sizeOf(lines); }
  bool isBounded() const { return rays.empty() && lines.empty(); }

  /// `noIndex` stands for infinity.
  Edge ends(Index edge) const {
    if (edge < edges.size()) return edges[edge];
    return {edge - edges.size() < rays.size() ? rays[edge - edges.size()].from : noIndex, noIndex};
  }

  Stretch stretch(Index edge) const {
    if (edge < edges.size()) return {{points[edges[edge].from]}, {points[edges[edge].to]}};
    const std::size_t ray = edge - edges.size();
    if (ray < rays.size()) return Stretch::ray(points[rays[ray].from], rays[ray].direction);
    return Stretch::line(lines[ray - rays.size()].anchor, lines[ray - rays.size()].direction);
  }

  Index addPoint(Point p) {
    points.push_back(p);
    return sizeOf(points) - 1;
  }
};

/// Throws an Error unless every coordinate and the number of edges is within the limits, every end exists and
/// every direction is one.
/// Flushes tiny coordinates to zero.
void admit(Graph& graph);

/// The same for one point. The refusal begins with the other arguments, as in "Vertex 3 is at ".
void admit(Point& p, const char* what, Index number, const char* relation);

/// The refusal for a graph that has, or would get, more edges than the limit.
[[noreturn]] void refuseTooManyEdges();

/// Of the points and the anchors of lines.
Box boundsOf(const Graph& graph);

/// Sorts vertices as a sweep meets them, equal points by index. O(n log n).
void sortForSweep(std::span<Index> vertices, std::span<const Point> points);

/// For each edge, the first one with the same two ends, or the first ray or line that is the same set of points:
/// usually itself. O(vertices + segments), and O(n log n) in the unbounded edges.
std::vector<Index> firstOfEqualEdges(const Graph& graph);

}  // namespace dcel
