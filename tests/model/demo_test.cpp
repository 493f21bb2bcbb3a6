#include "location_support.hpp"
#include "model/view_keys.hpp"
#include "model_support.hpp"

using namespace dcel;
using namespace dcel::model;

namespace {

constexpr std::array allAlgorithms{Algorithm::triangulation, Algorithm::scan, Algorithm::kirkpatrick,
                                   Algorithm::trapezoid};

Point sizeOfText(const std::string& text, bool) { return {7.0 * static_cast<double>(text.size()), 16}; }

void openInDemo(Explorer& explorer, Graph graph, Algorithm algorithm) {
  explorer.camera().setViewport({{0, 0}, {600, 600}});
  explorer.open(std::make_shared<Document>(load(std::move(graph))), {});
  explorer.startLocating({algorithm});
}

Diagram diagramOf(const Explorer& explorer, Pointing pointing = {}) {
  const Notation n = explorer.notation();
  return explorer.locating()->demo().diagram({{600, 0}, {1000, 600}}, {explorer.player().step(), pointing, n},
                                             lightTheme, sizeOfText);
}

std::string wholeStory(Explorer& explorer) {
  std::string story;
  for (std::size_t step = 0; step < explorer.player().size(); ++step) {
    explorer.jumpTo(step);
    story += explorer.sentence() + "\n";
  }
  return story;
}

}  // namespace

TEST_CASE("every step of every demo has a sentence and a picture, and the last one the right answer") {
  for (Index seed = 0; seed < 48; ++seed) {
    Random random(seed);
    Explorer explorer;
    openInDemo(explorer, seed % 3 == 0 ? randomUnboundedDrawing(seed) : randomDrawing(random, 6, seed % 7),
               allAlgorithms[seed % 4]);
    const Point q = awkwardPoint(explorer.subdivision(), random);
    explorer.ask(q);
    if (explorer.locating()->hasQuery())
      checkMentions(explorer.sentence(), whereabouts(locateByScan(explorer.subdivision(), q), explorer.notation()));
    for (std::size_t step = 0; step < explorer.player().size(); step += 1 + step / 20) {
      explorer.jumpTo(step);
      explorer.pointAt(gridPoint(random, 6));
      explorer.pointAtItem(random.below(40));
      REQUIRE(explorer.sentence().size() > 10);
      const Listing listing = explorer.locating()->demo().listing(step);
      REQUIRE((listing.active < listing.lines.size() || explorer.player().isAtEnd()));
      for (const Figure::Stroke& stroke : composeFigure(explorer, lightTheme, sizeOfText).strokes)
        REQUIRE(explorer.camera().viewport().grown(3).contains(stroke.points.back()));
      for (const Figure::Stroke& stroke : diagramOf(explorer).figure.strokes)
        REQUIRE(Box{{590, 0}, {1010, 600}}.contains(stroke.points.back()));
    }
  }
}

TEST_CASE("the sweep names each kind of vertex, and tells every diagonal once") {
  Explorer explorer;
  openInDemo(explorer, sampler(), Algorithm::triangulation);
  const std::string story = wholeStory(explorer);
  for (const char* part : {"v3 is a start vertex", "v6 is a split vertex", "v5 is a merge vertex", "v8 has no edge",
                           "v1 is an end vertex"})
    checkMentions(story, part);
  Index told = 0;
  for (const std::string_view words : {"joins it to", "cuts off a triangle"}) {
    for (std::size_t at = story.find(words); at != std::string::npos; at = story.find(words, at + 1)) ++told;
  }
  explorer.triangulate();
  CHECK(explorer.subdivision().edgeCount() == 8 + told);
  explorer.toggleReplay();
  explorer.jumpTo(explorer.player().size() - 1);
  CHECK(explorer.replay()->looseEnds().empty());
  CHECK(viewKeysOf(explorer)[0] == std::pair<std::string, std::string>("do", "triangulate"));
}

TEST_CASE("pointing at a trapezoid marks its leaf, and each node of the diagram can be pointed at") {
  Explorer explorer;
  openInDemo(explorer, sampler(), Algorithm::trapezoid);
  const TrapezoidalMap map(explorer.subdivision(), 1);
  const Diagram diagram = diagramOf(explorer, {Point{6, 7.5}});
  const auto marked = std::find_if(diagram.figure.texts.begin(), diagram.figure.texts.end(),
                                   [](const Figure::Text& text) { return text.colour == lightTheme.next; });
  REQUIRE(marked != diagram.figure.texts.end());
  CHECK(diagram.itemAt(marked->box.centre()) == map.search({6, 7.5}, [](Index) {}));
  CHECK(diagram.spots.size() == map.nodes().size());
}

TEST_CASE("a link brings back the algorithm, its seed, the query and the step") {
  for (const Algorithm algorithm : allAlgorithms) {
    Explorer author;
    Explorer reader;
    author.startLocating({algorithm, 77, 8}, Point{0.1, 1.0 / 3});
    author.jumpTo(5);
    const auto pairs = viewKeysOf(author);
    applyViewKeys(reader, Keys(pairs.begin(), pairs.end()), true);
    CHECK(reader.player().step() == 5);
    CHECK(wholeStory(reader) == wholeStory(author));
  }
  Explorer explorer;
  checkMentions(refusalOf([&] {
                  applyViewKeys(explorer, {{"algorithm", "kirkpatrick"}, {"degree", "3"}}, true);
                }),
                "from 6 to 32");
  checkMentions(refusalOf([&] { applyViewKeys(explorer, {{"algorithm", "slab"}}, true); }), "There is no algorithm");
}

TEST_CASE("linking sorts each vertex, sets each next once, and then traces each cycle") {
  Explorer explorer;
  explorer.camera().setViewport({{0, 0}, {800, 600}});
  for (const char* id : {"rays", "parallels", "empty", "k4"}) {
    explorer.open(findExample(id), 1);
    explorer.startLocating({Algorithm::linking});
    CHECK(explorer.mode() == Mode::build);
    std::size_t links = 0;
    for (std::size_t step = 0; step < explorer.player().size(); ++step) {
      explorer.jumpTo(step);
      CHECK(figureOf(explorer).discs.size() == explorer.scene().stats().vertices);
      links += explorer.sentence().find("so its next is") != std::string::npos ? 1 : 0;
    }
    CHECK(links == 2 * explorer.subdivision().edgeCount());
  }
  explorer.jumpTo(2);
  CHECK(explorer.sentence() == "Sort the half-edges that leave v0 clockwise: h0, h5, h6.");
  explorer.setConvention({.hasFaceOnRight = true});
  CHECK(explorer.sentence() == "Sort the half-edges that leave v0 counter-clockwise: h0, h6, h5.");
  explorer.jumpTo(3);
  CHECK(explorer.sentence() == "h1 arrives along h0, so its next is h6, the one after that.");
}

TEST_CASE("a graph that was all in view stays so beside the diagram, also after an edit") {
  Explorer explorer;
  explorer.camera().setViewport({{0, 0}, {900, 600}});
  explorer.setMode(Mode::edit);
  explorer.submit("2, 2");
  explorer.setMode(Mode::locate);
  explorer.camera().setViewport({{0, 0}, {500, 600}});
  CHECK(explorer.camera().window(0).contains(explorer.scene().bounds()));
}
