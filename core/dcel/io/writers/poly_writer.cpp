#include "dcel/algorithms/triangulation.hpp"
#include "dcel/io/writers/parts.hpp"
#include "dcel/topology/measures.hpp"
#include "dcel/topology/numbering.hpp"

namespace dcel {
namespace {

/// The middle of its largest triangle.
Point pointInside(const Subdivision& s, Face f) {
  Point middle;
  double largest = -1;
  Triangulator triangulator;
  for (const Triangle& t : triangulator(s, f)) {
    const double size = cross(s.point(t[1]) - s.point(t[0]), s.point(t[2]) - s.point(t[0]));
    if (size > largest) middle = (s.point(t[0]) + s.point(t[1]) + s.point(t[2])) * (1.0 / 3);
    largest = std::max(largest, size);
  }
  return middle;
}

}  // namespace

Written writePoly(const Subdivision& s) {
  const Graph graph = Flattened(s).graph;
  std::string text = concat(graph.points.size(), " 2 0 0\n");
  for (Index v = 0; v < graph.points.size(); ++v)
    text += concat(v + 1, " ", graph.points[v].x, " ", graph.points[v].y, "\n");
  text += concat(graph.edges.size(), " 0\n");
  for (Index e = 0; e < graph.edges.size(); ++e)
    text += concat(e + 1, " ", graph.edges[e].from + 1, " ", graph.edges[e].to + 1, "\n");
  std::string holes;
  Index count = 0;
  for (const Face f : s.faces()) {
    if (!s.label(f).isGap || !isBounded(s, f)) continue;
    const Point p = pointInside(s, f);
    holes += concat(++count, " ", p.x, " ", p.y, "\n");
  }
  return {concat(text, count, "\n", holes)};
}

}  // namespace dcel
