#include "model/figure/annotation_cache.hpp"

#include "model/keys.hpp"
#include "model/model_support.hpp"

using namespace dcel;
using namespace dcel::model;

namespace {

std::string listingOf(const Figure& figure) {
  std::string listing;
  for (const Figure::Stroke& stroke : figure.strokes)
    listing += concat(stroke.points.front(), stroke.points.back(), stroke.colour, "\n");
  for (const Figure::Text& text : figure.texts) listing += concat(text.text, text.box.min, text.colour, "\n");
  return listing;
}

}  // namespace

TEST_CASE("kept arrows and labels are those that would be placed afresh") {
  Graph grid;
  for (Index i = 0; i <= 12; ++i) {
    const double at = i;
    grid.edges.push_back({grid.addPoint({at, 0}), grid.addPoint({at, 12})});
    grid.edges.push_back({grid.addPoint({0, at}), grid.addPoint({12, at})});
  }
  Explorer explorer;
  show(explorer, grid);
  for (int i = 0; i < 3; ++i) pressKey(explorer, "+", false);

  AnnotationCache cache;
  int measured = 0;
  const MeasureText measure = [&](const std::string& text, bool /*isBold*/) {
    ++measured;
    return Point{7.0 * static_cast<double>(text.size()), 16};
  };
  std::string earlier;
  const auto requireFresh = [&](const Theme& theme = lightTheme) {
    finishMoving(explorer);
    measured = 0;
    const std::string expected = listingOf(composeFigure(explorer, theme, measure));
    const int afresh = measured;
    REQUIRE(std::exchange(earlier, expected) != expected);
    for (int frame = 0; frame < 2; ++frame) {
      measured = 0;
      REQUIRE(listingOf(composeFigure(explorer, theme, measure, &cache)) == expected);
    }
    CHECK(2 * measured < afresh);
  };
  requireFresh();
  requireFresh(darkTheme);
  requireFresh();
  const Subdivision& s = explorer.subdivision();
  const Halfedge middle = s.outer(explorer.scene().faceAt({6.5, 6.5}));
  explorer.document()->edit([&](Editor& editor) { return editor.splitEdge(middle); });
  explorer.showEdits();
  requireFresh();
  explorer.stage().options.convention.countsFromOne = true;
  requireFresh();
  explorer.stage().options.showsDual = true;
  requireFresh();
  explorer.select(middle);
  requireFresh();
  for (const char* key : {"n", "t", "+"}) {
    pressKey(explorer, key, false);
    requireFresh();
  }
}
