#include "dcel/algorithms/noding.hpp"

#include "support.hpp"

using namespace dcel;

namespace {

Subdivision noded(const Graph& graph) {
  Subdivision s = load(graph).subdivision;
  requireSound(s);
  return s;
}

}  // namespace

TEST_CASE("noding reports each kind of change") {
  Graph graph;
  addSegment(graph, {0, 0}, {4, 0});
  addSegment(graph, {1, -1}, {1, 1});
  addSegment(graph, {2, 0}, {6, 0});
  addSegment(graph, {1, 1}, {1, -1});
  addSegment(graph, {9, 9}, {9, 9});
  graph.addPoint({6, 1e-14});
  const NodingReport report = node(graph).report;
  CHECK(report.crossings == 1);
  CHECK(report.junctions == 2);
  CHECK(report.overlaps == 1);
  CHECK(report.repeatedVertices == 3);
  CHECK(report.snappedVertices == 1);
  CHECK(report.repeatedEdges == 1);
  CHECK(report.zeroLengthEdges == 1);
  CHECK(stats(noded(graph)) == Stats{8, 6, 1, 1, 2});
}

TEST_CASE("the pieces of an edge keep its direction and place in the order") {
  const NodedGraph result = node({{{4, 0}, {0, 0}, {1, -1}, {1, 1}}, {{0, 1}, {2, 3}}});
  CHECK(result.graph.edges == std::vector<Graph::Edge>{{0, 4}, {4, 1}, {2, 4}, {4, 3}});
  CHECK(result.graph.points[4] == Point{1, 0});
}

TEST_CASE("a T-junction typed in decimals is one") {
  CHECK(stats(noded({{{0, 0}, {0.3, 0.9}, {1, 0}, {0.1, 0.3}}, {{0, 1}, {1, 2}, {2, 0}, {3, 2}}})) ==
        Stats{4, 5, 3, 1, 1});
}

TEST_CASE("a vertex a hair beside an upright edge touches it") {
  for (const double x : {0.1 + 0.2, 0.7 - 0.4}) {
    REQUIRE(x != 0.3);
    CHECK(stats(noded({{{0.3, 0}, {0.3, 1}, {x, 0.5}}, {{0, 1}}})) == Stats{3, 2, 1, 1, 1});
  }
}

TEST_CASE("what lies beyond the tolerance stays apart") {
  CHECK(stats(noded({{{0, 0}, {1, 0}, {0.5, 1e-11}, {1, 1e-11}}, {{0, 1}}})) == Stats{4, 1, 1, 1, 3});
}

TEST_CASE("a far outlier does not collapse a dense cluster") {
  Graph graph{{{1e9, 0}}, {}};
  for (int i = 0; i < 100; ++i) {
    for (int j = 0; j < 100; ++j) graph.addPoint({i * 0.01 + j * 1e-4, j * 0.01 + i * 1e-4});
  }
  CHECK(node(graph).graph.points.size() == graph.points.size());
}

TEST_CASE("a drawing means the same when scaled, moved or turned in floating point") {
  for (Index seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Graph graph = randomDrawing(seed);
    const Stats expected = stats(noded(graph));
    Random random(seed);
    const double angle = seed % 3 == 0 ? random.unit() * 7 : (seed % 3 - 1) * 1.5707963267948966;
    const Point axis = Point{std::cos(angle), std::sin(angle)} * std::pow(10.0, random.unit() * 40 - 20);
    const Point offset{random.unit() * 20, random.unit() * -20};
    Graph moved = graph;
    for (Point& p : moved.points) p = axis * (p.x + offset.x) + perpendicular(axis) * (p.y + offset.y);
    REQUIRE(stats(noded(moved)) == expected);
  }
}

TEST_CASE("thousands of segments through one point meet in one vertex") {
  Graph graph;
  const Point centre{1.0 / 3, 0.7};
  for (int i = 0; i < 3000; ++i) {
    const Point arm{std::cos(i * 0.001), std::sin(i * 0.001)};
    addSegment(graph, centre - arm, centre + arm * 1.5);
  }
  CHECK(stats(noded(graph)) == Stats{6001, 6000, 1, 1, 1});
}

TEST_CASE("knots at the scale of the tolerance end exactly valid") {
  for (Index seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const double spread = std::pow(10.0, -15 + 5 * random.unit());
    const auto near = [&](Point p) { return p + Point{random.unit(), random.unit()} * spread; };
    Graph graph;
    for (int i = 0; i < 25; ++i) {
      const Point from = near(seed % 2 == 0 ? Point{1, 1} : gridPoint(random, 2));
      addSegment(graph, from, near(seed % 4 == 0 ? Point{1, 1} : gridPoint(random, 3) * 0.5));
    }
    const NodedGraph result = node(graph);
    requireSound(build(result.graph));
    CHECK(result.report.rounds < 30);
    for (Index v = 0; v < graph.points.size(); ++v) {
      REQUIRE(distance(graph.points[v], result.graph.points[result.vertexOf[v]]) < 1e-10);
    }
  }
}

TEST_CASE("noding a noded graph changes nothing") {
  for (Index seed = 0; seed < 100; ++seed) {
    const Graph once = node(randomDrawing(seed)).graph;
    const NodedGraph twice = node(once);
    REQUIRE(twice.graph.points == once.points);
    REQUIRE(twice.graph.edges == once.edges);
  }
}
