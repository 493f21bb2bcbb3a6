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
  addHighlights(sheet);
  const auto highlights = static_cast<std::ptrdiff_t>(figure.strokes.size());
  addGuides(sheet);
  addAnnotations(sheet);
  std::rotate(figure.strokes.begin(), figure.strokes.begin() + highlights, figure.strokes.end());
  return figure;
}

}  // namespace dcel::model
