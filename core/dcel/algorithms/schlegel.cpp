#include "dcel/algorithms/schlegel.hpp"

#include <algorithm>
#include <numbers>
#include <optional>
#include <utility>

#include "dcel/error.hpp"
#include "dcel/geometry/conflicts.hpp"
#include "dcel/topology/builder.hpp"

namespace dcel {
namespace {

constexpr double diagramRadius = 10;

std::vector<Graph::Edge> edgesOf(const Solid& solid) {
  std::vector<Graph::Edge> edges;
  for (const std::vector<Index>& face : solid.faces) {
    for (std::size_t i = 0; i < face.size(); ++i) {
      if (const Index to = face[(i + 1) % face.size()]; face[i] < to) edges.push_back({face[i], to});
    }
  }
  return edges;
}

/// The least ratio of area to perimeter among the faces but `window`. Negative if one runs clockwise.
double narrowest(const Solid& solid, Index window, std::span<const Point> points) {
  double least = Box::infinity;
  for (Index f = 0; f < solid.faces.size(); ++f) {
    const std::vector<Index>& face = solid.faces[f];
    double area = 0;
    double perimeter = 0;
    for (std::size_t i = 0; i < face.size(); ++i) {
      const Point next = points[face[(i + 1) % face.size()]];
      area += cross(points[face[i]] - points[face[0]], next - points[face[0]]);
      perimeter += distance(points[face[i]], next);
    }
    if (f != window) least = std::min(least, perimeter > 0 ? area / perimeter : 0);
  }
  return least;
}

// The other faces are seen from inside, so the picture is mirrored to keep them counter-clockwise.
std::vector<Point> seenThrough(const Solid& solid, Index window, const Facet& facet, double eyeHeight) {
  const std::vector<Index>& face = solid.faces[window];
  const Point3 right = normalized(solid.vertices[face[0]] - solid.vertices[face[1]]);
  const Point3 up = cross(right, facet.normal);
  const double scale = diagramRadius / length(solid.vertices[face[0]] - facet.centre);
  std::vector<Point> points;
  points.reserve(solid.vertices.size());
  for (const Point3& p : solid.vertices) {
    const double nearness = eyeHeight / (eyeHeight - std::min(facet.height(p), 0.0));
    points.push_back(Point{dot(p - facet.centre, right), dot(p - facet.centre, up)} * (scale * nearness));
  }
  return points;
}

/// Of the eyes that see no other face from outside, takes the one that leaves the most room. Empty if there is none.
std::vector<Point> bestView(const Solid& solid, Index window, std::span<const Facet> facets) {
  const Facet& facet = facets[window];
  const double size = length(solid.vertices[solid.faces[window][0]] - facet.centre);
  double highest = 4 * size;
  for (const Facet& other : facets) {
    const double slope = dot(other.normal, facet.normal);
    if (&other != &facet && slope > 0) highest = std::min(highest, -other.height(facet.centre) / slope);
  }
  std::vector<Point> best;
  double most = 0;
  constexpr int steps = 32;
  for (int step = 1; step < steps && highest > 1e-6 * size; ++step) {
    std::vector<Point> points = seenThrough(solid, window, facet, highest * step / steps);
    if (const double room = narrowest(solid, window, points); room > most * 1.001) {
      most = room;
      best = std::move(points);
    }
  }
  return best;
}

/// Tutte's drawing, with face 0 outside. Conjugate gradients solve for both coordinates as one vector.
std::vector<Point> balanced(const Solid& solid, std::span<const Graph::Edge> edges) {
  const std::vector<Index>& outer = solid.faces[0];
  std::vector<Point> points(solid.vertices.size());
  for (std::size_t i = 0; i < outer.size(); ++i) {
    const double angle = std::numbers::pi * (2 * static_cast<double>(i) - 1) / static_cast<double>(outer.size());
    points[outer[i]] = Point{-std::sin(angle), -std::cos(angle)} * diagramRadius;
  }
  const auto pullOn = [&](const std::vector<Point>& at) {
    std::vector<Point> pull(at.size());
    for (const auto [a, b] : edges) {
      pull[a] = pull[a] + (at[b] - at[a]);
      pull[b] = pull[b] + (at[a] - at[b]);
    }
    for (const Index v : outer) pull[v] = {};
    return pull;
  };
  const auto product = [](const std::vector<Point>& a, const std::vector<Point>& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0, std::plus<>(),
                              [](Point p, Point q) { return dot(p, q); });
  };

  std::vector<Point> residual = pullOn(points);
  std::vector<Point> heading = residual;
  double error = product(residual, residual);
  for (std::size_t work = 0; error > 1e-26 && work < 500'000'000; work += edges.size()) {
    const std::vector<Point> change = pullOn(heading);
    const double step = -error / product(heading, change);
    for (std::size_t v = 0; v < points.size(); ++v) {
      points[v] = points[v] + heading[v] * step;
      residual[v] = residual[v] + change[v] * step;
    }
    const double before = std::exchange(error, product(residual, residual));
    for (std::size_t v = 0; v < points.size(); ++v) heading[v] = residual[v] + heading[v] * (error / before);
  }
  return points;
}

/// With short decimals where those will do.
std::optional<Subdivision> buildIfPlane(const Solid& solid, Index window, const Graph& graph) {
  for (const double steps : {1e3, 1e14}) {
    Graph rounded = graph;
    for (Point& p : rounded.points)
      p = flushedToZero({std::round(p.x * steps) / steps, std::round(p.y * steps) / steps});
    if (narrowest(solid, window, rounded.points) <= 20 / steps) continue;
    const Survey found = survey(rounded, 1);
    if (found.conflicts.empty()) return buildSwept(rounded, found.edgeBelow);
  }
  return std::nullopt;
}

}  // namespace

Subdivision schlegelDiagram(const Solid& solid) {
  const std::vector<Graph::Edge> edges = edgesOf(solid);
  std::vector<Facet> facets;
  facets.reserve(solid.faces.size());
  for (const std::vector<Index>& face : solid.faces) facets.push_back(Facet::of(face, solid.vertices));

  constexpr Index mostAttempts = 16;
  for (Index window = 0; window < std::min(sizeOf(facets), mostAttempts); ++window) {
    const Graph graph{bestView(solid, window, facets), edges};
    if (graph.points.empty()) continue;
    if (auto diagram = buildIfPlane(solid, window, graph)) return std::move(*diagram);
  }
  if (auto diagram = buildIfPlane(solid, 0, {balanced(solid, edges), edges})) return std::move(*diagram);
  throw Error("limit", "The faces of this solid differ too much in size to be drawn in the plane.");
}

}  // namespace dcel
