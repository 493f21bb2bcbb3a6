#include "dcel/geometry/clipping.hpp"
#include "model/figure/sheet.hpp"

namespace dcel::model {
namespace {

void addGrid(Sheet& sheet) {
  const Camera& camera = sheet.explorer.camera();
  const double step = sheet.explorer.gridStep();
  const Box window = camera.window(step * camera.scale());
  const Box& view = camera.viewport();
  const Point first = snapped(window.min, step);
  for (int i = 0; i * step < window.extent(); ++i) {
    const Point at = camera.toScreen(first + Point{step, step} * i);
    sheet.figure.strokes.push_back({{{at.x, view.min.y}, {at.x, view.max.y}}, 1, 0, sheet.theme.ink, 0.08});
    sheet.figure.strokes.push_back({{{view.min.x, at.y}, {view.max.x, at.y}}, 1, 0, sheet.theme.ink, 0.08});
  }
}

void addGhost(Sheet& sheet, const Stretch& edge, Rgb colour) {
  const Camera& camera = sheet.explorer.camera();
  if (const auto part = clipEdge(edge, camera.window(10))) {
    sheet.figure.strokes.push_back(
        {{camera.toScreen(part->first), camera.toScreen(part->second)}, 2.4, 0, colour, 1, false, true});
  }
}

void markRecord(Sheet& sheet, Vertex v, Edge e, Rgb colour) {
  if (const std::optional<Point> at = v ? sheet.view.position(v) : std::nullopt)
    sheet.figure.discs.push_back({*at, 8, colour});
  if (!e) return;
  for (Track& line : sheet.view.lines(firstHalf(e))) sheet.figure.strokes.push_back({std::move(line), 4, 0, colour});
}

}  // namespace

void addPreview(Sheet& sheet) {
  if (sheet.explorer.tool() == Tool::none || sheet.view.inSpace() != nullptr) return;
  if (sheet.explorer.snapsToGrid()) addGrid(sheet);
  const std::optional<Explorer::Preview>& preview = sheet.explorer.preview();
  if (!preview || preview->outcome.operation.empty()) return;
  const Subdivision& s = sheet.scene.subdivision();
  const auto& [tool, from, to] = preview->intent;
  const Rgb colour = preview->outcome.refusal.empty() ? sheet.theme.trail : sheet.theme.error;
  const Point at = sheet.explorer.camera().toScreen(to.at);

  if (from && tool == Tool::move) {
    for (const Halfedge h : s.outgoing(from->record.vertex())) {
      const Place end = s.stretch(h).to;
      addGhost(sheet, {{to.at}, {end.isFar() ? to.at : end.at, end.toward}}, colour);
    }
  } else if (from && (tool == Tool::ray || tool == Tool::line)) {
    addGhost(sheet, (tool == Tool::ray ? Stretch::ray : Stretch::line)(from->at, to.at - from->at), colour);
  } else if (from) {
    addGhost(sheet, {{from->at}, {to.at}}, colour);
  }
  const bool actsOnRecord = tool == Tool::flip || tool == Tool::erase;
  const Edge aimedAt =
      to.record.halfedge() && (actsOnRecord || tool == Tool::draw) ? edgeOf(to.record.halfedge()) : Edge();
  markRecord(sheet, actsOnRecord ? to.record.vertex() : Vertex(), aimedAt, colour);
  markRecord(sheet, preview->outcome.blockingVertex, preview->outcome.blockingEdge, sheet.theme.error);
  if (!actsOnRecord && !aimedAt) sheet.figure.discs.push_back({at, 5, colour});
  sheet.labels.place({{}, preview->outcome.operation, colour, 1, true, true}, LabelPlacer::around(at, {0, -1}, 26),
                     true);
}

}  // namespace dcel::model
