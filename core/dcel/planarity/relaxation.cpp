#include <algorithm>

#include "dcel/planarity/sketch.hpp"

namespace dcel::planarity {
namespace {

constexpr double vertexGap = unit;
constexpr double edgeGap = 0.6 * unit;

double squared(double x) { return x * x; }

double crowding(double gap, double wanted) { return gap < wanted ? squared(wanted / std::max(gap, 0.01) - 1) : 0; }

double stretching(Point a, Point b) {
  const double excess = distance(a, b) / unit - 1;
  // Long edges cannot be avoided, and must not crush the rest.
  return 0.3 * (std::sqrt(1 + 4 * squared(excess)) - 1);
}

/// Exact. Precondition: the edges share no vertex.
bool meet(Point a, Point b, Point c, Point d) {
  return cross(b - a, c - a) * cross(b - a, d - a) <= 0 && cross(d - c, a - c) * cross(d - c, b - c) <= 0 &&
         Box::spanning(a, b).meets(Box::spanning(c, d));
}

void addGap(Flaws& flaws, Point p, Point a, Point b) {
  if (!Box::spanning(a, b).grown(edgeGap).contains(p)) return;
  if (cross(b - a, p - a) == 0 && Box::spanning(a, b).contains(p)) ++flaws.crossings;
  flaws.strain += crowding(distanceToSegment(p, a, b), edgeGap);
}

/// The records that a vertex or its edges can come near, as long as it stays in a box.
class Surroundings {
 public:
  Surroundings(const Network& network, std::span<const Point> points) : network_(network), points_(points) {}

  void gather(Index v, Box reach) {
    v_ = v;
    for (const Index w : network_.neighbours[v]) reach.add(points_[w]);
    reach = reach.grown(vertexGap);
    vertices_.clear();
    edges_.clear();
    for (Index w = 0; w < network_.size(); ++w) {
      if (w != v && reach.contains(points_[w])) vertices_.push_back(w);
    }
    for (const Graph::Edge e : network_.edges) {
      if (e.from != v && e.to != v && reach.meets(Box::spanning(points_[e.from], points_[e.to]))) edges_.push_back(e);
    }
    work += sizeOf(network_.edges) / 2.0 + 1;
  }

  /// Those that the vertex has a part in, if it were at `p`. Gives up once they are past `bound`.
  Flaws flawsAt(Point p, Flaws bound = {noIndex, 0}) {
    Flaws flaws;
    for (const Index w : network_.neighbours[v_]) flaws.strain += stretching(p, points_[w]);
    for (const Index w : vertices_) flaws.strain += crowding(distance(p, points_[w]), vertexGap);
    for (const auto [from, to] : edges_) addGap(flaws, p, points_[from], points_[to]);
    for (const Index w : network_.neighbours[v_]) {
      work += sizeOf(edges_) + sizeOf(vertices_);
      if (flaws > bound) break;
      for (const auto [from, to] : edges_)
        flaws.crossings += from != w && to != w && meet(p, points_[w], points_[from], points_[to]) ? 1 : 0;
      for (const Index other : vertices_) {
        if (other != w) addGap(flaws, points_[other], p, points_[w]);
      }
    }
    return flaws;
  }

  double work = 0;

 private:
  const Network& network_;
  std::span<const Point> points_;
  Index v_ = 0;
  std::vector<Index> vertices_;
  std::vector<Graph::Edge> edges_;
};

}  // namespace

Flaws flawsOf(const Network& network, std::span<const Point> points) {
  Surroundings near(network, points);
  Flaws total;
  for (Index v = 0; v < network.size(); ++v) {
    near.gather(v, {points[v], points[v]});
    const Flaws flaws = near.flawsAt(points[v]);
    total = {total.crossings + flaws.crossings, total.strain + flaws.strain};
  }
  return total;
}

void relax(const Network& network, std::vector<Point>& points, Random& random, double effort) {
  constexpr int trials = 5;
  Surroundings near(network, points);
  for (int calmRounds = 0; calmRounds < 12 && near.work < effort; ++calmRounds) {
    for (Index v = 0; v < network.size(); ++v) {
      Point middle;
      for (const Index w : network.neighbours[v]) middle = middle + points[w] * (1.0 / sizeOf(network.neighbours[v]));
      const Point start = points[v];
      const double stride = 2 + (2 * unit + distance(start, middle)) * squared(squared(random.unit()));
      const Box reach = Box::around(start, stride);
      near.gather(v, reach.grown(1));
      Flaws least = near.flawsAt(start);
      for (int trial = 0; trial < trials; ++trial) {
        const Point step = Point{2 * random.unit() - 1, 2 * random.unit() - 1} * stride;
        const Point p = rounded(reach.clamp(trial == 0 ? lerp(start, middle, random.unit()) : points[v] + step));
        const Flaws flaws = near.flawsAt(p, least);
        if (flaws >= least) continue;
        if (flaws.crossings < least.crossings || flaws.strain < least.strain - 1e-3) calmRounds = 0;
        least = flaws;
        points[v] = p;
      }
    }
  }
}

}  // namespace dcel::planarity
