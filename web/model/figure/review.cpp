#include <utility>

#include "model/figure/sheet.hpp"

namespace dcel::model {
namespace {

class Corrector {
 public:
  Corrector(Sheet& sheet, const Review& review) : sheet_(sheet), review_(review) {}

  void run() {
    const Index explained = sheet_.explorer.explainedCell();
    const double opacity = explained == noIndex && !sheet_.explorer.focus() ? 1 : 0.3;
    constexpr std::size_t mostMarks = 3000;
    // More pointers than these would hide the drawing.
    constexpr std::size_t mostPointers = 8;
    for (const WrongCell& cell : std::span(review_.cells).first(std::min(review_.cells.size(), mostMarks))) {
      stress(subjectOf(cell), sheet_.theme.error, opacity);
      if (opacity == 1 && review_.cells.size() <= mostPointers) drawAsGiven(cell);
    }
    if (explained == noIndex) return;
    const WrongCell& cell = review_.cells[explained];
    const Record subject = recordOf(review_.recordIn(cell.table, cell.row));
    stress(subject, sheet_.theme.ink, 1);
    stress(recordOf(cell.given), sheet_.theme.error, 1);
    stress(recordOf(cell.right), sheet_.theme.twin, 1);
    drawAsGiven(cell);
    tag(recordOf(cell.right), "right: ", sheet_.theme.twin);
    tag(recordOf(cell.given), "given: ", sheet_.theme.error);
    tag(subject, "", sheet_.theme.ink);
  }

 private:
  Record subjectOf(const WrongCell& cell) const {
    const Record own = recordOf(review_.recordIn(cell.table, cell.row));
    return own ? own : recordOf(cell.given.id != noIndex ? cell.given : cell.right);
  }

  /// For a half-edge, so far along its arrow.
  std::optional<Point> placeOf(Record record, double fraction) const {
    if (!record.halfedge())
      return !record ? std::nullopt
                     : (record.vertex() ? sheet_.view.position(record.vertex()) : sheet_.view.position(record.face()));
    const Track arrow = sheet_.tracks.arrow(record);
    return arrow.empty() ? std::nullopt : std::optional(stationOn(arrow, fraction).at);
  }

  void stress(Record record, Rgb colour, double opacity) {
    if (record.halfedge()) {
      for (Track& arrow : sheet_.tracks.arrows(record)) {
        const double head = lengthOf(arrow) > 20 ? 12 : 0;
        sheet_.figure.strokes.push_back({std::move(arrow), 2.8, head, colour, opacity});
      }
    } else if (const std::optional<Point> at = placeOf(record, 0);
               at && (record.vertex() || sheet_.explorer.explainedCell() == noIndex)) {
      sheet_.figure.discs.push_back(
          {*at, record.vertex() ? 9.0 : 15.0, colour, opacity * (record.vertex() ? 0.55 : 0.25)});
    }
  }

  /// The pointer as the table has it. A wrong end shows as the half-edge that it would make.
  void drawAsGiven(const WrongCell& cell) {
    const Record subject = recordOf(review_.recordIn(cell.table, cell.row));
    const Record given = recordOf(cell.given);
    const bool isBackward = cell.rule == "prev";
    std::optional<Point> from = placeOf(subject, cell.rule == "next" ? 0.8 : (isBackward ? 0.2 : 0.33));
    std::optional<Point> to = placeOf(given, cell.rule == "next" ? 0.25 : (isBackward ? 0.7 : 0.5));
    if (cell.rule == "origin") from = std::exchange(to, placeOf(sheet_.n.follow(subject, Pointer::target), 0));
    if (cell.rule == "target") from = placeOf(sheet_.n.follow(subject, Pointer::origin), 0);
    if (!from || !to || distance(*from, *to) < 12 ||
        !sheet_.view.viewport().grown(2000).contains(Box::spanning(*from, *to)))
      return;
    const Point bend = lerp(*from, *to, 0.5) + perpendicular(*to - *from) * 0.2;
    const double margin = given.halfedge() ? 0 : std::min(14 / distance(*from, *to), 0.3);
    Track way;
    for (int i = 0; i <= 16; ++i) {
      const double t = (1 - margin) * i / 16;
      way.push_back(lerp(lerp(*from, bend, t), lerp(bend, *to, t), t));
    }
    const Point tip = way.back();
    sheet_.figure.strokes.push_back({{tip - normalized(tip - way[14]) * 10, tip}, 1.6, 9, sheet_.theme.error});
    way.pop_back();
    sheet_.figure.strokes.push_back({std::move(way), 1.6, 0, sheet_.theme.error, 1, false, true});
  }

  void tag(Record record, std::string_view role, Rgb colour) {
    const std::optional<Point> at = placeOf(record, 0.5);
    if (!at || sheet_.isTagged(record)) return;
    const std::vector<LabelPlacer::Option> options =
        record.halfedge() ? sheet_.labels.beside(record, 9)
        : record.vertex() ? LabelPlacer::around(*at, sheet_.tracks.widestOpening(record.vertex()), 13)
                          : std::vector<LabelPlacer::Option>{{*at}};
    const Figure::Text text{{}, concat(role, sheet_.n.name(record)), colour, 1, true, true};
    if (sheet_.labels.place(text, options) || sheet_.labels.place(text, options, true)) sheet_.tagged.push_back(record);
  }

  Sheet& sheet_;
  const Review& review_;
};

}  // namespace

void addReview(Sheet& sheet) {
  if (const Review* review = sheet.explorer.review()) Corrector(sheet, *review).run();
}

}  // namespace dcel::model
