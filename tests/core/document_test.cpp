#include "dcel/io/document_writer.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

std::string refusal(std::string_view text, const LoadOptions& options = {}) {
  return refusalOf([&] { load(text, options); });
}

}  // namespace

TEST_CASE("a saved document comes back with the same ids and exact coordinates") {
  for (Index seed = 0; seed < 100; ++seed) {
    const Subdivision s = load(randomDrawing(seed)).subdivision;
    const Loaded back = load(writeDocument(s));
    REQUIRE(back.notes.empty());
    REQUIRE(stats(back.subdivision) == stats(s));
    for (const Vertex v : s.vertices()) REQUIRE(back.subdivision.point(v) == s.point(v));
    for (const Halfedge h : s.halfedges()) {
      REQUIRE(back.subdivision.next(h) == s.next(h));
      REQUIRE(back.subdivision.face(h) == s.face(h));
    }
  }
}

TEST_CASE("a saved document is never snapped") {
  const Subdivision s = build({{{0, 0}, {1, 0}, {0.5, 1e-20}}, {{0, 1}}});
  CHECK(stats(load(writeDocument(s)).subdivision) == Stats{3, 1, 1, 1, 2});
  checkMentions(refusal(R"({"dcel":1,"exact":true,"vertices":[[0,0],[2,2],[2,0],[0,2]],"edges":[[0,1],[2,3]]})"),
                "crosses");
}

TEST_CASE("names and attributes survive saving, whatever they hold") {
  Subdivision s = build(sampler());
  const Label label{"<b>&\"%s##x\n東京", {{"a\"b", R"({"deep":[1.5,null,true,"é"]})"}, {"n", "-3"}}};
  const LabelId id = s.addLabel(label);
  s.setLabel(Vertex(3), id);
  s.setLabel(Edge(7), id);
  s.setLabel(Face(2), s.addLabel({"lake", {}}));
  const Subdivision back = load(writeDocument(s)).subdivision;
  CHECK(back.label(Vertex(3)) == label);
  CHECK(back.label(Edge(7)) == label);
  CHECK(back.label(Face(2)).name == "lake");
  CHECK(back.label(Face(1)).isEmpty());
}

TEST_CASE("labels follow their vertices and edges through noding") {
  const Loaded loaded = load(R"({"vertices":[[0,0],[0,0],[2,2],[2,0],[0,2]], "edges":[[1,2],[3,4]],
                                 "labels":[{"name":"up","edges":[0]},{"name":"top","vertices":[2]}]})");
  const Subdivision& s = loaded.subdivision;
  CHECK(s.label(Vertex(1)).name == "top");
  for (const Edge e : s.edges()) CHECK(s.label(e).name == (e.index < 2 ? "up" : ""));
  CHECK(summarize(loaded.notes) == "Loading split 1 crossing and merged 1 repeated vertex.");
}

TEST_CASE("the bare pair loads, with or without a byte-order mark") {
  CHECK(stats(load("\xEF\xBB\xBF[[[0,0],[1,0],[0,1]],[[0,1],[1,2],[2,0]]]").subdivision) == Stats{3, 3, 2, 1, 1});
  CHECK(load("[[[1e-31,-0.0]],[]]").subdivision.point(Vertex(0)) == Point{0, 0});
}

TEST_CASE("a refusal names the file, the line and the cause") {
  CHECK(refusal("{\"vertices\": [[0,0],[1,0]],\r\n \"edges\": [[0, 7]]}", {"g.json"}) ==
        "invalid: g.json, line 2, column 16, in edges[0][1]: There is no vertex 7: the numbers run from 0 to 1.");
  checkMentions(refusal("{\"dcel\":1,\n\"vertices\":[[0,0],\n[1,"), "line 3, column 4: The text ends");
  checkMentions(refusal("[[[0,0],\n[NaN,0]],[]]"), "line 2, column 2: Not valid JSON: unexpected \"NaN\"");
  checkMentions(refusal("[[[0,0],\n[\"1\",0]],[]]"),
                "line 2, column 2, in [0][1][0]: Expected a number, but found \"1\"");
  checkMentions(refusal("[[[0,0] [1,0], [2,0]],[]]"), "line 1, column 14");
  checkMentions(refusal("[[[0,0],[1,0]],[[0,0.5]]]"), "whole vertex number");
  checkMentions(refusal("[[[0,0],[1,0]],[[0,-1]]]"), "no vertex -1");
  checkMentions(refusal("[[[0,0,0,0,0]],[]]"), "Expected a vertex [x, y], but found a list of 5");
  checkMentions(refusal(R"({"dcel":1,"vertices":[]})"), "\"edges\" is missing");
  checkMentions(refusal(R"({"dcel":99})"), "version: line 1, column 9, in dcel: This document has format version 99");
  checkMentions(refusal(R"({"vertices":[],"edges":[],"labels":[{"faces":[1]}]})"), "no face 1");
  checkMentions(refusal(R"({"colour":"red"})"), "not a graph");
  checkMentions(refusal(" \n"), "nothing in it");
  checkMentions(refusal(std::string_view("[[],[]]\0x", 9)), "after the end");
}

TEST_CASE("input past a limit is refused by name") {
  checkMentions(refusal("[[[1e200,0]],[]]"),
                "limit: line 1, column 4, in [0][0][0]: The coordinate 1e+200 is beyond ±1e30");
  checkMentions(refusal("[[[1e999,0]],[]]"), "limit: line 1, column 4: The number 1e999");
  checkMentions(refusal(std::string(100'000, '[')), "limit of 64");
  checkMentions(refusalOf([] { checkFileSize(3e8, "big.json"); }),
                "big.json: The file is larger than the limit of 256 MB");
}

TEST_CASE("a damaged document loads soundly or is refused, and nothing else") {
  Subdivision labelled = build(sampler());
  labelled.setLabel(Face(1), labelled.addLabel({"é", {{"k", "[1]"}}}));
  const std::string sample = writeDocument(labelled);
  Random random(6);
  int refused = 0;
  for (int round = 0; round < 2000; ++round) {
    std::string text = sample;
    const std::string_view noise = "0179-.e[]{},:\"\\ \xFF";
    text[random.below(sizeOf(text))] = noise[random.below(sizeOf(noise))];
    if (refusalOf([&] { requireSound(load(text).subdivision); }) != "accepted") ++refused;
  }
  CHECK(refused > 1000);
  CHECK(refused < 2000);
}
