#include "dcel/algorithms/delaunay.hpp"
#include "dcel/io/document_writer.hpp"
#include "location_support.hpp"

using namespace dcel;

namespace {

Subdivision randomTriangles(Index sites) {
  Random random(sites);
  std::vector<Point> points(sites);
  for (Point& p : points) p = {random.unit(), random.unit()};
  return build(delaunayGraph(points));
}

}  // namespace

TEST_CASE("a ray shot upward hits the first vertex or edge") {
  const Subdivision s = build(sampler());
  CHECK(shootUp(s, {5, 1}) == Location{.edge = Edge(4)});
  CHECK(shootUp(s, {5, 4}) == Location{.vertex = Vertex(6)});
  CHECK(shootUp(s, {1, 2}) == Location{.vertex = Vertex(8)});
  CHECK(shootUp(s, {0, -1}) == Location{.vertex = Vertex(0)});
  CHECK(shootUp(s, {9, 0}) == Location());
  Locator locator(s);
  CHECK(locateByAll(locator, {5, 5}) == Location{.face = Face(2)});
  CHECK(locateByAll(locator, {1, 0.5}) == Location{.edge = Edge(7)});
  CHECK(locateByAll(locator, {-2, 3}) == Location{.vertex = Vertex(9)});
  CHECK(locateByAll(locator, {1e30, -1e30}) == Location{.face = Face(0)});
}

TEST_CASE("all methods agree on degenerate grids, between random edits") {
  for (Index seed = 0; seed < 160; ++seed) {
    Random random(seed);
    Document document(load(seed % 2 == 0 ? randomUnboundedDrawing(seed) : randomDrawing(random, 7, seed % 12)));
    for (int round = 0; round < 20; ++round) {
      INFO("seed ", seed, ", round ", round);
      document.locator().seed = seed;
      document.locator().degreeBound = 6 + seed % 8;
      for (int query = 0; query < 12; ++query)
        locateByAll(document.locator(), awkwardPoint(document.loaded().subdivision, random));
      editAtRandom(document, random);
    }
  }
}

TEST_CASE("all methods agree at any scale, and where a cluster crowds the grid") {
  for (const auto& [scale, shift] : {std::pair{1e-25, 0.0}, {1e28, 0.0}, {1e-3, 1e6}, {1.0, 0.0}}) {
    Random random(3);
    Graph graph = randomDrawing(random, 12, 80);
    if (scale == 1) graph.addPoint({1e9, 1e9});
    for (Point& p : graph.points) p = p * scale + Point{shift, shift};
    const Subdivision s = load(graph).subdivision;
    Locator locator(s);
    for (int query = 0; query < 1000; ++query) locateByAll(locator, awkwardPoint(s, random));
  }
}

TEST_CASE("auto turns to the trapezoidal map only where the grid has cost as much") {
  for (const bool hasOutlier : {false, true}) {
    Document document({randomTriangles(400), {}});
    if (hasOutlier) document.edit([](Editor& editor) { return editor.addIsolatedVertex({1e6, 1e6}); });
    Random random(1);
    for (int query = 0; query < 1000; ++query) document.locator().locate({random.unit(), random.unit()});
    CHECK(document.locator().hasBuilt(Method::trapezoid) == hasOutlier);
  }
}

TEST_CASE("the trapezoidal map takes and loses edges without being rebuilt") {
  Document document({randomTriangles(1000), {}});
  const Subdivision& s = document.loaded().subdivision;
  Random random(2);
  for (int round = 0; round < 200; ++round) {
    const std::size_t before = document.locator().trapezoids().nodes().size();
    document.edit([&](Editor& editor) {
      return round % 2 == 1 ? editor.history.undo()
                            : static_cast<bool>(editor.joinFace(Halfedge(random.below(s.halfedgeBound()))));
    });
    REQUIRE(document.locator().hasBuilt(Method::trapezoid));
    const TrapezoidalMap& map = document.locator().trapezoids();
    REQUIRE(map.nodes().size() - before < 200);
    REQUIRE(map.trapezoidCount() == s.vertexCount() + s.edgeCount() + 1);
  }
}

