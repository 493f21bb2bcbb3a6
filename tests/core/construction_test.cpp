#include "dcel/algorithms/construction.hpp"

#include "dcel/io/document_writer.hpp"
#include "dcel/io/load.hpp"
#include "dcel/topology/census.hpp"
#include "dcel/topology/editing/editor.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

using Move = Construction::Move;
using Start = Construction::Start;

Subdivision startOf(Subdivision s, const Construction& construction) {
  for (auto write = construction.writes.rbegin(); write != construction.writes.rend(); ++write)
    s.replay(write->inverse());
  return s;
}

/// Makes the step by the operation that it names, on a copy.
Stats afterOperation(Subdivision s, const Subdivision& goal, const Construction::Step& step) {
  Editor editor(s);
  const Vertex from = step.halfedge ? goal.origin(step.halfedge) : Vertex();
  const Vertex to = step.halfedge ? goal.target(step.halfedge) : Vertex();
  if (step.move == Move::addIsolated) editor.addIsolatedVertex(goal.point(step.vertex));
  if (step.move == Move::connect) editor.connect(from, to);
  if (step.move == Move::addVertexAt) editor.addVertexAt(cornerFor(s, from, {goal.point(to)}), goal.point(to));
  if (step.move == Move::splitFace) editor.splitFace(cornerFor(s, from, {goal.point(to)}), to);
  return stats(s);
}

void requireBuilds(const Subdivision& goal, Start start) {
  const Construction construction = construct(goal, start);
  Subdivision s = startOf(goal, construction);
  REQUIRE(s.edgeCount() == (start == Start::oneEdge ? 1 : 0));
  REQUIRE(s.vertexCount() <= 2 * s.edgeCount());
  std::size_t made = 0;
  for (const Construction::Step& step : construction.steps) {
    const Index faces = s.faceCount();
    const Stats expected = goal.infiniteVertex() ? Stats() : afterOperation(s, goal, step);
    while (made < step.end) s.replay(construction.writes[made++]);
    requireSound(s);
    REQUIRE((step.move == Move::splitFace) == (s.faceCount() > faces));
    if (!goal.infiniteVertex()) REQUIRE(stats(s) == expected);
    if (start == Start::oneEdge)
      REQUIRE((stats(s).components == 1 && (step.move == Move::addVertexAt || step.move == Move::splitFace)));
  }
  REQUIRE(writeDocument(s) == writeDocument(goal));
}

}  // namespace

TEST_CASE("any plane graph arises from nothing, and a connected one from an edge, soundly at every step") {
  std::size_t connected = 0;
  for (Index seed = 0; seed < 160; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Subdivision s = load(seed % 2 == 0 ? randomUnboundedDrawing(seed) : randomDrawing(random, 4, 6)).subdivision;
    if (s.edgeCount() > 60) continue;
    requireBuilds(s, Start::nothing);
    if (stats(s).components > 1) continue;
    requireBuilds(s, Start::oneEdge);
    ++connected;
  }
  CHECK(connected > 20);
}

TEST_CASE("only a connected graph with an edge can be built from one") {
  checkMentions(refusalOf([] { construct(build(sampler()), Start::oneEdge); }), "has 4 components");
  checkMentions(refusalOf([] { construct(build({{{0, 0}}, {}}), Start::oneEdge); }), "no edge");
}

TEST_CASE("the census tells dangling edges from isthmuses, and parallel rays from a simple graph") {
  Graph graph = sampler();
  graph.edges.push_back({2, 5});
  const Census census(build(graph));
  CHECK(census.dangling == std::vector{Edge(7)});
  CHECK(census.isthmuses == std::vector{Edge(8)});
  CHECK(census.holes.size() == 1);
  CHECK(census.degreeSum == 18);
  CHECK(census.verticesByDegree.at(3) == std::vector{Vertex(0), Vertex(2), Vertex(5)});
  CHECK(census.componentOf == std::vector<Index>{0, 0, 0, 0, 0, 0, 0, 0, 1, 2});
  graph.rays.push_back({1, {1, 0}});
  CHECK(Census(build(graph)).isSimple);
  graph.rays.push_back({1, {0, -1}});
  CHECK(!Census(build(graph)).isSimple);
}
