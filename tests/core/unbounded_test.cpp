#include "dcel/algorithms/colouring.hpp"
#include "dcel/algorithms/tiling.hpp"
#include "dcel/algorithms/triangulation.hpp"
#include "dcel/geometry/clipping.hpp"
#include "dcel/io/document_writer.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

Subdivision read(std::string_view json) {
  Subdivision s = load(json).subdivision;
  requireSound(s);
  return s;
}

std::string idsOf(const std::vector<Halfedge>& halfedges) {
  std::string text;
  for (const Halfedge h : halfedges) text += concat(text.empty() ? "" : " ", h);
  return text;
}

double areaOf(const std::vector<Point>& polygon) {
  double twice = 0;
  for (std::size_t i = 2; i < polygon.size(); ++i) twice += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
  return twice / 2;
}

constexpr std::string_view threeRays = R"({"vertices": [[0,0]], "rays": [[0,1,0], [0,-1,1], [0,-1,-1]]})";

}  // namespace

TEST_CASE("a walk that leaves along one ray comes back along the next") {
  const Subdivision s = read(threeRays);
  CHECK(s.infiniteVertex() == Vertex(1));
  CHECK(stats(s) == Stats{1, 3, 3, 3, 1});
  CHECK(idsOf(collect(s.boundary(Face(0)))) == "h0 h3");
  CHECK(idsOf(collect(s.outgoing(Vertex(0)))) == "h0 h4 h2");
  CHECK(idsOf(collect(s.outgoing(Vertex(1)))) == "h1 h3 h5");
}

TEST_CASE("a line with no vertex on it is a loop at the infinite vertex") {
  const Subdivision s = read(R"({"lines": [[0,0,1,1]]})");
  CHECK(stats(s) == Stats{0, 1, 2, 2, 1});
  CHECK(s.origin(Halfedge(0)) == s.target(Halfedge(0)));
  CHECK(s.next(Halfedge(0)) == Halfedge(0));
  CHECK(degree(s, s.infiniteVertex()) == 2);
}

TEST_CASE("parallel lines are ordered by their offset, and what lies between them is in their strip") {
  const Subdivision s = read(R"({"vertices": [[2,2],[4,2],[3,4],[-1,0],[7,0]], "edges": [[0,1],[1,2],[2,0]],
                                 "lines": [[6,9,0,-3], [0,0,0,1]]})");
  const Face strip = s.face(Halfedge(7));
  CHECK(idsOf(collect(s.boundary(strip))) == "h7 h9");
  CHECK(s.face(Halfedge(1)) == strip);
  CHECK(s.enclosingFace(Vertex(3)) == s.face(Halfedge(8)));
  CHECK(s.enclosingFace(Vertex(4)) == s.face(Halfedge(6)));
  CHECK(stats(s) == Stats{5, 5, 4, 3, 4});
}

TEST_CASE("overlapping rays and lines are merged, also when they are typed as decimals") {
  CHECK(stats(read(R"({"vertices": [[0,0],[2,0]], "rays": [[0,1,0], [1,5,0], [1,2,0]]})")) == Stats{2, 2, 1, 1, 1});
  CHECK(stats(read(R"({"vertices": [[0,0],[2,0]], "rays": [[0,1,0], [1,-1,0]]})")) == Stats{2, 3, 2, 2, 1});
  const Loaded same = load(R"({"lines": [[0,0,1,3], [0.1,0.3,-0.1,-0.3]]})");
  CHECK(stats(same.subdivision) == Stats{0, 1, 2, 2, 1});
  CHECK(summarize(same.notes) == "Loading snapped 1 unbounded edge to a parallel and merged 1 repeated edge.");
  CHECK(stats(read(R"({"lines": [[0,0,0,1], [1,0,1e-17,1], [2,0,-1e-17,1]]})")) == Stats{0, 3, 4, 4, 1});
  CHECK(stats(read(R"({"vertices": [[0.30000000000000004,5]], "lines": [[0.3,0,0,1]]})")) == Stats{1, 2, 2, 2, 1});
}

TEST_CASE("lines that are almost parallel meet far away, in one vertex if they all pass through it") {
  const Subdivision s = read(R"({"lines": [[0,0,7000000,1], [0,1,7000000,-2], [0,2,7000000,-5], [0,3,7000000,-8]]})");
  CHECK(stats(s) == Stats{1, 8, 8, 8, 1});
  CHECK(s.point(Vertex(0)) == Point{7000000.0 / 3, 1.0 / 3});
  checkMentions(refusalOf([] { load(R"({"lines": [[0,0,1,0], [0,1e25,1,1e-9]]})"); }),
                "limit: Two edges that are almost");
}

