#include "dcel/io/abstract/witness.hpp"

#include "dcel/geometry/clipping.hpp"
#include "model/figure/sheet.hpp"

namespace dcel::model {

void addWitness(Sheet& sheet) {
  const Witness& witness = sheet.scene.loaded()->witness;
  if (witness.empty() || sheet.view.inSpace() != nullptr || sheet.explorer.mode() != Mode::walk) return;
  const Subdivision& s = sheet.scene.subdivision();
  const Camera& camera = sheet.explorer.camera();
  const double opacity = sheet.explorer.focus() ? 0.2 : 0.45;
  for (const std::vector<Index>& path : witness) {
    for (std::size_t i = 1; i < path.size(); ++i) {
      const Point from = s.point(Vertex(path[i - 1]));
      const Point to = s.point(Vertex(path[i]));
      if (const auto part = clipSegment(from, to, camera.window(8)))
        sheet.figure.strokes.push_back(
            {{camera.toScreen(part->first), camera.toScreen(part->second)}, 7, 0, sheet.theme.trail, opacity});
    }
  }
  // The two sides of K3,3 differ in shape too.
  const std::vector<Index> ends = branchVertices(witness);
  for (std::size_t i = 0; i < ends.size(); ++i) {
    const Point at = camera.toScreen(s.point(Vertex(ends[i])));
    const bool isSecondSide = ends.size() == 6 && i >= 3;
    if (!sheet.view.viewport().contains(at)) continue;
    sheet.figure.discs.push_back({at, 8, isSecondSide ? sheet.theme.next : sheet.theme.trail});
    if (isSecondSide) sheet.figure.discs.push_back({at, 4.5, sheet.theme.paper});
  }
}

}  // namespace dcel::model
