#include "oracle/cgal_peer.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

/// `unit` is the length that a step of CGAL's grid has in `s`.
void requireSameAs(const PeerResult& peer, const Subdivision& s, double unit) {
  requireSound(s);
  REQUIRE(stats(s).vertices == peer.vertices);
  REQUIRE(stats(s).unboundedFaces == peer.unboundedFaces);
  REQUIRE(s.edgeCount() == peer.edges);
  REQUIRE(s.faceCount() == peer.faces);
  std::size_t holes = 0;
  std::size_t isolated = 0;
  for (const Face f : s.faces()) {
    holes += s.holes(f).size();
    isolated += s.isolatedVertices(f).size();
  }
  REQUIRE(holes == peer.holes);
  REQUIRE(isolated == peer.isolatedVertices);
  const std::vector<double> areas = boundedAreas(s);
  for (std::size_t i = 0; i < areas.size(); ++i) {
    REQUIRE(areas[i] / (unit * unit) == doctest::Approx(peer.areas[i]).epsilon(1e-9));
  }
}

}  // namespace

TEST_CASE("drawings on small grids give CGAL's counts and areas, also when typed as decimals") {
  for (Index seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    Graph graph = randomDrawing(seed);
    const PeerResult peer = arrangeWithCgal(graph);
    requireSameAs(peer, load(graph).subdivision, 1);
    for (Point& p : graph.points) p = {(p.x + 137) / 10, (p.y - 59) / 10};
    requireSameAs(peer, load(graph).subdivision, 0.1);
  }
}

TEST_CASE("crowded grids give CGAL's counts and areas") {
  for (Index seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Graph graph = randomDrawing(random, 6 + 3 * seed, 300);
    requireSameAs(arrangeWithCgal(graph), load(graph).subdivision, 1);
  }
}

TEST_CASE("segments in general position give CGAL's counts and areas") {
  for (Index seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Graph graph;
    for (int i = 0; i < 60; ++i) {
      const Point from{random.unit(), random.unit()};
      addSegment(graph, from, {random.unit(), random.unit()});
    }
    requireSameAs(arrangeWithCgal(graph), load(graph).subdivision, 1);
  }
}

TEST_CASE("lines, rays and segments on small grids give CGAL's counts and areas, also when typed as decimals") {
  for (Index seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    Graph graph = randomUnboundedDrawing(seed);
    const PeerResult peer = arrangeWithCgal(graph);
    requireSameAs(peer, load(graph).subdivision, 1);
    const auto moved = [](Point p) { return Point{(p.x + 137) / 10, (p.y - 59) / 10}; };
    const auto tenth = [](Point p) { return Point{p.x / 10, p.y / 10}; };
    for (Point& p : graph.points) p = moved(p);
    for (Graph::Ray& ray : graph.rays) ray.direction = tenth(ray.direction);
    for (Graph::Line& line : graph.lines) line = {moved(line.anchor), tenth(line.direction)};
    requireSameAs(peer, load(graph).subdivision, 0.1);
  }
}

TEST_CASE("lines and rays in general position give CGAL's counts and areas") {
  for (Index seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const auto any = [&] { return Point{random.unit() - 0.5, random.unit() - 0.5}; };
    Graph graph;
    for (int i = 0; i < 15; ++i) {
      graph.lines.push_back({any(), any()});
      graph.rays.push_back({graph.addPoint(any()), any()});
      graph.edges.push_back({graph.addPoint(any()), graph.addPoint(any())});
    }
    requireSameAs(arrangeWithCgal(graph), load(graph).subdivision, 1);
  }
}