TEST_CASE("tests grow like log n, and both hierarchies like n") {
  for (const Index sites : {334U, 10'000U}) {
    const Subdivision s = randomTriangles(sites);
    Locator locator(s);
    Random random(1);
    std::array<double, 2> tests{};
    for (int query = 0; query < 200; ++query) {
      const Point p{random.unit(), random.unit()};
      tests[0] += static_cast<double>(locator.countTests(p, Method::trapezoid)) / 200;
      tests[1] += static_cast<double>(locator.countTests(p, Method::kirkpatrick)) / 200;
    }
    CHECK(std::max(tests[0], tests[1]) < 3 * std::log2(s.edgeCount()));
    CHECK(locator.trapezoids().nodes().size() < 8 * std::size_t{s.edgeCount()});
    CHECK(locator.hierarchy().cells().size() + locator.hierarchy().linkCount() < 8 * std::size_t{s.edgeCount()});
  }
}

TEST_CASE("each level of Kirkpatrick's hierarchy is a triangulation, and drops its guaranteed share") {
  const Subdivision s = randomTriangles(300);
  for (const Index bound : {6U, 9U, 11U, 32U}) {
    const KirkpatrickHierarchy hierarchy(s, bound);
    const auto [numerator, denominator] = hierarchy.guaranteedShare();
    const std::span<const KirkpatrickHierarchy::Level> levels = hierarchy.levels();
    for (std::size_t i = 1; i < levels.size(); ++i) {
      CHECK(levels[i].triangles == 2 * levels[i].sites + 1);
      CHECK((levels[i - 1].sites - levels[i].sites) * denominator >= levels[i - 1].sites * numerator);
    }
    for (Index cell = 0; cell < hierarchy.cells().size(); ++cell) REQUIRE(hierarchy.causesOf(cell).size() <= bound);
    if (bound == 9) CHECK((numerator == 2 && denominator == 35));
  }
  checkMentions(refusalOf([&] { KirkpatrickHierarchy(s, 5).levels(); }), "from 6 to 32");
}

TEST_CASE("triangulating is one edit that leaves only triangles, and keeps areas and names") {
  for (Index seed = 0; seed < 200; ++seed) {
    Subdivision s = load(seed % 4 == 0 ? randomUnboundedDrawing(seed) : randomDrawing(seed)).subdivision;
    std::vector<double> areas;
    for (const Face f : s.faces()) {
      areas.push_back(area(s, f));
      s.setLabel(f, s.addLabel({toText(f), {}}));
    }
    const std::string before = writeDocument(s);
    Editor editor(s);
    triangulate(editor);
    requireSound(s);
    for (const Face f : s.faces()) {
      if (!isBounded(s, f)) continue;
      REQUIRE(count(s.boundary(f)) + s.holes(f).size() + s.isolatedVertices(f).size() == 3);
      areas[s.labelId(f).index] -= area(s, f);
    }
    for (const double left : areas) REQUIRE((std::isinf(left) || std::abs(left) < 1e-9));
    editor.history.undo();
    REQUIRE(writeDocument(s) == before);
  }
}

TEST_CASE("a ray tells apart edges that are a few ulps above one another") {
  Graph graph;
  for (const double step : {3, 0, 4, 1, 2})
    graph.edges.push_back({graph.addPoint({-1, -1 + step * 0x1p-51}), graph.addPoint({1, 1 + step * 0x1p-51})});
  const Subdivision s = build(graph);
  CHECK(shootUp(s, {0.5, -7}) == Location{.edge = Edge(1)});
  CHECK(shootUp(s, {0.5, 0.5 + 0x1p-52}) == Location{.edge = Edge(3)});
  CHECK(shootUp(s, {0.5, 0.5 + 5 * 0x1p-52}) == Location{.edge = Edge(0)});
  CHECK(locateByScan(s, {0.5, 0.5 + 0x1p-50}) == Location{.edge = Edge(4)});
}

TEST_CASE("many points are answered in the order given") {
  const Subdivision s = randomTriangles(300);
  Locator locator(s);
  Random random(2);
  std::vector<Point> points;
  std::vector<Face> expected;
  for (const std::size_t count : {0U, 1U, 500U}) {
    while (points.size() < count) {
      points.push_back({1.2 * random.unit() - 0.1, random.unit()});
      expected.push_back(locateByScan(s, points.back()).face);
    }
    CHECK(locator.facesAt(points) == expected);
  }
}
