#include "model/explorer.hpp"
#include "model/paper/table_text.hpp"
#include "support.hpp"

using namespace dcel;
using namespace dcel::model;

namespace {

RecordTables tablesOf(const Subdivision& s, const Convention& convention = {}) {
  const std::string text = writeTables({s, convention}, "csv", Record::Kind::none);
  return readRecordTables(dcel::Source(text)).value();
}

std::string& cellOf(RecordTables& tables, Halfedge h, Role role) {
  RecordTable& table = tables[TableKind::halfedges];
  return table.rows[h.index][table.column(role)];
}

Review reviewOf(const RecordTables& tables, TableConvention convention = {}) {
  return *reviewTables(tables, convention).review;
}

bool isAll(const Review& review, Mistake mistake) {
  return !review.cells.empty() && std::all_of(review.cells.begin(), review.cells.end(),
                                              [&](const WrongCell& cell) { return cell.mistake == mistake; });
}

std::string verdictOn(std::string_view text) {
  const Loaded loaded = load(text);
  REQUIRE(loaded.review);
  std::string verdict =
      concat(loaded.review->storesTarget ? "target" : "origin", loaded.review->hasFaceOnRight ? " right" : " left");
  for (const WrongCell& cell : loaded.review->cells) verdict += concat(", ", cell.rule, " ", cell.expected);
  return verdict;
}

const Graph wheel{{{0, 0}, {4, 0}, {4, 4}, {0, 4}, {2, 1}},
                  {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {1, 4}, {2, 4}, {3, 4}}};

}  // namespace

TEST_CASE("our own tables pass, in every format and convention") {
  for (Index seed = 0; seed < 192; ++seed) {
    const Subdivision s = load(seed % 5 == 0 ? randomUnboundedDrawing(seed) : randomDrawing(seed)).subdivision;
    const Convention convention{(seed & 1U) != 0, (seed & 2U) != 0, (seed & 4U) != 0, (seed & 8U) != 0,
                                (seed & 16U) != 0};
    const std::string text =
        writeTables({s, convention}, std::array{"csv", "markdown", "latex"}[seed % 3], Record::Kind::none);
    INFO(text);
    const Loaded loaded = load(text);
    REQUIRE(loaded.review);
    REQUIRE_MESSAGE(loaded.review->cells.empty(), loaded.review->cells[0].message);
    REQUIRE(shapeOf(loaded.subdivision) == shapeOf(s));
    REQUIRE(loaded.review->storesTarget == convention.storesTarget);
    if (s.faceCount() > 1 && !s.infiniteVertex()) REQUIRE(loaded.review->hasFaceOnRight == convention.hasFaceOnRight);
  }
}

TEST_CASE("one changed cell of a half-edge is the one that is marked, with its right value") {
  for (Index seed = 0; seed < 600; ++seed) {
    Random random(seed);
    const Subdivision s = load(randomDrawing(random, 5, 6 + seed % 8)).subdivision;
    if (s.faceCount() < 3) continue;
    const Convention convention{seed % 2 == 1, seed % 4 > 1};
    RecordTables tables = tablesOf(s, convention);
    const Halfedge h(random.below(s.halfedgeBound()));
    const Role role = std::array{convention.storesTarget ? Role::target : Role::origin, Role::twin, Role::next,
                                 Role::prev, Role::face}[seed % 5];
    const std::string right = cellOf(tables, h, role);
    const std::string given =
        seed % 7 == 0 ? (seed % 2 == 0 ? "" : "x9") : cellOf(tables, Halfedge(random.below(s.halfedgeBound())), role);
    if (given == right) continue;
    cellOf(tables, h, role) = given;
    const Review review = reviewOf(tables);
    INFO(writeReview(review), " seed ", seed, " ", toText(h), " was ", right);
    REQUIRE(review.cells.size() == 1);
    REQUIRE(review.cells[0].row == h.index);
    REQUIRE(review.given[TableKind::halfedges].roles[review.cells[0].column] == role);
    REQUIRE(review.cells[0].expected == right);
  }
}

