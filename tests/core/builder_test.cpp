#include "support.hpp"

using namespace dcel;

namespace {

template <class IdType, class Step>
std::vector<Index> numbers(const Orbit<IdType, Step>& range) {
  std::vector<Index> result;
  for (const IdType id : range) result.push_back(id.index);
  return result;
}

}  // namespace

TEST_CASE("nothing at all is one unbounded face") {
  const Subdivision s = build({});
  requireSound(s);
  CHECK(stats(s) == Stats{0, 0, 1, 1, 0});
  CHECK(count(s.boundary(Face(0))) == 0);
}

TEST_CASE("boundaries run counter-clockwise, holes and vertex rings clockwise") {
  const Subdivision s = build(sampler());
  requireSound(s);
  CHECK(stats(s) == Stats{10, 8, 3, 1, 4});
  CHECK(numbers(s.boundary(Face(1))) == std::vector<Index>{0, 2, 4, 6, 14, 15});
  REQUIRE(s.holes(Face(1)).size() == 1);
  CHECK(numbers(s.cycle(s.holes(Face(1))[0])) == std::vector<Index>{9, 13, 11});
  CHECK(numbers(s.outgoing(Vertex(0))) == std::vector<Index>{0, 7, 14});
  CHECK(degree(s, Vertex(8)) == 0);
  CHECK(s.enclosingFace(Vertex(8)) == Face(1));
  CHECK(s.isolatedVertices(Face(0))[0] == Vertex(9));
  CHECK(area(s, Face(1)) == 59.5);
  CHECK(std::isinf(area(s, Face(0))));
}

TEST_CASE("vertex i is point i, and edge k gives half-edges 2k and 2k + 1") {
  const Graph graph = sampler();
  const Subdivision s = load(graph).subdivision;
  for (Index k = 0; k < graph.edges.size(); ++k) {
    CHECK(s.origin(Halfedge(2 * k)) == Vertex(graph.edges[k].from));
    CHECK(s.origin(Halfedge(2 * k + 1)) == Vertex(graph.edges[k].to));
  }
  for (const Vertex v : s.vertices()) CHECK(s.point(v) == graph.points[v.index]);
}

TEST_CASE("a hole that touches the outer boundary is part of it") {
  const Subdivision s = build(
      {{{0, 0}, {6, 0}, {6, 6}, {0, 6}, {3, 1}, {1, 3}}, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {4, 5}, {5, 0}}});
  requireSound(s);
  CHECK(count(s.boundary(Face(1))) == 7);
  CHECK(s.holes(Face(1)).empty());
  CHECK(boundedAreas(s) == std::vector<double>{4, 32});
}

TEST_CASE("an isthmus has one face on both sides") {
  Graph graph;
  addSquare(graph, {0, 0}, 6);
  addSquare(graph, {2, 2}, 2);
  graph.edges.push_back({0, 4});
  const Subdivision s = build(graph);
  requireSound(s);
  CHECK(s.face(Halfedge(16)) == s.face(Halfedge(17)));
  CHECK(count(s.boundary(Face(1))) == 10);
}

TEST_CASE("each of many nested rings is the hole of the next") {
  constexpr Index rings = 20'000;
  Graph graph;
  for (Index i = 1; i <= rings; ++i) addSquare(graph, Point{-1, -1} * i, 2.0 * i);
  const Subdivision s = build(graph);
  requireSound(s);
  for (Index i = 1; i <= rings; ++i) REQUIRE(area(s, Face(i)) == 8.0 * i - 4);
}

TEST_CASE("holes stacked above each other all lie in the face around them") {
  Graph graph;
  addSquare(graph, {-1, -1}, 1e5);
  for (int i = 0; i < 5000; ++i) addSquare(graph, {0, 2.0 * i}, 1);
  CHECK(build(graph).holes(Face(1)).size() == 5000);
}

TEST_CASE("the area of a sliver far from the origin is exact") {
  Graph graph;
  addRing(graph, {{0, 0}, {1e15, 1e15 + 1}, {1e15 - 1, 1e15}});
  CHECK(boundedAreas(build(graph)) == std::vector<double>{0.5});
}

TEST_CASE("the builder names what keeps a drawing from being plane") {
  const auto refusal = [](const Graph& graph) { return refusalOf([&] { build(graph); }); };
  CHECK(refusal({{{0, 0}, {2, 2}, {2, 0}, {0, 2}}, {{0, 1}, {2, 3}}}) ==
        "not-plane: Edge 0 (v0–v1) crosses edge 1 (v2–v3) at (1, 1).");
  checkMentions(refusal({{{0, 0}, {2, 2}, {1, 1}}, {{0, 1}}}), "v2 at (1, 1) lies inside edge 0");
  checkMentions(refusal({{{0, 0}, {0, 2}, {0, 1}, {0, 3}}, {{0, 1}, {2, 3}}}),
                "an end of edge 1 (v2–v3), lies inside edge 0");
  checkMentions(refusal({{{0, 0}, {0, 0}}, {}}), "v0 and v1 are both at (0, 0)");
  checkMentions(refusal({{{0, 0}, {1, 0}}, {{0, 1}, {1, 0}}}), "Edge 1 (v1–v0) repeats edge 0");
  checkMentions(refusal({{{0, 0}}, {{0, 0}}}), "no length");
  checkMentions(refusal({{{0, 0}}, {{0, 7}}}), "invalid: Edge 0 ends at vertex 7");
  checkMentions(refusal({{{0, std::nan("")}}, {}}), "limit: Vertex 0 is at (0, NaN)");
}

TEST_CASE("edges that leave a vertex one ulp apart are linked in their true order, in every direction") {
  for (const Point toward : {Point{3, 1}, Point{0, 3}, Point{-3, 1}, Point{0, -3}, Point{1, -3}}) {
    // Counter-clockwise, but listed out of order.
    Graph graph{{{0, 0}}, {}};
    for (const double step : {2, -1, 0, -2, 1})
      graph.edges.push_back({0, graph.addPoint(toward + perpendicular(toward) * (step * 0x1p-51))});
    const Subdivision s = build(graph);
    CHECK(collect(s.outgoing(Vertex(0))) ==
          std::vector{Halfedge(0), Halfedge(8), Halfedge(4), Halfedge(2), Halfedge(6)});
  }
}
