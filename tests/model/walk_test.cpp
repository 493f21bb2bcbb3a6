#include "model/keys.hpp"
#include "model/model_support.hpp"
#include "model/path.hpp"

using namespace dcel;
using namespace dcel::model;

TEST_CASE("a walk round a face takes its outer boundary and then its holes") {
  const Subdivision s = build(sampler());
  const Walk walk = roundFace(s, Halfedge(2));
  CHECK(stepsOf(walk) == "h2 h4 h6 h14 h15 h0 h2 h9 h13 h11 h9");
  CHECK(explain(s, walk, 0, false) == "Start at h2, on the outer boundary of f1. It runs counter-clockwise.");
  CHECK(explain(s, walk, 0, true) == "Start at h2, on the outer boundary of f1. It runs clockwise.");
  CHECK(explain(s, walk, 1, false) == "next(h2) = h4: it goes on from v2, with f1 on its left.");
  CHECK(explain(s, walk, 6, false) == "Back at h2 after 6 half-edges. Another boundary follows.");
  CHECK(listingOf(s, walk, 1).lines[listingOf(s, walk, 1).active].text == "h ← next(h)");
  CHECK(listingOf(s, walk, 6).lines[listingOf(s, walk, 6).active].text == "until h = start");
  CHECK(stepsOf(roundFace(s, Halfedge(11))) == "h11 h9 h13 h11 h0 h2 h4 h6 h14 h15 h0");
}

TEST_CASE("a walk round a vertex takes twin and next in turn") {
  const Subdivision s = build(sampler());
  CHECK(stepsOf(roundVertex(s, Halfedge(0))) == "h0 h1 h7 h6 h14 h15 h0");
  CHECK(stepsOf(roundVertex(s, Halfedge(15))) == "h15 h14 h15");
}

TEST_CASE("a typed path is followed pointer by pointer") {
  const Subdivision s = build(sampler());
  CHECK(stepsOf(parsePath(s, "h3.twin.next.next", {})) == "h3 h2 h4 h6");
  CHECK(stepsOf(parsePath(s, " F2 -> outer() -> Origin.halfedge", {})) == "f2 h8 v4 h8");
  CHECK(stepsOf(parsePath(s, "prev.face", Halfedge(2))) == "h2 h0 f1");
}

TEST_CASE("a bad path names the word at fault") {
  const Subdivision s = build(sampler());
  const auto refusal = [&](const char* text) { return refusalOf([&] { parsePath(s, text, {}); }); };
  checkMentions(refusal("h3.twin.nxt"), "The half-edge h2 has no \"nxt\". It has origin, target");
  checkMentions(refusal("h99.next"), "no half-edge h99");
  checkMentions(refusal("v8.halfedge.next"), "halfedge(v8) is none");
  checkMentions(refusal("h99999999999"), "There is no record h99999999999");
  for (const char* text : {"", "next", "h", "é"}) checkMentions(refusal(text), "Begin with a record");
}

TEST_CASE("playing visits every step in order, at the chosen speed") {
  Explorer explorer;
  show(explorer, sampler());
  explorer.select(Halfedge(8));
  explorer.setSpeed(2);
  pressKey(explorer, " ", false);
  std::string seen;
  for (int beat = 0; explorer.player().isPlaying(); ++beat) {
    REQUIRE(beat < 10);
    seen += concat(explorer.selection(), " ");
    explorer.advance(0.5);
  }
  CHECK(seen == "h8 h10 h12 h8 ");
  CHECK_FALSE(explorer.isAnimating());
}

TEST_CASE("steps by hand leave a trail that can be walked back") {
  Explorer explorer;
  show(explorer, sampler());
  explorer.select(Halfedge(0));
  for (const char* key : {"n", "n", "t", "p"}) CHECK(pressKey(explorer, key, false));
  CHECK(stepsOf(explorer.walk()) == "h0 h2 h4 h5 h7");
  explorer.stepBack();
  explorer.stepBack();
  CHECK(explorer.selection() == Halfedge(4));
  explorer.follow(Pointer::next);
  CHECK(stepsOf(explorer.walk()) == "h0 h2 h4 h6");
  CHECK_FALSE(pressKey(explorer, "j", false));
}

TEST_CASE("next during a walk round a face stays in that walk") {
  Explorer explorer;
  explorer.walkRoundFace();
  explorer.follow(Pointer::next);
  CHECK(explorer.walk().kind == Walk::Kind::roundFace);
  CHECK(explorer.player().step() == 1);
  CHECK_FALSE(explorer.player().isPlaying());
}

TEST_CASE("where there is nothing to walk, the page says so") {
  Explorer explorer;
  show(explorer, {{{1, 1}}, {}});
  for (const char* key : {"n", " ", "v", "arrowright", "arrowleft"}) pressKey(explorer, key, false);
  checkMentions(explorer.notice().text, "no edge");
  explorer.select(Vertex(0));
  explorer.togglePlaying();
  checkMentions(explorer.notice().text, "v0 is isolated");
}

TEST_CASE("a walk round a tiny face brings it into view") {
  Graph graph;
  addSquare(graph, {0, 0}, 1000);
  addSquare(graph, {900, 900}, 0.01);
  Explorer explorer;
  show(explorer, graph);
  explorer.select(Face(2));
  explorer.togglePlaying();
  finishMoving(explorer);
  CHECK(explorer.camera().window().contains(Box{{900, 900}, {900.01, 900.01}}));
  CHECK(0.01 * explorer.camera().scale() > 200);
}
