#include "model/figure/figure.hpp"

#include <algorithm>

#include "model/figure/sheet.hpp"

namespace dcel::model {

Figure composeFigure(const Explorer& explorer, const Theme& theme, const MeasureText& measure) {
  Figure figure;
  const std::unique_ptr<View> view = explorer.view();
  const Tracks tracks(*view);
  LabelPlacer labels(explorer.camera().viewport(), tracks, measure, figure.texts);
  Sheet sheet{explorer, explorer.scene(), *view, theme, tracks, figure, labels};

  // Highlights choose their labels' places first, but their strokes go on top.
  addPreview(sheet);
  addSurgery(sheet);
  addGrowth(sheet);
  addHighlights(sheet);
  const auto highlights = static_cast<std::ptrdiff_t>(figure.strokes.size());
  addSpotlight(sheet);
  addDual(sheet);
  if (sheet.isCutShort) {
    const Point foot{view->viewport().centre().x, view->viewport().max.y};
    labels.place({{}, "Zoom in to see all of it", theme.ink, 1, true, true}, LabelPlacer::around(foot, {0, -1}, 8),
                 true);
  }
  addGuides(sheet);
  addAnnotations(sheet);
  std::rotate(figure.strokes.begin(), figure.strokes.begin() + highlights, figure.strokes.end());
  return figure;
}

}  // namespace dcel::model
