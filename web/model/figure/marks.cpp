#include "model/figure/marks.hpp"

#include <utility>

namespace dcel::model {

std::optional<Point> Marks::placeOf(Record record, double fraction) const {
  if (!record.halfedge())
    return !record ? std::nullopt
                   : (record.vertex() ? sheet_.view.position(record.vertex()) : sheet_.view.position(record.face()));
  const Track arrow = sheet_.tracks.arrow(record);
  return arrow.empty() ? std::nullopt : std::optional(stationOn(arrow, fraction).at);
}

void Marks::stress(Record record, Rgb colour, double opacity) {
  if (record.halfedge()) {
    for (Track& arrow : sheet_.tracks.arrows(record)) {
      const double head = lengthOf(arrow) > 20 ? 12 : 0;
      sheet_.figure.strokes.push_back({std::move(arrow), 2.8, head, colour, opacity});
    }
  } else if (const std::optional<Point> at = placeOf(record, 0)) {
    sheet_.figure.discs.push_back(
        {*at, record.vertex() ? 9.0 : 15.0, colour, opacity * (record.vertex() ? 0.55 : 0.25)});
  }
}

void Marks::pointer(Record owner, Pointer field, Record value, Rgb colour) {
  const bool isBackward = field == Pointer::prev;
  std::optional<Point> from = placeOf(owner, field == Pointer::next ? 0.8 : (isBackward ? 0.2 : 0.33));
  std::optional<Point> to = placeOf(value, field == Pointer::next ? 0.25 : (isBackward ? 0.7 : 0.5));
  if (field == Pointer::origin) from = std::exchange(to, placeOf(sheet_.n.follow(owner, Pointer::target), 0));
  if (field == Pointer::target) from = placeOf(sheet_.n.follow(owner, Pointer::origin), 0);
  if (!from || !to || distance(*from, *to) < 12 ||
      !sheet_.view.viewport().grown(2000).contains(Box::spanning(*from, *to)))
    return;
  const Point bend = lerp(*from, *to, 0.5) + perpendicular(*to - *from) * 0.2;
  const double margin = value.halfedge() ? 0 : std::min(14 / distance(*from, *to), 0.3);
  Track way;
  for (int i = 0; i <= 16; ++i) {
    const double t = (1 - margin) * i / 16;
    way.push_back(lerp(lerp(*from, bend, t), lerp(bend, *to, t), t));
  }
  const Point tip = way.back();
  sheet_.figure.strokes.push_back({{tip - normalized(tip - way[14]) * 10, tip}, 1.6, 9, colour});
  way.pop_back();
  sheet_.figure.strokes.push_back({std::move(way), 1.6, 0, colour, 1, false, true});
}

void Marks::tag(Record record, std::string_view role, Rgb colour) {
  const std::optional<Point> at = placeOf(record, 0.5);
  if (!at || sheet_.isTagged(record)) return;
  const std::vector<LabelPlacer::Option> options =
      record.halfedge() ? sheet_.labels.beside(record, 9)
      : record.vertex() ? LabelPlacer::around(*at, sheet_.tracks.widestOpening(record.vertex()), 13)
                        : std::vector<LabelPlacer::Option>{{*at}};
  const Figure::Text text{{}, concat(role, sheet_.n.name(record)), colour, 1, true, true};
  if (sheet_.labels.place(text, options) || sheet_.labels.place(text, options, true)) sheet_.tagged.push_back(record);
}

}  // namespace dcel::model
