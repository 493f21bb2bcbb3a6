#include "dcel/algorithms/insertion.hpp"
#include "dcel/io/document_writer.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

/// The sampler, and an editor of it that is checked when the test ends.
struct Bench {
  Subdivision s = build(sampler());
  Editor editor{s};

  Bench() = default;
  explicit Bench(std::string_view json) : s(load(json).subdivision) {}
  ~Bench() { CHECK(check(s).empty()); }
};

}  // namespace

TEST_CASE("add-vertex-at and split-edge make as many writes in a large face as in a small one") {
  const auto writesFor = [](Index corners) {
    std::vector<Point> parabola(corners);
    for (Index i = 0; i < corners; ++i) parabola[i] = {1.0 * i, 1.0 * i * i};
    Graph graph;
    addRing(graph, parabola);
    Subdivision s = build(graph);
    Editor editor(s);
    editor.addVertexAt(Halfedge(0), {1, 1.5});
    editor.splitEdge(Halfedge(2));
    requireSound(s);
    return std::pair{editor.history.done()[0].writes().size(), editor.history.done()[1].writes().size()};
  };
  CHECK(writesFor(3) == writesFor(2000));
}

TEST_CASE("split-face gives h to the new face, and each hole and isolated vertex to its side") {
  Bench bench;
  Subdivision& s = bench.s;
  const Halfedge added = bench.editor.splitFace(Halfedge(14), Vertex(3));
  CHECK(s.face(added) == Face(3));
  CHECK(s.face(Halfedge(14)) == Face(3));
  CHECK(area(s, Face(3)) == 8);
  CHECK(s.enclosingFace(Vertex(8)) == Face(1));
  bench.editor.history.undo();
  bench.editor.splitFace(Halfedge(0), Vertex(7));
  bench.editor.connect(Vertex(7), Vertex(3));
  CHECK(s.holes(s.face(Halfedge(2))).size() == 1);
}

TEST_CASE("an edge between two boundaries splits nothing, and removing it parts them again") {
  Bench bench;
  const Halfedge bridge = bench.editor.connect(Vertex(1), Vertex(5));
  CHECK(stats(bench.s) == Stats{10, 9, 3, 1, 3});
  CHECK(bench.s.holes(Face(1)).empty());
  bench.editor.joinFace(bridge);
  bench.editor.joinFace(Halfedge(14));
  CHECK(bench.s.holes(Face(1)).size() == 1);
  CHECK(bench.s.enclosingFace(Vertex(7)) == Face(1));
}

TEST_CASE("join-face keeps the face that surrounds the other") {
  for (const Halfedge h : {Halfedge(8), Halfedge(9)}) {
    Bench bench;
    CHECK(bench.editor.joinFace(h) == Face(1));
    CHECK(area(bench.s, Face(1)) == 64);
  }
}

TEST_CASE("the infinite vertex comes with the first ray and goes with the last") {
  Bench bench;
  const Halfedge ray = bench.editor.addRay(Vertex(2), {1, 1});
  CHECK(bench.s.isInfinite(bench.s.target(ray)));
  bench.editor.addLine({-1, 0}, {0, 1});
  CHECK(bench.s.enclosingFace(Vertex(9)) != bench.s.face(ray));
  bench.editor.removeVertex(bench.s.infiniteVertex());
  CHECK(stats(bench.s) == stats(build(sampler())));
  CHECK_FALSE(bench.s.infiniteVertex());
}

TEST_CASE("a line can be split into two rays and merged again") {
  Bench bench(R"({"lines": [[1,2,3,0]]})");
  const Vertex v = bench.editor.splitEdge(Halfedge(1), Point{7, 9});
  CHECK(bench.s.point(v) == Point{7, 2});
  bench.editor.moveVertex(v, {7, 5});
  bench.editor.mergeEdges(v);
  CHECK(stats(bench.s) == Stats{0, 1, 2, 2, 1});
  CHECK(bench.s.stretch(Halfedge(0)).to == Place{{7, 5}, {3, 0}});
}

TEST_CASE("a flip keeps every id, and hands on what lies in the triangles") {
  Bench bench(R"({"vertices": [[0,0],[4,0],[4,4],[0,4],[2,1],[3,2]], "edges": [[0,1],[1,2],[2,3],[3,0],[0,2]]})");
  bench.editor.flipEdge(Halfedge(8));
  CHECK(std::pair{bench.s.origin(Halfedge(8)), bench.s.target(Halfedge(8))} == std::pair{Vertex(1), Vertex(3)});
  CHECK(bench.s.enclosingFace(Vertex(4)) != bench.s.enclosingFace(Vertex(5)));
}

