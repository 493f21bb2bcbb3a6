#include "dcel/algorithms/triangulation.hpp"

#include <set>

#include "support.hpp"

using namespace dcel;

namespace {

// If all triangles turn left and their sides cancel down to the face's boundary, they tile the face.
// Then no side crosses another, and since no vertex is left out there is no T-junction.
void requireTiling(const Subdivision& s, Face f, std::span<const Triangle> triangles) {
  std::set<std::pair<Vertex, Vertex>> sides;
  std::set<Vertex> used;
  for (const Triangle& t : triangles) {
    REQUIRE(orientation(s.point(t[0]), s.point(t[1]), s.point(t[2])) == 1);
    for (std::size_t i = 0; i < 3; ++i) REQUIRE(sides.emplace(t[i], t[(i + 1) % 3]).second);
    used.insert(t.begin(), t.end());
  }
  s.forEachHalfedgeOf(f, [&](Halfedge h) { REQUIRE(sides.erase({s.origin(h), s.target(h)}) == 1); });
  for (const auto& side : sides) REQUIRE(sides.contains({side.second, side.first}));
  for (const Vertex v : s.isolatedVertices(f)) REQUIRE(used.contains(v));
}

void requireAllTiled(const Subdivision& s) {
  Triangulator triangulator;
  for (const Face f : s.faces()) {
    if (isBounded(s, f)) requireTiling(s, f, triangulator(s, f));
  }
}

}  // namespace

TEST_CASE("a face with a hole, a dangling edge and an isolated vertex is tiled") {
  const Subdivision s = build(sampler());
  requireAllTiled(s);
  CHECK(Triangulator()(s, Face(1)).size() == 11);
}

TEST_CASE("vertices in the middle of a side give no flat triangle") {
  Graph graph;
  addRing(graph, {{0, 0}, {1, 0}, {2, 0}, {2, 1}, {2, 2}, {1, 2}, {0, 2}, {0, 1}});
  requireAllTiled(build(graph));
}

TEST_CASE("every face of a degenerate drawing is tiled") {
  for (Index seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    Graph graph = randomDrawing(seed);
    // A frame makes the outer face, with all its holes and trees, a bounded one.
    addSquare(graph, {-200, -200}, 500);
    Random random(seed);
    for (Index i = seed % 3 * 20; i > 0; --i) graph.addPoint(gridPoint(random, 12));
    requireAllTiled(load(graph).subdivision);
  }
}
