#include "dcel/io/document_writer.hpp"
#include "model/gestures.hpp"
#include "model/meshes/plane_mesh.hpp"
#include "model/model_support.hpp"

using namespace dcel;
using namespace dcel::model;

TEST_CASE("a preview names the operation, and leaves the graph and the steps to redo alone") {
  Explorer explorer;
  show(explorer, sampler());
  const Intent hang{Tool::draw, Aim{Vertex(1), {8, 0}}, {Face(1), {6, 1}}};
  explorer.edit(hang);
  explorer.undo();
  explorer.showPreview(hang);
  CHECK(explorer.preview().value_or(Explorer::Preview()).outcome.operation == "add-vertex-at");
  explorer.showPreview({Tool::draw, Aim{Vertex(1), {8, 0}}, {Vertex(6), {5, 7}}});
  CHECK(explorer.preview().value_or(Explorer::Preview()).outcome.blockingEdge == Edge(4));
  CHECK(writeDocument(explorer.subdivision()) == writeDocument(build(sampler())));
  CHECK(explorer.document()->history().canRedo());
}

TEST_CASE("random gestures with every tool keep the page's model sound, with undo in the middle of a drag too") {
  std::size_t edits = 0;
  for (const std::string_view example : {"welcome", "lines", "voronoi", "cube", "empty"}) {
    CAPTURE(example);
    Explorer explorer;
    explorer.open(findExample(example), 1);
    const std::string start = writeDocument(explorer.document()->loaded(), false);
    Gestures gestures(explorer);
    Random random(7);
    const auto anywhere = [&] {
      const Vertex v(random.below(2 * explorer.subdivision().vertexBound() + 1));
      const Point elsewhere{800 * random.unit(), 600 * random.unit()};
      return explorer.subdivision().has(v) ? explorer.view()->position(v).value_or(elsewhere) : elsewhere;
    };
    for (int step = 0; step < 80; ++step) {
      explorer.setTool(static_cast<Tool>(1 + random.below(8)));
      explorer.setSnapsToGrid(random.below(2) == 0);
      gestures.hover(anywhere());
      gestures.press(1, anywhere(), false);
      if (random.below(2) == 0) gestures.move(1, anywhere());
      if (random.below(10) == 0) explorer.undo();
      REQUIRE(figureOf(explorer).strokes.size() < 10'000);
      gestures.release(1);
      requireSound(explorer.subdivision());
      REQUIRE(buildMesh(explorer.scene(), Patch::of(explorer.scene())).lines.size() <=
              explorer.subdivision().edgeCount());
      explorer.stage().fit();
      finishMoving(explorer);
    }
    for (; !explorer.document()->history().done().empty(); ++edits) explorer.undo();
    CHECK(writeDocument(explorer.document()->loaded(), false) == start);
  }
  CHECK(edits > 50);
}

TEST_CASE("the grid has round steps, and snaps to the decimals that they mean") {
  CHECK(roundStep(100, 22) == 0.5);
  CHECK(roundStep(0.2, 22) == 200);
  CHECK(snapped({0.31, -0.72}, 0.1) == Point{0.3, -0.7});
}

TEST_CASE("typed coordinates and names do what the gesture would, and a bad text changes nothing") {
  Explorer explorer;
  explorer.open(findExample("empty"), 1);
  const Subdivision& s = explorer.subdivision();
  const auto type = [&](Tool tool, std::string_view text) {
    explorer.setTool(tool);
    return refusalOf([&] { explorer.submit(text); });
  };
  CHECK(type(Tool::draw, "(0, 0); (4, 0)") == "accepted");
  CHECK(type(Tool::draw, "v1 0.1,−3e0") == "accepted");
  CHECK(s.point(Vertex(2)) == Point{0.1, -3});
  CHECK(type(Tool::draw, "2 0") == "accepted");
  CHECK(degree(s, Vertex(3)) == 2);
  CHECK(type(Tool::move, "2, 1") == "accepted");
  CHECK(s.point(Vertex(3)) == Point{2, 1});
  CHECK(type(Tool::name, "<b>%s") == "accepted");
  CHECK(s.label(Vertex(3)).name == "<b>%s");
  CHECK(type(Tool::ray, "v0 -1,0") == "accepted");
  CHECK(type(Tool::line, "0,5 1,5") == "accepted");
  explorer.setConvention(parseConvention("one,ends"));
  CHECK(type(Tool::erase, "e2,3") == "accepted");
  CHECK(stats(s) == Stats{4, 4, 2, 2, 2});
  const std::string before = writeDocument(s);
  checkMentions(type(Tool::draw, "1"), "1 needs a y");
  checkMentions(type(Tool::draw, "v9 v1"), "\"v9\" is neither");
  checkMentions(type(Tool::draw, "1e40, 1"), "limit");
  checkMentions(type(Tool::draw, "v1 v4"), "Cannot join v₁ to v₄: e₁,₄ joins them already.");
  checkMentions(type(Tool::cut, "1, 1"), "expects two points");
  checkMentions(type(Tool::move, "v5 1, 1"), "no one place");
  CHECK(writeDocument(s) == before);
}
