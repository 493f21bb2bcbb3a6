#include "model/gallery.hpp"

#include <algorithm>
#include <array>

#include "dcel/error.hpp"
#include "dcel/geometry/crossing.hpp"
#include "dcel/random.hpp"
#include "dcel/sort.hpp"

namespace dcel::model {
namespace {

void addRing(Graph& graph, std::initializer_list<Point> corners) {
  const Index first = sizeOf(graph.points);
  for (const Point corner : corners) {
    const Index v = graph.addPoint(corner);
    graph.edges.push_back({v, v + 1 < first + corners.size() ? v + 1 : first});
  }
}

Graph welcome(Index /*seed*/) {
  return {{{0, 0}, {10, -1}, {11, 8}, {1, 9}, {16, 0}, {17, 7}, {5, 2}, {8.5, 3}, {6.5, 6}, {3, 5.5}, {14, 5}},
          {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {1, 4}, {4, 5}, {5, 2}, {6, 7}, {7, 8}, {8, 6}, {3, 9}}};
}

Graph k4(Index /*seed*/) {
  return {{{0, 0}, {8, 0}, {4, 7}, {4, 2.5}}, {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}}};
}

Graph tree(Index /*seed*/) {
  return {{{0, 0}, {0, 3}, {-3, 5}, {3, 5}, {-6, 7}, {-2, 8}, {2, 8}, {6, 7}, {6, 3}},
          {{0, 1}, {1, 2}, {1, 3}, {2, 4}, {2, 5}, {3, 6}, {3, 7}, {3, 8}}};
}

Graph nestedHoles(Index /*seed*/) {
  Graph graph;
  addRing(graph, {{0, 0}, {22, 0}, {22, 16}, {0, 16}});
  addRing(graph, {{2.5, 2.5}, {14, 2.5}, {14, 13.5}, {2.5, 13.5}});
  addRing(graph, {{5, 5}, {11.5, 5}, {8, 11}});
  addRing(graph, {{16, 5}, {20, 5}, {18, 11}});
  return graph;
}

Graph isthmus(Index /*seed*/) {
  Graph graph;
  addRing(graph, {{0, 0}, {12, 0}, {12, 9}, {0, 9}});
  addRing(graph, {{4.5, 3}, {9, 3}, {9, 6.5}, {4.5, 6.5}});
  graph.edges.push_back({0, 4});
  return graph;
}

Graph wheel(Index /*seed*/) {
  Graph graph;
  addRing(graph, {{10, 0}, {7, 7}, {0, 10}, {-7, 7}, {-10, 0}, {-7, -7}, {0, -10}, {7, -7}});
  const Index hub = graph.addPoint({0, 0});
  for (Index v = 0; v < hub; ++v) graph.edges.push_back({hub, v});
  return graph;
}

/// Scatters whole-numbered points, then takes most of the short edges that cross no earlier one and graze no point.
Graph randomPlanar(Index seed) {
  Random random(seed);
  Graph graph;
  for (int attempt = 0; attempt < 400 && graph.points.size() < 20; ++attempt) {
    const Point p{static_cast<double>(random.below(100)), static_cast<double>(random.below(76))};
    const auto isNear = [&](Point q) { return dot(p - q, p - q) < 15 * 15; };
    if (std::none_of(graph.points.begin(), graph.points.end(), isNear)) graph.addPoint(p);
  }

  std::vector<Graph::Edge> pairs;
  for (Index a = 0; a < graph.points.size(); ++a) {
    for (Index b = 0; b < a; ++b) pairs.push_back({b, a});
  }
  const auto along = [&](Graph::Edge e) { return graph.points[e.to] - graph.points[e.from]; };
  sortBy(pairs, [&](Graph::Edge a, Graph::Edge b) { return dot(along(a), along(a)) < dot(along(b), along(b)); });

  const auto separates = [&](Graph::Edge line, Graph::Edge e) {
    const auto side = [&](Index v) {
      return orientation(graph.points[line.from], graph.points[line.to], graph.points[v]);
    };
    return side(e.from) * side(e.to) < 0;
  };
  for (const Graph::Edge e : pairs) {
    const auto crosses = [&](Graph::Edge other) { return separates(e, other) && separates(other, e); };
    const auto isGrazed = [&](Point p) { return liesBeside(p, graph.points[e.from], graph.points[e.to], 8); };
    if (dot(along(e), along(e)) < 36 * 36 && std::none_of(graph.edges.begin(), graph.edges.end(), crosses) &&
        std::none_of(graph.points.begin(), graph.points.end(), isGrazed) && random.below(5) != 0) {
      graph.edges.push_back(e);
    }
  }
  return graph;
}

constexpr std::array examples{
    Example{"welcome", "A bit of everything",
            "Pick an arrow, then press play (or Space) to watch next go round its face.", welcome},
    Example{"k4", "K4", "Four vertices, six edges and four faces: the outer face counts too.", k4},
    Example{"tree", "A tree", "A tree has one face. Going round it passes every edge twice.", tree},
    Example{"nested", "Nested holes", "Go round f1: first its outer boundary, then each of its holes.", nestedHoles},
    Example{"isthmus", "An isthmus", "h16 and its twin have the same face, so the square is no hole.", isthmus},
    Example{"wheel", "A wheel", "Pick the hub and go round it: twin, next, twin, next, …", wheel},
    Example{"random", "Random planar graph", "Another seed in Examples gives another graph.", randomPlanar, {}, true},
    Example{"states", "U.S. states", "Pick a state and press play.", nullptr, "maps/us-states.json"},
    Example{"counties", "U.S. counties", "Pick a county and press play.", nullptr, "maps/us-counties.json"},
};

}  // namespace

std::span<const Example> gallery() { return examples; }

const Example& findExample(std::string_view id) {
  for (const Example& example : examples) {
    if (example.id == id) return example;
  }
  throw Error("invalid", concat("There is no example called \"", shortened(id, 40), "\"."));
}

}  // namespace dcel::model
