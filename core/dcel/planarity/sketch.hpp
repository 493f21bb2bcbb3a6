#pragma once

#include <compare>

#include "dcel/planarity/boost_planar.hpp"
#include "dcel/random.hpp"

namespace dcel::planarity {

/// The length that edges strive for. Coordinates are whole numbers below 2^25, so that cross products are exact.
inline constexpr double unit = 100;

/// A graph without coordinates. The functions below need it to be connected.
struct Network {
  Network(Index vertexCount, std::vector<Graph::Edge> all) : edges(std::move(all)), neighbours(vertexCount) {
    for (const auto [from, to] : edges) {
      neighbours[from].push_back(to);
      neighbours[to].push_back(from);
    }
  }

  Index size() const { return sizeOf(neighbours); }

  std::vector<Graph::Edge> edges;
  std::vector<std::vector<Index>> neighbours;
};

/// How bad a drawing is: first by its crossings, then by uneven edges and narrow gaps.
struct Flaws {
  std::size_t crossings = 0;  // Touching counts too.
  double strain = 0;

  friend auto operator<=>(const Flaws&, const Flaws&) = default;
};

inline Point rounded(Point p) { return {std::round(p.x), std::round(p.y)}; }

// First sketches, from sketches.cpp. Either may have crossings.

/// Distances in the plane follow those in the graph. O(vertices²).
std::vector<Point> stressSketch(const Network& network, Random& random);

/// After Tutte, with the first face on a circle, and weights that even out the areas.
std::vector<Point> springSketch(const Network& network, const std::vector<std::vector<Index>>& faces);

// From relaxation.cpp.

/// O(edges²) comparisons of boxes.
Flaws flawsOf(const Network& network, std::span<const Point> points);

/// Moves one vertex at a time to where the flaws are less, so that a plane drawing stays plane. `effort` counts
/// comparisons of two edges.
void relax(const Network& network, std::vector<Point>& points, Random& random, double effort);

}  // namespace dcel::planarity