TEST_CASE("refusals name the rays and lines") {
  const auto strictly = [](std::string_view json) { return refusalOf([&] { load(json, {"", true}); }); };
  checkMentions(strictly(R"({"vertices": [[0,0]], "rays": [[0,1,1]], "lines": [[4,0,0,1]]})"),
                "Edge 0 (ray 0, from v0) crosses edge 1 (line 0) at (4, 4).");
  checkMentions(strictly(R"({"lines": [[0,0,1,1], [3,3,-2,-2]]})"), "Edge 1 (line 1) repeats edge 0 (line 0).");
  checkMentions(strictly(R"({"vertices": [[0,0],[1,1]], "rays": [[0,1,1], [1,1,1]]})"), "lies inside edge 0 (ray 0");
  checkMentions(strictly(R"({"lines": [[0,0,0,0]]})"), "lines[0]: The direction is (0, 0)");
  checkMentions(strictly(R"({"vertices": [], "rays": [[0,1,0]]})"), "rays[0][0]");
  checkMentions(strictly(R"({"lines": [[0,0,1]]})"), "a line [x, y, dx, dy]");
}

TEST_CASE("a misspelt or misplaced key is not passed over in silence") {
  CHECK(summarize(load(R"({"vertices": [[0,0]], "edges": [], "ray": [[0,1,0]]})").notes) ==
        "Loading ignored the key \"ray\".");
  CHECK(summarize(load(R"({"sites": [], "lines": [], "rays": []})").notes) ==
        "Loading ignored the key \"lines\" and 1 more.");
  checkMentions(refusalOf([] { load(R"({"rays": [[0,1,0]]})"); }), "\"vertices\"");
  checkMentions(refusalOf([] { load(R"({"dcel": 1, "vertices": [[0,0,0]], "edges": []})"); }), "need \"faces\"");
}

TEST_CASE("the checker knows the geometry of unbounded edges") {
  const auto rulesAfter = [](auto corrupt) {
    Subdivision s = read(
        R"({"vertices": [[0,0],[1,5]], "rays": [[0,1,0], [0,-1,1], [0,-1,-1]], "lines": [[0,-9,0,0.5]], "edges": []})");
    corrupt(s);
    std::string rules;
    for (const Violation& violation : check(s)) rules += concat(violation.rule, " ");
    return rules;
  };
  const auto last = [](const Subdivision& s) { return Edge(s.edgeCount() - 1); };
  checkMentions(rulesAfter([&](Subdivision& s) { s.setCarrier(last(s), {}); }), "coordinate");
  checkMentions(rulesAfter([&](Subdivision& s) { s.setCarrier(last(s), {{}, {-1, 0}}); }), "order");
  checkMentions(rulesAfter([](Subdivision& s) { s.setCarrier(Edge(0), {{}, {2, 10}}); }), "crossing");
  checkMentions(rulesAfter([](Subdivision& s) { s.setPoint(Vertex(1), {1, -5}); }), "containment");
}

TEST_CASE("random unbounded drawings are sound, well coloured, and saved with their ids") {
  for (Index seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const Subdivision s = load(randomUnboundedDrawing(seed)).subdivision;
    requireSound(s);
    const Subdivision copy = load(writeDocument(s)).subdivision;
    const std::vector<Colour> colours = colourFaces(s);
    for (const Halfedge h : s.halfedges()) {
      REQUIRE((copy.next(h) == s.next(h) && copy.face(h) == s.face(h) && copy.stretch(h).to == s.stretch(h).to));
      const Face other = s.face(Subdivision::twin(h));
      REQUIRE((other == s.face(h) || colours[other.index] != colours[s.face(h).index]));
    }
  }
}

TEST_CASE("the tiles of the unbounded faces cover what the bounded ones leave of a box") {
  for (Index seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Graph graph = seed % 10 == 0 ? randomDrawing(seed) : randomUnboundedDrawing(seed);
    const Subdivision s = load(graph).subdivision;
    const Box box = Box::around({1.5, 0.25}, 3 * bounds(s).magnitude() + 100);
    double total = 0;
    for (const Face f : s.faces()) {
      if (isBounded(s, f)) {
        total += area(s, f);
        continue;
      }
      for (const Tile& tile : tileUnbounded(s, f)) {
        const std::vector<Point> part = clipTile(tile, box);
        REQUIRE(areaOf(part) >= -1e-9);
        total += areaOf(part);
      }
    }
    REQUIRE(total == doctest::Approx(box.width() * box.height()).epsilon(1e-12));
  }
}
