#include "model/figure/figure.hpp"

#include <algorithm>

#include "model/figure/sheet.hpp"

namespace dcel::model {

// The shaft stops inside the head, whose direction is that of the shaft's last stretch.
Outline outlineOf(const Figure::Stroke& stroke, double margin) {
  Outline outline{stroke.points, {}};
  if (stroke.head == 0) return outline;
  std::vector<Point>& shaft = outline.shaft;
  const Point tip = shaft.back();
  shaft.pop_back();
  while (shaft.size() > 1 && distance(shaft.back(), tip) < stroke.head) shaft.pop_back();
  const Point heading = normalized(tip - shaft.back());
  const Point base = tip - heading * stroke.head;
  const Point barb = perpendicular(heading) * (stroke.head * 0.4 + 1.5 * margin);
  shaft.push_back(lerp(base, tip, 0.1));
  outline.head = {tip + heading * (2.4 * margin), base - heading * margin + barb, base - heading * margin - barb};
  return outline;
}

Figure composeFigure(const Explorer& explorer, const Theme& theme, const MeasureText& measure, AnnotationCache* cache) {
  Figure figure;
  const std::unique_ptr<View> view = explorer.view();
  const Tracks tracks(*view);
  LabelPlacer labels(*view, tracks, measure, figure.texts);
  Sheet sheet{explorer, explorer.scene(), *view, theme, tracks, figure, labels};

  if (explorer.locating() != nullptr && view->inSpace() == nullptr) {
    addDemo(sheet);
    return figure;
  }

  // Highlights choose their labels' places first, but their strokes go on top.
  addPreview(sheet);
  addSurgery(sheet);
  addGrowth(sheet);
  addReview(sheet);
  addPractice(sheet);
  addHighlights(sheet);
  addMentions(sheet);
  const auto highlights = static_cast<std::ptrdiff_t>(figure.strokes.size());
  addSpotlight(sheet);
  addWitness(sheet);
  addDual(sheet);
  if (sheet.isCutShort) {
    const Point foot{view->viewport().centre().x, view->viewport().max.y};
    labels.place({{}, "Zoom in to see all of it", theme.ink, 1, true, true}, LabelPlacer::around(foot, {0, -1}, 8),
                 true);
  }
  addGuides(sheet);
  if (cache != nullptr) {
    cache->addTo(sheet);
  } else {
    addAnnotations(sheet);
  }
  addRowLabels(sheet);
  std::rotate(figure.strokes.begin(), figure.strokes.begin() + highlights, figure.strokes.end());
  return figure;
}

}  // namespace dcel::model
