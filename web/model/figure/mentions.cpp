#include "model/figure/marks.hpp"

namespace dcel::model {

void addMentions(Sheet& sheet) {
  const Subdivision& s = sheet.scene.subdivision();
  const Rgb colour = sheet.theme.trail;
  constexpr std::size_t mostTags = 6;
  std::size_t budget = 3000;
  const auto glow = [&](Halfedge h) {
    if (budget == 0) return;
    --budget;
    for (Track& arrow : sheet.tracks.arrows(h)) sheet.figure.strokes.push_back({std::move(arrow), 10, 0, colour, 0.3});
  };
  Marks marks(sheet);
  for (const Record record : sheet.explorer.mentioned()) {
    if (!exists(s, record)) continue;
    if (const Face f = record.face()) s.forEachHalfedgeOf(f, [&](Halfedge h) { glow(sheet.n.stored(h)); });
    if (const Halfedge h = record.halfedge()) glow(h);
    if (!record.face()) marks.stress(record, colour);
    if (sheet.explorer.mentioned().size() <= mostTags || record.face()) marks.tag(record, "", colour);
  }
}

}  // namespace dcel::model
