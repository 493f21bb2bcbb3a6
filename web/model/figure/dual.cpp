#include <set>

#include "model/figure/sheet.hpp"

namespace dcel::model {

void addDual(Sheet& sheet) {
  if (!sheet.view.stage.showsDual() || sheet.explorer.replay() != nullptr) return;
  constexpr std::size_t mostEdges = 2500;
  const Subdivision& s = sheet.scene.subdivision();
  // A dual edge can be in view when its own edge is not.
  std::set<Face> faces;
  std::vector<Edge> edges;
  if (s.edgeCount() <= mostEdges) {
    edges = collect(s.edges());
    faces.insert(s.faces().begin(), s.faces().end());
  } else {
    const bool isAll = sheet.view.search(Layer::edges, sheet.view.viewport().grown(150), 0, [&](Index e) {
      edges.emplace_back(e);
      return edges.size() < mostEdges;
    });
    sheet.isCutShort = sheet.isCutShort || !isAll;
    if (!isAll) return;
  }
  // Under the quad-edge's arrows it is only a guide.
  const double opacity = sheet.n.isQuad() && !sheet.view.stage.options.showsDual ? 0.5 : 0.9;
  for (const Edge e : edges) {
    faces.insert({s.face(firstHalf(e)), s.face(Subdivision::twin(firstHalf(e)))});
    for (Track& line : sheet.tracks.dualLines(firstHalf(e)))
      sheet.figure.strokes.push_back({std::move(line), 1.5, 0, sheet.theme.site, opacity});
  }
  for (const Face f : faces) {
    const std::optional<Point> at = sheet.view.position(f);
    if (!at || !sheet.view.viewport().contains(*at)) continue;
    const double radius = std::clamp(sheet.view.room(f) / 3, 2.5, 6.0);
    sheet.figure.discs.insert(sheet.figure.discs.begin(),
                              {{*at, radius, sheet.theme.site}, {*at, radius - 2, sheet.theme.paper}});
    sheet.labels.keepClear(Box::around(*at, radius));
  }
}

}  // namespace dcel::model
