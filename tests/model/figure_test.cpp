#include "model/figure/figure.hpp"

#include <set>

#include "dcel/io/document_writer.hpp"
#include "model/model_support.hpp"
#include "model/table.hpp"

using namespace dcel;
using namespace dcel::model;

namespace {

double luminance(Rgb colour) {
  const auto linear = [&](unsigned shift) {
    return std::pow((((colour >> shift) & 0xFFU) / 255.0 + 0.055) / 1.055, 2.4);
  };
  return 0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0);
}

double contrast(Rgb a, Rgb b) {
  return (std::max(luminance(a), luminance(b)) + 0.05) / (std::min(luminance(a), luminance(b)) + 0.05);
}

}  // namespace

TEST_CASE("a selected half-edge shows all six pointers") {
  Explorer explorer;
  explorer.select(Halfedge(2));
  std::set<std::string> tags;
  for (const Figure::Text& text : figureOf(explorer).texts) {
    if (text.hasPlate) tags.insert(text.text);
  }
  CHECK(tags == std::set<std::string>{"h2", "next h4", "prev h0", "twin h3", "origin v1", "target v2", "face f1"});
}

TEST_CASE("on a phone, the tag of an unbounded face is in that face") {
  Explorer explorer;
  explorer.camera().setViewport({{0, 0}, {360, 355}});
  explorer.open(findExample("parallels"), 0);
  const Subdivision& s = explorer.scene().subdivision();
  for (const Halfedge h : s.outgoing(s.infiniteVertex())) {
    CAPTURE(h.index);
    explorer.select(h);
    const std::vector<Figure::Text> texts = figureOf(explorer).texts;
    const auto isTag = [](const Figure::Text& text) { return text.text.starts_with("face"); };
    const auto tag = std::find_if(texts.begin(), texts.end(), isTag);
    REQUIRE(tag != texts.end());
    CHECK(explorer.view()->faceAt(tag->box.centre()).index == s.face(h).index);
  }
}

TEST_CASE("labels never cover each other, and go as the view shrinks") {
  Explorer explorer;
  for (Index seed = 0; seed < 8; ++seed) {
    explorer.open(findExample("random"), seed);
    explorer.select(Halfedge(seed));
    const std::size_t atFirst = figureOf(explorer).texts.size();
    for (int step = 0; step < 6; ++step, explorer.stage().zoomOut()) {
      const std::vector<Figure::Text> texts = figureOf(explorer).texts;
      for (std::size_t i = 0; i < texts.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) REQUIRE_FALSE(texts[i].box.meets(texts[j].box));
      }
    }
    CHECK(atFirst > 30);
    CHECK(figureOf(explorer).texts.size() < 8);
  }
}

TEST_CASE("the trail stays when the walk has ended") {
  Explorer explorer;
  explorer.select(Halfedge(14));
  explorer.walkRoundFace();
  finishMoving(explorer);
  const std::vector<Figure::Stroke> strokes = figureOf(explorer).strokes;
  const auto isTrail = [](const Figure::Stroke& stroke) { return stroke.colour == lightTheme.trail; };
  CHECK(std::count_if(strokes.begin(), strokes.end(), isTrail) == 3);
}

TEST_CASE("text and arrows stand out on every background of both themes") {
  for (const Theme& theme : {lightTheme, darkTheme}) {
    for (const Rgb text : {theme.ink, theme.muted, theme.next, theme.prev, theme.twin}) {
      for (const Rgb background : {theme.paper, theme.panel, theme.control}) CHECK(contrast(text, background) > 4.5);
    }
    for (const Rgb fill : theme.faces) {
      CHECK(contrast(theme.ink, fill) > 4.5);
      for (const Rgb arrow : {theme.arrow, theme.next, theme.prev, theme.twin, theme.trail})
        CHECK(contrast(arrow, fill) > 3);
    }
  }
}

TEST_CASE("every built-in example is sound, and a seed names one graph") {
  for (const Example& example : gallery()) {
    if (!example.file.empty() || example.id == "voronoi-large") continue;
    for (Index seed = 0; seed < (example.usesSeed ? 20U : 1U); ++seed) requireSound(example.make(seed).subdivision);
  }
  const auto random = [](Index seed) { return writeDocument(findExample("random").make(seed).subdivision); };
  CHECK(random(1) != random(2));
  // Links name this graph by its seed, so it is the same on every platform and in every release.
  CHECK(stats(load(random(1)).subdivision) == Stats{20, 34, 16, 1, 1});
}

TEST_CASE("a table row holds the record's pointers") {
  const Subdivision s = build(sampler());
  const auto row = [&](Record record) {
    std::string text;
    for (const Cell& cell : rowOf(s, record)) {
      for (const Record pointer : cell.pointers) text += toText(pointer);
      text += cell.text + "|";
    }
    return text;
  };
  CHECK(row(Halfedge(14)) == "h14|v0|h15|h15|h6|f1|");
  CHECK(row(Vertex(9)) == "v9|-2|3||f0||");
  CHECK(row(Face(1)) == "f1|h0|h9|v8||");
}

TEST_CASE("a table reaches each of ten million rows") {
  RowScroll scroll{0, 9.5, 1e7};
  scroll.show(9'999'999);
  CHECK(scroll.top == 1e7 - 9.5);
  scroll.moveTo(scroll.top - 0.125);
  CHECK(scroll.top == 1e7 - 9.625);
}
