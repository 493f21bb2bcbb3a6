#include "model/seeded.hpp"

#include <algorithm>

#include "dcel/geometry/crossing.hpp"
#include "dcel/random.hpp"
#include "dcel/sort.hpp"
#include "dcel/topology/builder.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel::model {
namespace {

/// Up to `count` whole-numbered points in a field of 100 by `height`, at least `gap` apart.
std::vector<Point> scatter(Random& random, std::size_t count, Index height, double gap) {
  std::vector<Point> points;
  for (int attempt = 0; attempt < 400 && points.size() < count; ++attempt) {
    const Point p{static_cast<double>(random.below(100)), static_cast<double>(random.below(height))};
    const auto isNear = [&](Point q) { return dot(p - q, p - q) < gap * gap; };
    if (std::none_of(points.begin(), points.end(), isNear)) points.push_back(p);
  }
  return points;
}

/// Shortest first, offers `isWanted` the square of each edge's length that crosses no earlier one and grazes no point.
template <class IsWanted>
Graph joinGreedily(std::vector<Point> points, double clearance, IsWanted isWanted) {
  Graph graph{std::move(points), {}};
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
    const auto isGrazed = [&](Point p) { return liesBeside(p, graph.points[e.from], graph.points[e.to], clearance); };
    if (std::none_of(graph.edges.begin(), graph.edges.end(), crosses) &&
        std::none_of(graph.points.begin(), graph.points.end(), isGrazed) && isWanted(dot(along(e), along(e)))) {
      graph.edges.push_back(e);
    }
  }
  return graph;
}

/// Connected, with a cycle, and with room for each label.
bool suitsPractice(const Graph& graph) {
  const Subdivision s = build(graph);
  for (const Halfedge h : s.halfedges()) {
    const Point out = normalized(s.stretch(h).direction());
    const Point following = normalized(s.stretch(s.next(Subdivision::twin(h))).direction());
    if (degree(s, s.origin(h)) > 1 && dot(out, following) > 0.85) return false;
  }
  return countComponents(s) == 1 && s.faceCount() >= 3;
}

}  // namespace

Graph randomPlanar(Index seed) {
  Random random(seed);
  return joinGreedily(scatter(random, 20, 76, 15), 8,
                      [&](double square) { return square < 36 * 36 && random.below(5) != 0; });
}

Graph practiceGraph(Index seed) {
  Random random(seed);
  for (;;) {
    Graph graph = joinGreedily(scatter(random, 6, 76, 36), 18, [](double /*square*/) { return true; });
    // What is left out could be put back, so there is a face to split.
    if (graph.points.size() < 6 || graph.edges.size() < 8) continue;
    for (Index i = 0; i < graph.edges.size(); ++i) {
      if (random.below(2) == 0) std::swap(graph.edges[i].from, graph.edges[i].to);
      std::swap(graph.edges[i], graph.edges[random.below(i + 1)]);
    }
    graph.edges.resize(7);
    if (suitsPractice(graph)) return graph;
  }
}

Loaded fewSites(Index seed) {
  Random random(seed);
  Sites sites;
  sites.points = scatter(random, 9, 70, 24);
  return assemble(std::move(sites));
}

Loaded manySites(Index seed) {
  Random random(seed);
  Sites sites;
  while (sites.points.size() < 100'000) {
    const Point p{2 * random.unit() - 1, 2 * random.unit() - 1};
    if (dot(p, p) < 1) sites.points.push_back(p * 1000);
  }
  return assemble(std::move(sites));
}

}  // namespace dcel::model
