#include "dcel/algorithms/insertion.hpp"
#include "dcel/io/document_writer.hpp"
#include "model/model_support.hpp"
#include "model/table.hpp"

using namespace dcel;
using namespace dcel::model;

namespace {

Convention conventionNumber(Index bits) {
  return {(bits & 1U) != 0, (bits & 2U) != 0, (bits & 4U) != 0, (bits & 8U) != 0, (bits & 16U) != 0};
}

void editAtRandom(Editor& editor, Random& random) {
  const Subdivision& s = editor.subdivision();
  const Halfedge h(random.below(s.halfedgeBound() + 1));
  const Point p = gridPoint(random, 12) * 0.5;
  const Point q = gridPoint(random, 12) * 0.5;
  switch (s.has(h) ? random.below(11) : 0) {
    case 0: insertSegment(editor, p, q); break;
    case 1: insertRay(editor, p, q - p); break;
    case 2: insertLine(editor, p + Point{0, 9}, {1, 0}); break;
    case 3: editor.addVertexAt(h, p); break;
    case 4: editor.splitEdge(h); break;
    case 5: editor.mergeEdges(s.origin(h)); break;
    case 6: editor.flipEdge(h); break;
    case 7: editor.moveVertex(Vertex(*s.vertices().begin()), p); break;
    case 8: editor.removeVertex(s.origin(h)); break;
    case 9: editor.connect(s.origin(h), s.target(s.next(h))); break;
    default: editor.joinFace(h);
  }
}

/// Each cell that a step says it writes has the old value before it and the new one after, in any convention.
void requireHonestStep(Explorer& explorer) {
  const Replay& replay = *explorer.replay();
  const Assignment write = replay.assignmentAt(explorer.player().step() + 1);
  const bool isPointer = write.field != Pointer::none && write.field < Pointer::hole;
  if (isPointer) REQUIRE(replay.notation().follow(write.owner, write.field) == write.before);
  explorer.stepForward();
  if (isPointer) REQUIRE(replay.notation().follow(write.owner, write.field) == write.after);
  REQUIRE(replay.listing().active < replay.listing().lines.size());
  const std::vector<Violation> violations = check(replay.notation().s);
  INFO(replay.statement(), ": ", violations.empty() ? "sound" : violations.front().message, " / ",
       replay.looseEnds().empty() ? "none" : replay.looseEnds().front().message);
  REQUIRE(replay.looseEnds().empty() == violations.empty());
  for (const Halfedge h : replay.notation().s.halfedges()) REQUIRE(rowOf(replay.notation(), h).size() == 6);
}

}  // namespace

TEST_CASE("a split-face is replayed with its pseudocode, and what it breaks stays red until it is mended") {
  Explorer explorer;
  show(explorer, {{{0, 0}, {4, 0}, {4, 4}, {0, 4}}, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}});
  explorer.setTool(Tool::draw);
  explorer.submit("v0 v2");
  explorer.toggleReplay();
  const Replay& replay = *explorer.replay();
  CHECK(explorer.subdivision().edgeCount() == 4);
  std::string statements;
  while (!explorer.player().isAtEnd()) {
    explorer.stepForward();
    statements += replay.statement() + "; ";
    if (replay.statement() != "next(h6) ← h8") continue;
    CHECK(replay.sentence() == "h6 is now followed by h8 instead of h0.");
    CHECK(replay.listing().lines[replay.listing().active].text == "link h → n, and twin(n) → the old next(h)");
    std::string broken;
    for (const LooseEnd& end : replay.looseEnds()) broken += end.message;
    checkMentions(broken, "prev(h0) is h6, whose next is h8.");
  }
  CHECK(statements ==
        "new h8 and h9; origin(h8) ← v0; origin(h9) ← v2; face(h8) ← f1; face(h9) ← f1; "
        "next(h6) ← h8; prev(h8) ← h6; next(h9) ← h0; prev(h0) ← h9; next(h2) ← h9; prev(h9) ← h2; next(h8) ← h4; "
        "prev(h4) ← h8; "
        "new f2; outer(f2) ← h8; face(h8) ← f2; face(h4) ← f2; face(h6) ← f2; ");
  CHECK(replay.looseEnds().empty());
  CHECK(explorer.subdivision().faceCount() == 3);
}

TEST_CASE("any edit replays forwards and backwards, and shows red exactly while the checker objects") {
  std::size_t steps = 0;
  for (Index seed = 0; seed < 48; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Explorer explorer;
    show(explorer, seed % 3 == 0 ? sampler()
                                 : (seed % 3 == 1 ? randomDrawing(random, 5, 3)
                                                  : Graph{{{0, 0}, {4, 0}, {4, 4}, {0, 4}, {3, 0.5}},
                                                          {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 2}}}));
    explorer.setConvention(conventionNumber(seed));
    std::vector<std::string> states{writeDocument(explorer.subdivision())};
    while (states.size() < 6) {
      const auto edit = [&](Editor& editor) { return editAtRandom(editor, random), true; };
      if (refusalOf([&] { explorer.document()->edit(edit); }) != "accepted") continue;
      explorer.showEdits();
      states.push_back(writeDocument(explorer.subdivision()));
    }
    for (std::size_t edit = 0; edit + 1 < states.size(); ++edit) {
      CAPTURE(edit);
      explorer.startReplay(edit);
      for (; !explorer.player().isAtEnd(); ++steps) {
        requireHonestStep(explorer);
        if (steps % 5 == 0) REQUIRE(figureOf(explorer).strokes.size() < 2000);
      }
      REQUIRE(writeDocument(explorer.replay()->notation().s) == states[edit + 1]);
      explorer.seek(0);
      REQUIRE(writeDocument(explorer.replay()->notation().s) == states[edit]);
    }
    explorer.endLesson();
    REQUIRE(writeDocument(explorer.subdivision()) == states.back());
  }
  CHECK(steps > 3000);
}

TEST_CASE("building plays to the graph itself and backwards to nothing, and leaves the document alone") {
  for (const std::string_view example : {"welcome", "lines", "cube"}) {
    CAPTURE(example);
    Explorer explorer;
    explorer.open(findExample(example), 1);
    const std::string whole = writeDocument(explorer.subdivision());
    explorer.setSpeed(6);
    explorer.startBuilding(Construction::Start::nothing);
    while (explorer.isAnimating()) {
      explorer.advance(0.05);
      const Stats counts = explorer.scene().stats();
      REQUIRE(explorer.subdivision().vertexCount() + counts.faces == counts.edges + 1 + counts.components);
      REQUIRE(figureOf(explorer).strokes.size() < 1000);
    }
    CHECK(writeDocument(explorer.subdivision()) == whole);
    explorer.takeApart();
    finishMoving(explorer);
    CHECK(explorer.subdivision().vertexCount() == 0);
    checkMentions(explorer.announcement(), "Remove the isolated vertex v0: V and C fall by 1.");
    CHECK(writeDocument(explorer.document()->loaded().subdivision) == whole);
  }
}
