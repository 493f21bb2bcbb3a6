#include "dcel/geometry/clipping.hpp"
#include "model/figure/sheet.hpp"

namespace dcel::model {
namespace {

/// The first `share` of an edge that the scene may not have, as far as it matters to the view.
std::vector<Point> partOf(const Sheet& sheet, const Stretch& edge, double share) {
  const Box& bounds = sheet.scene.bounds();
  const Box near =
      sheet.view.inSpace() != nullptr ? bounds.grown(4 * bounds.extent()) : sheet.explorer.camera().window(40);
  std::vector<Point> path;
  const auto part = clipEdge(edge, near);
  constexpr int pieces = 48;
  for (int i = 0; part && i <= pieces; ++i) path.push_back(lerp(part->first, part->second, share * i / pieces));
  return path;
}

}  // namespace

void addGrowth(Sheet& sheet) {
  const Building* building = sheet.explorer.building();
  if (building == nullptr) return;
  const auto [step, share] = building->growth(sheet.explorer.motion());
  if (step == nullptr || share == 0) return;
  const Subdivision& s = building->finished();
  if (step->halfedge) {
    const std::vector<Track> lines = share == 1 ? sheet.view.lines(step->halfedge)
                                                : sheet.view.tracksOf(partOf(sheet, s.stretch(step->halfedge), share));
    for (const Track& line : lines) sheet.figure.strokes.push_back({line, 3.6, 0, sheet.theme.trail});
  }
  const std::optional<Point> at =
      step->vertex && !s.isInfinite(step->vertex) ? sheet.view.toScreen(s.point(step->vertex)) : std::nullopt;
  if (at && sheet.view.viewport().contains(*at)) sheet.figure.discs.push_back({*at, 6.5 * share, sheet.theme.trail});
}

}  // namespace dcel::model
