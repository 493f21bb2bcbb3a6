#include "model/figure/sheet.hpp"

namespace dcel::model {

namespace {

/// Of the half that the sentences and the DAG speak of.
void addEdgeNames(Sheet& sheet, Algorithm algorithm) {
  if (!sheet.scene.isFigureSized() || (algorithm != Algorithm::scan && algorithm != Algorithm::trapezoid)) return;
  const Subdivision& s = sheet.scene.subdivision();
  for (const Edge e : s.edges()) {
    const Halfedge h = algorithm == Algorithm::scan ? firstHalf(e) : rightwardHalf(s, e);
    if (sheet.view.room(e) > 40)
      sheet.labels.place({{}, sheet.n.name(h), sheet.theme.arrow}, sheet.labels.beside(h, 0));
  }
}

}  // namespace

void addDemo(Sheet& sheet) {
  const Locating& locating = *sheet.explorer.locating();
  const Camera& camera = sheet.explorer.camera();
  const auto tagAt = [&](Point at, const std::string& text, Rgb colour) {
    const Figure::Text tag{{}, text, colour, 1, true, true};
    std::vector<LabelPlacer::Option> options = LabelPlacer::around(at, {0, -1}, 10);
    options.push_back({at, {0, 1}, 10});
    if (!sheet.labels.place(tag, options)) sheet.labels.place(tag, options, true);
  };
  Easel easel{sheet.figure, sheet.theme, camera.window(2), [&](Point p) { return camera.toScreen(p); }, tagAt};
  easel.arrowOf = [&](Halfedge h) { return sheet.tracks.arrow(h); };
  easel.tagBeside = [&](Halfedge h, const std::string& text, Rgb colour) {
    sheet.labels.place({{}, text, colour, 1, true, true}, sheet.labels.beside(h, 9), true);
  };
  const bool isAnswered = sheet.explorer.player().isAtEnd();
  if (locating.hasQuery()) {
    const Location& answer = locating.answer();
    const Record record =
        answer.vertex ? Record(answer.vertex) : (answer.edge ? Record(firstHalf(answer.edge)) : Record(answer.face));
    sheet.labels.keepClear(Box::around(camera.toScreen(locating.query()), 7));
    easel.tag(locating.query(), isAnswered ? concat(answer.face ? "q in " : "q on ", sheet.n.name(record)) : "q",
              sheet.theme.trail);
  }
  addAnnotations(sheet);
  locating.demo().draw(easel, {sheet.explorer.player().step(), sheet.explorer.pointing(), sheet.n});
  addEdgeNames(sheet, locating.settings().algorithm);
  addMentions(sheet);
  if (!locating.hasQuery()) return;
  if (isAnswered) markLocation(easel, sheet.scene.subdivision(), locating.answer(), sheet.theme.trail);
  easel.dot(locating.query(), 8.5, sheet.theme.paper);
  easel.dot(locating.query(), 6.5, sheet.theme.trail);
}

}  // namespace dcel::model