TEST_CASE("the classic mistakes are recognised as a whole") {
  const Subdivision s = build(wheel);
  RecordTables tables = tablesOf(s);
  SUBCASE("next is the twin of the right half-edge") {
    for (const Halfedge h : s.halfedges()) cellOf(tables, h, Role::next) = toText(Subdivision::twin(s.next(h)));
    CHECK(isAll(reviewOf(tables), Mistake::twinOfNext));
    CHECK(reviewOf(tables).cells.size() == 16);
    // Such code sets prev to match.
    for (const Halfedge h : s.halfedges()) cellOf(tables, Subdivision::twin(s.next(h)), Role::prev) = toText(h);
    checkMentions(writeReview(reviewOf(tables)), R"("mistakes":[{"code":"twin-of-next")");
  }
  SUBCASE("clockwise and counter-clockwise are swapped") {
    const Notation mirrored(s, {.hasFaceOnRight = true});
    for (const Halfedge h : s.halfedges()) {
      cellOf(tables, h, Role::next) = toText(mirrored.next(h));
      cellOf(tables, h, Role::prev) = toText(mirrored.prev(h));
    }
    CHECK(isAll(reviewOf(tables), Mistake::turnsWrongWay));
    tables = tablesOf(s, mirrored.convention);
    checkMentions(summarize(reviewOf(tables)), "If your course has them on the left");
    checkMentions(writeReview(reviewOf(tables, {{}, false})), R"("mistakes":[{"code":"turns-wrong-way")");
  }
  SUBCASE("one half-edge keeps the old face") {
    cellOf(tables, Halfedge(2), Role::face) = "f1";
    CHECK(isAll(reviewOf(tables), Mistake::staleFace));
  }
  SUBCASE("a hole has a face of its own") {
    const Subdivision holed = build(sampler());
    tables = tablesOf(holed);
    for (const Halfedge h : holed.cycle(holed.holes(Face(1))[0])) cellOf(tables, h, Role::face) = "f3";
    RecordTable& faces = tables[TableKind::faces];
    faces.rows.push_back({"f3", std::exchange(faces.rows[1][2], ""), "", "", ""});
    CHECK(isAll(reviewOf(tables), Mistake::holeAsFace));
    CHECK(reviewOf(tables).cells.size() == 5);
  }
}

TEST_CASE("pointers that lead anywhere are each marked, though no cycle closes") {
  const Subdivision s = build(wheel);
  for (Index seed = 0; seed < 50; ++seed) {
    Random random(seed);
    RecordTables tables = tablesOf(s);
    std::size_t wrong = 0;
    for (const Halfedge h : s.halfedges()) {
      const Halfedge to(random.below(s.halfedgeBound()));
      wrong += to == s.next(h) ? 0U : 1U;
      cellOf(tables, h, Role::next) = toText(to);
    }
    REQUIRE(reviewOf(tables).cells.size() == wrong);
  }
}

TEST_CASE("tables are read as students and their programs write them") {
  CHECK(verdictOn("## Vertices\n| Vertex | Coordinates | IncidentEdge |\n|---|---|---|\n| $v_1$ | (0, 4) | "
                  "$\\vec{e}_{1,2}$ |\n| $v_2$ | (2, 4) | e₂,₁ |\n\n"
                  "## Half-edges\n| Half-edge | Origin | Twin | IncidentFace | Next | Prev |\n|-|-|-|-|-|-|\n| e1,2 | "
                  "v1 | e2,1 | f1 | e2,1 | e2,1 |\n| e2,1 | V2 | e1,2 | f1 | e1,2 | e2,1 |\n\n"
                  "Faces\n| Face | OuterComponent | InnerComponents |\n|-|-|-|\n| f1 | nil | e1,2 |") ==
        "origin left, prev e1,2");
  const std::string corners = "name   x   y\nA      0   0\nB      4   0\nC      0   4\n\nHalf-edges:\n";
  CHECK(verdictOn(corners + "edge vertex opposite succ face\na B a' b in\nb C b' c in\nc A c' a in\na' A a c' -\nb' B "
                            "b a' -\nc' C c b' -\n\nface   outer   holes\nin     a\nout            a'\n") ==
        "target left, face out, face out, face out");
  CHECK(
      verdictOn(
          R"({"vertices":[[0,0],[4,0],[0,4]],"half_edges":[{"vertex":1,"next":2,"face":1},{"vertex":2,"next":3,"face":1},{"vertex":3,"next":1,"face":1},)"
          R"({"vertex":2,"next":6,"face":null},{"vertex":3,"next":4,"face":null},{"vertex":1,"next":5,"face":null}],"faces":[{"edge":4}]})")
          .starts_with("origin"));
  CHECK(verdictOn("V;X;Y\n0;0;0\n1;2,5;0\nE;From;To;Next\n0;0;1;1\n1;1;0;0\n") == "origin left");
  checkMentions(outcomeOf("id,origin,twin,next\na,A,b,b\nb,B,a,a"), "Add a table of the vertices");
  checkMentions(outcomeOf("id,x,y\nA,0,0\nid,origin,twin,next\ne1,2,A,e2,1,e2,1"),
                "line 4, column 1: This row has 7 cells");
  checkMentions(outcomeOf(writeTables({build(wheel), {.structure = Structure::winged}}, "csv", Record::Kind::none)),
                "winged-edge");
}

