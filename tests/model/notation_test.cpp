#include "model/facts.hpp"
#include "model/figure/tracks.hpp"
#include "model/model_support.hpp"
#include "model/path.hpp"
#include "model/picking.hpp"
#include "model/table.hpp"

using namespace dcel;
using namespace dcel::model;

namespace {

Graph triangle() { return {{{0, 0}, {4, 0}, {2, 3}}, {{0, 1}, {1, 2}, {2, 0}}}; }

std::string rowText(const Notation& n, Record record) {
  std::string text;
  for (const Cell& cell : rowOf(n, record)) {
    for (const Record to : cell.pointers) text += concat(text.empty() ? "" : " ", entryFor(n, to));
  }
  return text;
}

}  // namespace

TEST_CASE("the tables follow the convention") {
  const Subdivision s = build(triangle());
  const auto row = [&](std::string_view convention, Record record) {
    return rowText({s, parseConvention(convention)}, record);
  };
  CHECK(row("", Halfedge(0)) == "h0 v0 h1 h2 h4 f1");
  CHECK(row("target", Halfedge(0)) == "h0 v1 h1 h2 h4 f1");
  CHECK(row("right", Halfedge(0)) == "h0 v0 h1 h2 h4 f0");
  CHECK(row("one", Halfedge(0)) == "h1 v1 h2 h3 h5 f2");
  CHECK(row("one,ends", Halfedge(0)) == "e₁,₂ v₁ e₂,₁ e₂,₃ e₃,₁ f₂");
  CHECK(row("right", Face(1)) == "f1 h1");
  CHECK(row("winged", Halfedge(1)) == "e0 v0 v1 f1 f0 e2 e1 e1 e2");
  CHECK(row("quad", Halfedge(0)) == "h0 v0 h0* h5");
  CHECK(row("quad", Record::dualOf(Halfedge(0))) == "h0* f0 h1 h4*");
  CHECK(columnsOf({s, parseConvention("target,succ")}, Record::Kind::halfedge)[3].title == "succ");
  CHECK(storageOf(Structure::halfedges, s, 1).pointers == 35);
  CHECK(storageOf(Structure::lists, s, 1).pointers == 15);
  CHECK(toText(parseConvention("quad,right,target")) == "target,right,quad");
  checkMentions(refusalOf([] { parseConvention("right,up"); }), "no convention \"up\"");
}

TEST_CASE("an adjacency list runs counter-clockwise") {
  const Subdivision s = build({{{0, 0}, {1, 0}, {-1, 0}, {0, 1}}, {{0, 1}, {0, 2}, {0, 3}}});
  const std::string list = rowText({s, parseConvention("lists")}, Vertex(0)).substr(3);
  checkMentions("v1 v3 v2 v1 v3", list);
}

TEST_CASE("every convention obeys its own laws, and finds each record by its name") {
  for (Index seed = 0; seed < 32; ++seed) {
    CAPTURE(seed);
    const Subdivision s = load(randomUnboundedDrawing(seed)).subdivision;
    const Notation n(s,
                     {(seed & 1U) != 0, (seed & 2U) != 0, false, (seed & 4U) != 0, (seed & 8U) != 0, Structure::quad});
    for (const Halfedge h : s.halfedges()) {
      REQUIRE((n.prev(n.next(h)) == h && s.origin(n.next(h)) == s.target(h) && n.face(n.next(h)) == n.face(h)));
      REQUIRE(n.find(n.name(s.origin(h))) == s.origin(h));
      for (const Record start : {Record(h), Record::dualOf(h)}) {
        const auto end = [&](const char* path) { return parsePath(n, n.name(start) + path, {}).steps.back().at; };
        REQUIRE(end("") == start);
        REQUIRE(end(".rot.onext.rot.onext") == start);
        REQUIRE(end(".rot.rot") == end(".twin"));
        REQUIRE(end(".onext.origin") == end(".origin"));
      }
    }
  }
}

TEST_CASE("with faces on the right, arrows lie on the right, are picked there, and go round clockwise") {
  Explorer explorer;
  show(explorer, triangle());
  explorer.setConvention(parseConvention("right,target,succ"));
  const std::unique_ptr<View> view = explorer.view();
  for (const Halfedge h : explorer.subdivision().halfedges()) {
    const Track arrow = Tracks(*view).arrow(h);
    CHECK(view->faceAt(stationOn(arrow, 0.5).at) == explorer.subdivision().face(Subdivision::twin(h)));
    CHECK(dot(arrow.back() - arrow.front(), view->heading(h)) > 0);
    CHECK(pick(*view, stationOn(arrow, 0.5).at, 13) == h);
  }
  explorer.select(Face(1));
  explorer.walkRoundFace();
  CHECK(stepsOf(explorer.walk()) == "h1 h5 h3 h1");
  CHECK(explain(explorer.notation(), explorer.walk(), 1, false) ==
        "succ(h1) = h5: it goes on from v0, with f1 on its right.");
  explorer.walkRoundVertex();
  CHECK(stepsOf(explorer.walk()) == "h1 h5 h4 h0 h1");
}

TEST_CASE("each dual edge crosses its own edge and no other, between the spots of its two faces") {
  std::size_t loops = 0;
  for (Index seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Scene scene(
        std::make_shared<Loaded>(load(seed % 2 == 0 ? randomUnboundedDrawing(seed) : randomDrawing(random, 9, 6))));
    const Subdivision& s = scene.subdivision();
    if (s.edgeCount() > 50) continue;
    for (const Halfedge h : s.halfedges()) {
      CAPTURE(h);
      const std::span<const Point> path = scene.dualPath(h);
      REQUIRE(path.size() > 2);
      REQUIRE((path.front() == scene.crossing(edgeOf(h)) && path.back() == scene.labelSpot(s.face(h)).at));
      REQUIRE(orientation(s.stretch(h).from, s.stretch(h).to, {path[1]}) > 0);
      bool isClear = true;
      s.forEachHalfedgeOf(s.face(h), [&](Halfedge wall) {
        for (std::size_t i = edgeOf(wall) == edgeOf(h) ? 2 : 1; i < path.size(); ++i)
          isClear = isClear && !crossProperly({{path[i - 1]}, {path[i]}}, s.stretch(wall));
      });
      REQUIRE(isClear);
      loops += s.face(h) == s.face(Subdivision::twin(h)) ? 1 : 0;
    }
  }
  CHECK(loops > 100);
}

TEST_CASE("the facts compare the counts with their bounds, and say when those do not apply") {
  Explorer explorer;
  explorer.open(findExample("k4"), 1);
  const Facts facts = factsAbout(explorer.scene());
  CHECK(concat(facts.comparisons[0].values, "; ", facts.comparisons[1].values, "; ", facts.comparisons[2].values) ==
        "12 = 12; 6 = 6; 4 = 4");
  CHECK(histogramOf(explorer.scene().census())[3].vertices == 4);
  explorer.setTool(Tool::erase);
  explorer.submit("h0");
  CHECK(factsAbout(explorer.scene()).comparisons[1].values == "5 < 6");
  explorer.open(findExample("parallels"), 1);
  CHECK(!factsAbout(explorer.scene()).comparisons[1].applies);
}
