#include <numbers>

#include "dcel/algorithms/delaunay.hpp"
#include "dcel/geometry/circles.hpp"
#include "dcel/io/document_writer.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

Stats statsOf(const std::vector<Point>& sites) {
  const Voronoi diagram = buildVoronoi({sites});
  requireSound(diagram.subdivision);
  for (const Face cell : diagram.sites.cells) REQUIRE(cell);
  return stats(diagram.subdivision);
}

/// Cuts the box with each other site's half-plane.
double cellAreaByClipping(const std::vector<Point>& sites, Point site, const Box& box) {
  std::vector<Point> cell{box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
  for (const Point other : sites) {
    const auto excess = [&](Point p) { return dot(p - lerp(site, other, 0.5), other - site); };
    std::vector<Point> kept;
    for (std::size_t i = 0; i < cell.size(); ++i) {
      const Point a = cell[i];
      const Point b = cell[(i + 1) % cell.size()];
      if (excess(a) <= 0) kept.push_back(a);
      if (excess(a) * excess(b) < 0) kept.push_back(lerp(a, b, excess(a) / (excess(a) - excess(b))));
    }
    cell = kept;
  }
  double twice = 0;
  for (std::size_t i = 2; i < cell.size(); ++i) twice += cross(cell[i - 1] - cell[0], cell[i] - cell[0]);
  return twice / 2;
}

}  // namespace

TEST_CASE("the circle test is exact one unit in the last place from the circle") {
  const Point a{1e9 + 5, 1e9};
  const Point b{1e9, 1e9 + 5};
  const Point c{1e9 - 4, 1e9 - 3};
  CHECK(sideOfCircle(a, b, c, {1e9 + 3, 1e9 - 4}) == 0);
  CHECK(sideOfCircle({5, 0}, {0, 5}, {-4, -3}, {std::nextafter(3.0, 0.0), -4}) == 1);
  CHECK(sideOfCircle({5, 0}, {0, 5}, {-4, -3}, {std::nextafter(3.0, 4.0), -4}) == -1);
  CHECK(circumcentre(a, b, c) == Point{1e9, 1e9});
  CHECK(circumcentre({-1e6, 0}, {1e6, 0}, {0, 1}) == Point{0, (1 - 1e12) / 2});
}

TEST_CASE("no sites, one, two, repeated and collinear ones have diagrams") {
  CHECK(statsOf({}) == Stats{0, 0, 1, 1, 0});
  CHECK(statsOf({{1, 2}, {1, 2}}) == Stats{0, 0, 1, 1, 0});
  CHECK(statsOf({{1, 1}, {2, 2}}) == Stats{0, 1, 2, 2, 1});
  CHECK(statsOf({{0, 0}, {3, 9}, {1, 3}, {3, 9}, {2, 6}}) == Stats{0, 3, 4, 4, 1});
}

TEST_CASE("cocircular sites share one vertex, also those of a rounded polygon") {
  CHECK(statsOf({{5, 0}, {3, 4}, {0, 5}, {-4, 3}, {-5, 0}, {0, -5}}) == Stats{1, 6, 6, 6, 1});
  for (const Index corners : {17U, 3000U}) {
    const double step = 2 * std::numbers::pi / corners;
    std::vector<Point> polygon(corners);
    for (Index i = 0; i < corners; ++i) polygon[i] = {3 + std::cos(i * step), std::sin(i * step)};
    const Stats found = statsOf(polygon);
    CHECK(found.faces == corners);
    CHECK(found.vertices <= 1 + corners / 1000);
  }
}

TEST_CASE("sites typed as decimals give the diagram of the whole numbers that they stand for") {
  std::vector<Point> inLine(40);
  for (Index i = 0; i < inLine.size(); ++i) inLine[i] = {i / 10.0, 3 * i / 10.0};
  CHECK(statsOf(inLine) == Stats{0, 39, 40, 40, 1});
  for (Index seed = 1; seed < 300; seed += 3) {
    CAPTURE(seed);
    std::vector<Point> sites = randomSites(seed);
    const Stats whole = statsOf(sites);
    for (Point& p : sites) p = {(3 * p.x - 4 * p.y + 7) / 10, (4 * p.x + 3 * p.y - 21) / 10};
    REQUIRE(statsOf(sites) == whole);
  }
}

TEST_CASE("sites that are almost in line have one cell each, however nearly") {
  for (Index seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const double noise = std::pow(10, -6.0 - random.below(11));
    const Point step = normalized(Point{random.unit(), random.unit()});
    std::vector<Point> sites(3 + random.below(30));
    for (Index i = 0; i < sites.size(); ++i) sites[i] = step * i + Point{random.unit(), random.unit()} * noise;
    REQUIRE(statsOf(sites).faces == sites.size());
  }
}

TEST_CASE("diagrams keep their shape at the ends of the range, and when sites nearly coincide") {
  for (const double scale : {0x1p-80, 0x1p80}) {
    std::vector<Point> sites = randomSites(7);
    const Stats plain = statsOf(sites);
    for (Point& p : sites) p = p * scale;
    CHECK(statsOf(sites) == plain);
  }
  CHECK(statsOf({{0, 0}, {9, 1}, {4, 8}, {4, 3}, {4 + 1e-13, 3}, {4, 3 + 1e-13}}).faces == 6);
}

TEST_CASE("in a box each cell has the area that clipping gives, wherever the sites are") {
  for (Index seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Point low = gridPoint(random, 10) * 0.5 - Point{1, 1};
    const Box box{low, low + gridPoint(random, 20) * 0.5 + Point{0.5, 0.5}};
    const std::vector<Point> sites = randomSites(seed);
    const Voronoi diagram = buildVoronoi({sites, box});
    requireSound(diagram.subdivision);
    REQUIRE(stats(diagram.subdivision).unboundedFaces == 1);
    for (Index i = 0; i < sites.size(); ++i) {
      const Face cell = diagram.sites.cells[i];
      REQUIRE((cell ? area(diagram.subdivision, cell) : 0) ==
              doctest::Approx(cellAreaByClipping(sites, sites[i], box)).epsilon(1e-9));
    }
  }
}

TEST_CASE("no site lies inside the circle of a Delaunay triangle") {
  for (Index seed = 0; seed < 100; ++seed) {
    const std::vector<Point> sites = randomSites(seed);
    const Subdivision s = load(delaunayGraph(sites)).subdivision;
    for (const Face f : s.faces()) {
      if (!s.outer(f)) continue;
      const std::vector<Halfedge> sides = collect(s.boundary(f));
      REQUIRE(sides.size() == 3);
      const auto corner = [&](std::size_t i) { return s.point(s.origin(sides[i])); };
      for (const Point p : sites) REQUIRE(sideOfCircle(corner(0), corner(1), corner(2), p) <= 0);
    }
  }
}

TEST_CASE("a saved diagram keeps its sites, cells and box") {
  const Loaded first = load(R"({"sites": [[1,1], [3,2], [1,1], [90,90]], "box": [0,0,4,4]})");
  CHECK(summarize(first.notes) == "Loading merged 1 repeated site.");
  const Loaded second = load(writeDocument(first, false));
  CHECK(second.sites.points == first.sites.points);
  CHECK(second.sites.cells == std::vector{Face(1), Face(2), Face(1), Face()});
  CHECK(second.sites.box.value_or(Box()).max == Point{4, 4});
  checkMentions(refusalOf([] { load(R"({"sites": [[1,1]], "box": [4,0,0,4]})"); }), "has no area");
  checkMentions(refusalOf([] { load(R"({"vertices": [], "edges": [], "sites": [[1,1,7]]})"); }), "no face 7");
}
