#include <set>
#include <tuple>

#include "dcel/algorithms/noding.hpp"
#include "dcel/geometry/conflicts.hpp"
#include "dcel/geometry/sweep_status.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

using Found = std::multiset<std::tuple<Conflict::Kind, Index, Index>>;

bool straddles(const Segment& a, const Segment& b) {
  return orientation(a.left, a.right, b.left) * orientation(a.left, a.right, b.right) < 0;
}

bool isInside(Point p, const Segment& a) {
  return orientation(a.left, a.right, p) == 0 && precedes(a.left, p) && precedes(p, a.right);
}

Found byTryingAllPairs(const Graph& graph) {
  Found found;
  for (Index e = 0; e < graph.edges.size(); ++e) {
    const Segment a = Segment::between(graph.stretch(e).from.at, graph.stretch(e).to.at);
    for (Index v = 0; v < graph.points.size(); ++v) {
      if (isInside(graph.points[v], a)) found.emplace(Conflict::Kind::vertexOnEdge, v, e);
    }
    for (Index other = e + 1; other < graph.edges.size(); ++other) {
      const Segment b = Segment::between(graph.stretch(other).from.at, graph.stretch(other).to.at);
      const auto isOnBoth = [&](Point p) { return isInside(p, a) && isInside(p, b); };
      if (straddles(a, b) && straddles(b, a) && std::none_of(graph.points.begin(), graph.points.end(), isOnBoth)) {
        found.emplace(Conflict::Kind::crossing, e, other);
      }
    }
  }
  return found;
}

Found bySweeping(const Graph& graph) {
  Found found;
  for (const auto [kind, first, second] : survey(graph, noIndex).conflicts) found.emplace(kind, first, second);
  return found;
}

}  // namespace

TEST_CASE("the sweep finds each crossing and contact once, as trying all pairs does") {
  for (Index seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Graph drawing = randomDrawing(seed);
    // Tenths are not exact, so what was collinear is now a few ulps off.
    if (seed % 2 == 1) {
      for (Point& p : drawing.points) p = p * 0.1;
    }
    const Graph graph = weld(drawing).graph;
    REQUIRE(bySweeping(graph) == byTryingAllPairs(graph));
  }
}

TEST_CASE("paths that wander side by side have their crossings found too") {
  for (Index seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Graph paths;
    for (Index path = 0; path < 5; ++path) {
      Point at{0, 4.0 * path};
      for (Index last = paths.addPoint(at); at.x < 20; ++last) {
        at = at + Point{1.0 * random.below(4), random.below(5) - 2.0};
        paths.edges.push_back({last, paths.addPoint(at)});
      }
    }
    const Graph graph = weld(paths).graph;
    REQUIRE(bySweeping(graph) == byTryingAllPairs(graph));
  }
}

TEST_CASE("a bend within the tolerance of a level edge touches it, from above or below") {
  for (const double up : {1.0, -1.0}) {
    for (const double gap : {0.09, 0.11}) {
      Graph graph;
      graph.points = {{0, 0}, {9, 0}, {1, up}, {4, gap * up}, {8, up}};
      graph.edges = {{0, 1}, {2, 3}, {3, 4}};
      CHECK(node(graph, 0.1).report.junctions == (gap < 0.1 ? 1 : 0));
    }
  }
}

TEST_CASE("the sweep status keeps its order and finds slots through any insertions and removals") {
  Random random(3);
  SweepStatus status;
  std::set<Index> expected;
  for (int step = 0; step < 5000; ++step) {
    const Index item = random.below(200);
    const SweepStatus::Slot slot = status.lastWhere([&](Index other) { return other <= item; });
    if (expected.erase(item) == 1) {
      REQUIRE(status[slot] == item);
      status.erase(slot);
    } else {
      status.insertAfter(slot, item);
      expected.insert(item);
    }
  }
  std::vector<Index> items;
  for (auto slot = status.next(SweepStatus::end); slot != SweepStatus::end; slot = status.next(slot)) {
    items.push_back(status[slot]);
  }
  CHECK(items == std::vector<Index>(expected.begin(), expected.end()));
}

TEST_CASE("the sweep status stays shallow when items arrive in order") {
  SweepStatus status;
  SweepStatus::Slot last = SweepStatus::end;
  for (Index item = 0; item < 50'000; ++item) last = status.insertAfter(last, item);
  for (const Index wanted : {0U, 25'000U, 49'999U}) {
    int comparisons = 0;
    status.lastWhere([&](Index item) {
      ++comparisons;
      return item <= wanted;
    });
    CHECK(comparisons < 60);
  }
}
