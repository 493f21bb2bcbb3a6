#include "model/figure/marks.hpp"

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
    marks_.tag(recordOf(cell.right), "right: ", sheet_.theme.twin);
    marks_.tag(recordOf(cell.given), "given: ", sheet_.theme.error);
    marks_.tag(subject, "", sheet_.theme.ink);
  }

 private:
  Record subjectOf(const WrongCell& cell) const {
    const Record own = recordOf(review_.recordIn(cell.table, cell.row));
    return own ? own : recordOf(cell.given.id != noIndex ? cell.given : cell.right);
  }

  void stress(Record record, Rgb colour, double opacity) {
    if (!record.face() || sheet_.explorer.explainedCell() == noIndex) marks_.stress(record, colour, opacity);
  }

  void drawAsGiven(const WrongCell& cell) {
    Pointer field = Pointer::none;
    for (const Pointer known : {Pointer::next, Pointer::prev, Pointer::origin, Pointer::target}) {
      if (cell.rule == toText(known)) field = known;
    }
    marks_.pointer(recordOf(review_.recordIn(cell.table, cell.row)), field, recordOf(cell.given), sheet_.theme.error);
  }

  Sheet& sheet_;
  const Review& review_;
  Marks marks_{sheet_};
};

}  // namespace

void addReview(Sheet& sheet) {
  if (const Review* review = sheet.explorer.review()) Corrector(sheet, *review).run();
}

}  // namespace dcel::model
