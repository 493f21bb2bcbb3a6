#include "model/figure/annotation_cache.hpp"

#include "model/figure/sheet.hpp"

namespace dcel::model {

void AnnotationCache::addTo(Sheet& sheet) {
  const Explorer& explorer = sheet.explorer;
  // An exercise adds labels afterwards, and point location chooses among them.
  if (explorer.practice() != nullptr || explorer.locating() != nullptr || explorer.replay() != nullptr ||
      sheet.view.inSpace() != nullptr || sheet.scene.isFigureSized())
    return addAnnotations(sheet);

  const Camera& camera = explorer.camera();
  Key key{explorer.generation(),
          camera.viewport(),
          {camera.toPlane(camera.viewport().min), camera.toPlane(camera.viewport().max)},
          sheet.n.convention,
          explorer.stage().showsDual(),
          &sheet.theme,
          sheet.tagged,
          sheet.redrawn,
          sheet.labels.taken()};
  std::vector<Figure::Stroke>& strokes = sheet.figure.strokes;
  std::vector<Figure::Text>& texts = sheet.figure.texts;
  if (key_ == key) {
    strokes.insert(strokes.end(), added_.strokes.begin(), added_.strokes.end());
    texts.insert(texts.end(), added_.texts.begin(), added_.texts.end());
    return;
  }
  const auto earlierStrokes = std::ssize(strokes);
  const auto earlierTexts = std::ssize(texts);
  addAnnotations(sheet);
  key_.reset();
  added_.strokes.assign(strokes.begin() + earlierStrokes, strokes.end());
  added_.texts.assign(texts.begin() + earlierTexts, texts.end());
  key_ = std::move(key);
}

}  // namespace dcel::model
