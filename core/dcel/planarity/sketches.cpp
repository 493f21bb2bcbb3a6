#include <algorithm>
#include <numbers>
#include <utility>

#include "dcel/planarity/sketch.hpp"

namespace dcel::planarity {
namespace {

std::vector<Index> hopsFrom(const Network& network, Index start) {
  std::vector<Index> hops(network.size(), noIndex);
  hops[start] = 0;
  std::vector<Index> queue{start};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Index w : network.neighbours[queue[i]]) {
      if (hops[w] != noIndex) continue;
      hops[w] = hops[queue[i]] + 1;
      queue.push_back(w);
    }
  }
  return hops;
}

/// A triangle pulls each of its corners towards the other two.
struct Web {
  std::array<Index, 3> corners;
  double pull = 1;
};

void settle(std::span<const Web> webs, const Groups& websAt, const std::vector<bool>& isFixed,
            std::vector<Point>& points) {
  for (Index v = 0; v < points.size(); ++v) {
    if (isFixed[v]) continue;
    Point sum;
    double total = 0;
    for (const Index corner : websAt[v]) {
      const auto& [corners, pull] = webs[corner / 3];
      sum = sum + (points[corners[(corner + 1) % 3]] + points[corners[(corner + 2) % 3]]) * pull;
      total += 2 * pull;
    }
    points[v] = sum * (1 / total);
  }
}

}  // namespace

std::vector<Point> stressSketch(const Network& network, Random& random) {
  struct Pair {
    Index a;
    Index b;
    Index hops;
  };
  std::vector<Pair> pairs;
  std::vector<Point> points;
  double widest = 1;
  for (Index a = 0; a < network.size(); ++a) {
    const std::vector<Index> hops = hopsFrom(network, a);
    for (Index b = 0; b < a; ++b) {
      pairs.push_back({a, b, hops[b]});
      std::swap(pairs.back(), pairs[random.below(sizeOf(pairs))]);
      widest = std::max<double>(widest, hops[b]);
    }
    points.push_back({random.unit(), random.unit()});
  }
  // Stochastic gradient descent, after Zheng, Pawar and Goodman.
  constexpr int rounds = 24;
  for (int round = 0; round < rounds; ++round) {
    const double rate = widest * widest * std::pow(0.03 / (widest * widest), round / (rounds - 1.0));
    for (const auto [a, b, hops] : pairs) {
      const double share = std::min(1.0, rate / hops / hops) / 2;
      const Point shift = normalized(points[b] - points[a]) * (share * (distance(points[a], points[b]) - hops));
      points[a] = points[a] + shift;
      points[b] = points[b] - shift;
    }
  }
  for (Point& p : points) p = rounded(p * unit);
  return points;
}

std::vector<Point> springSketch(const Network& network, const std::vector<std::vector<Index>>& faces) {
  std::vector<Point> points(network.size() + faces.size() - 1);
  std::vector<bool> isFixed(points.size());
  const double sides = sizeOf(faces[0]);
  const double turn = 2 * std::numbers::pi / sides;
  const double room = 1.6 * network.size() * unit * unit;
  const double radius = std::sqrt(room / (sides * std::sin(turn) / 2));
  for (double angle = 0; const Index v : faces[0]) {
    points[v] = Point{std::cos(angle), std::sin(angle)} * radius;
    isFixed[v] = true;
    angle += turn;
  }
  std::vector<Web> webs;
  for (Index f = 1; f < faces.size(); ++f) {
    for (Index previous = faces[f].back(); const Index v : faces[f])
      webs.push_back({{network.size() + f - 1, std::exchange(previous, v), v}});
  }
  const Groups websAt(sizeOf(points), 3 * sizeOf(webs), [&](Index i) { return webs[i / 3].corners[i % 3]; });
  for (int round = 0; round < 60; ++round) {
    for (int pass = 0; pass < (round == 0 ? 300 : 30); ++pass) settle(webs, websAt, isFixed, points);
    for (auto& [corners, pull] : webs) {
      const auto [a, b, c] = corners;
      const double area = std::abs(cross(points[b] - points[a], points[c] - points[a])) / 2;
      pull *= std::sqrt(std::sqrt(std::clamp(area * sizeOf(webs) / room, 0.1, 10.0)));
    }
  }
  points.resize(network.size());
  for (Point& p : points) p = rounded(p);
  return points;
}

}  // namespace dcel::planarity