TEST_CASE("a program's own printout is checked") {
  for (const char* text : {"Vertex A: (0, 4) edge=a\nVertex B at (2, 4), edge: b\nHalfEdge a: origin=A twin=b face=f "
                           "next=b\nHalfEdge b: origin=B twin=a face=f next=b\nFace f: outer=nil inner=[a]",
                           "Vertex(id='A', x=0, y=4)\nVertex(id='B', x=2, y=4)\nHalfEdge(id='a', origin='A', twin='b', "
                           "next='b')\nHalfEdge(id='b', origin='B', twin='a', next='b')",
                           "A: x=0 y=4\nB: x=2 y=4\na: origin->A, twin->b, next->b\nb: origin->B, twin->a, next->b"})
    CHECK(verdictOn(text) == "origin left, next a");
}

TEST_CASE("the likeliest cause is the one that is reported") {
  const Subdivision s = build({{{0, 4}, {2, 4}, {2, 2}, {1, 1}}, {{0, 1}, {2, 3}, {2, 0}, {2, 1}}});
  RecordTables tables = tablesOf(s);
  RecordTable& sides = tables[TableKind::halfedges];
  const auto rules = [&] {
    std::string text;
    for (const WrongCell& cell : reviewOf(tables).cells) text += cell.rule + " ";
    return text;
  };
  SUBCASE("next and prev swapped") {
    for (const Halfedge h : s.halfedges()) std::swap(cellOf(tables, h, Role::next), cellOf(tables, h, Role::prev));
    CHECK(isAll(reviewOf(tables), Mistake::nextForPrev));
  }
  SUBCASE("the origins of a dangling edge swapped") {
    std::swap(cellOf(tables, Halfedge(2), Role::origin), cellOf(tables, Halfedge(3), Role::origin));
    CHECK(rules() == "origin origin ");
  }
  SUBCASE("a row forgotten") {
    sides.rows.erase(sides.rows.begin() + 3);
    CHECK(rules() == "missing-halfedge ");
    checkMentions(writeReview(reviewOf(tables)), "h3, which runs from v3 to v2");
  }
  SUBCASE("a name used twice") {
    cellOf(tables, Halfedge(3), Role::id) = "h2";
    CHECK(rules() == "name ");
  }
  SUBCASE("a title misspelt") {
    sides.titles[sides.column(Role::next)] = "Nexr";
    sides.assignRoles(TableKind::halfedges);
    checkMentions(summarize(reviewOf(tables)), "Not checked, since the title is unknown: \"Nexr\"");
  }
}

TEST_CASE("a missing twin and edges that cross are said by name") {
  const std::string corners = "id,x,y\nA,0,0\nB,4,4\nC,0,4\nD,4,0\nid,origin,twin,next\n";
  checkMentions(load(corners + "a,A,,b\nb,B,,c\nc,C,,a").review->cells[0].message,
                "must run from B to A. That half-edge needs a row");
  const std::string crossing = corners + "a,A,b,b\nb,B,a,a\nc,C,d,d\nd,D,c,c";
  checkMentions(load(crossing).review->cells[0].message, "crosses");
  CHECK(load(crossing).subdivision.edgeCount() == 4);
  checkMentions(outcomeOf(crossing, {"", true}), "wrong-cells");
}

TEST_CASE("the page speaks of reviewed records by their own names and convention, until they are edited") {
  Explorer explorer;
  explorer.open(
      std::make_shared<Document>(load("id,x,y\nA,0,0\nB,4,4\nid,target,twin,next\n=go,B,back,back\nback,A,=go,back")),
      {"tables"});
  REQUIRE(explorer.review() != nullptr);
  CHECK(explorer.convention().storesTarget);
  CHECK(explorer.notation().describe(Halfedge(0)) == "=go, from A to B, face ?");
  checkMentions(writeTables(explorer.records(), "csv", Record::Kind::halfedge), "\"'=go\"");
  explorer.runLinkedEdits("splitEdge:h0");
  explorer.endLesson();
  CHECK(explorer.notation().name(Halfedge(0)) == "h0");
  explorer.open(gallery().front(), 1);
  CHECK(explorer.convention() == Convention());
}