TEST_CASE("a segment through others is split at each, and so are they") {
  Bench bench;
  const std::vector<Halfedge> pieces = insertSegment(bench.editor, {-2, 3}, {10, 6});
  CHECK(pieces.size() == 5);
  CHECK(bench.s.origin(pieces.front()) == Vertex(9));
  CHECK(bench.s.point(bench.s.target(pieces[0])) == Point{0, 3.5});
  CHECK(bench.editor.history.done().size() == 1);
  CHECK(insertSegment(bench.editor, {-2, 3}, {10, 6}) == pieces);
}

TEST_CASE("a refusal names the records, the cause and the way out") {
  Bench bench;
  Editor& editor = bench.editor;
  CHECK(refusalOf([&] { editor.connect(Vertex(1), Vertex(6)); }) ==
        "refused: Cannot join v1 to v6: an edge would cross edge v4–v5 at (6.2857142857, 4). Add a vertex there "
        "first.");
  checkMentions(refusalOf([&] { editor.connect(Vertex(0), Vertex(2)); }), "would pass through v4 at (4, 4)");
  checkMentions(refusalOf([&] { editor.connect(Vertex(1), Vertex(0)); }), "h1 joins them already");
  checkMentions(refusalOf([&] { editor.splitFace(Halfedge(1), Vertex(8)); }), "run through f1, not through f0");
  checkMentions(refusalOf([&] { editor.addVertexAt(Halfedge(0), {9, 9}); }), "(9, 9) lies in f0, not in f1");
  checkMentions(refusalOf([&] { editor.addIsolatedVertex({3, 0}); }), "lies on edge v0–v1");
  checkMentions(refusalOf([&] { editor.moveVertex(Vertex(3), {3, 8}); }), "sweep over v8");
  checkMentions(refusalOf([&] { editor.moveVertex(Vertex(6), {5, 3}); }), "inside out");
  checkMentions(refusalOf([&] { editor.mergeEdges(Vertex(0)); }), "degree 3");
  checkMentions(refusalOf([&] { editor.mergeEdges(Vertex(4)); }), "run along edge v5–v6");
  checkMentions(refusalOf([&] { editor.flipEdge(Halfedge(8)); }), "f1 is not a triangle");
  checkMentions(refusalOf([&] { editor.splitEdge(Halfedge(0), Point{9, 1}); }), "beyond its end");
  checkMentions(refusalOf([&] { editor.addRay(Vertex(2), {0, 0}); }), "invalid: The direction");
  CHECK(editor.history.done().empty());
  CHECK(writeDocument(bench.s) == writeDocument(build(sampler())));
}

TEST_CASE("a renamed record keeps its attributes, and others that shared its label keep their name") {
  Bench bench(
      R"({"vertices": [[0,0],[1,1]], "edges": [], "labels": [{"name": "A", "attributes": {"k": 1}, "vertices": [0,1]}]})");
  bench.editor.rename(Vertex(1), "B");
  CHECK(bench.s.label(Vertex(1)) == Label{"B", {{"k", "1"}}});
  CHECK(bench.s.label(Vertex(0)).name == "A");
  CHECK(textOf(static_cast<Line>(bench.editor.history.done()[0].writes()[0].line)).procedure == "rename(r, name)");
}

TEST_CASE("saved ids that do not fit the graph are refused") {
  const auto refusalFor = [](const char* ids) {
    return refusalOf(
        [&] { load(concat(R"({"exact": true, "vertices": [[0,0],[1,1]], "edges": [[0,1]], "ids": )", ids, "}")); });
  };
  CHECK(refusalFor(R"({"vertices": [7,2], "halfedges": [5], "faces": [3]})") == "accepted");
  checkMentions(refusalFor(R"({"vertices": [7,7], "halfedges": [5], "faces": [3]})"), "v7 is taken twice");
  checkMentions(refusalFor(R"({"vertices": [7,2], "halfedges": [], "faces": [3]})"), "Expected 1 ids, but found 0");
  checkMentions(refusalFor(R"({"vertices": [7,2], "halfedges": [4e9], "faces": [3]})"), "ids.halfedges[0]");
}
