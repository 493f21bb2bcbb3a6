#include <algorithm>
#include <array>
#include <utility>

#include "model/figure/marks.hpp"

namespace dcel::model {
namespace {

using Verdict = Attempt::Verdict;

/// With a wrong answer, as far as its reason tells.
void addPath(Sheet& sheet, const Attempt& attempt) {
  const Exercise& exercise = attempt.exercise;
  const Theme& theme = sheet.theme;
  Marks marks(sheet);
  const Record answer = attempt.values()[0];
  const bool isOnTheWay = [&] {
    for (std::size_t taken = 1; taken < exercise.path.size(); ++taken) {
      if (exercise.after(taken) == answer) return true;
    }
    return false;
  }();
  const bool isMarked = attempt.verdict() != Verdict::open;
  const Rgb colour = attempt.isOver() ? theme.twin : (isMarked ? theme.error : theme.trail);
  if (answer && answer != Record(exercise.subject))
    marks.tag(answer, attempt.isOver() ? "right: " : (isMarked ? "no: " : ""), colour);
  marks.stress(exercise.subject, theme.ink);
  marks.tag(exercise.subject, "", theme.ink);
  for (std::size_t taken = 1; isMarked && taken < exercise.path.size(); ++taken) {
    marks.stress(exercise.after(taken), theme.trail);
    marks.tag(exercise.after(taken), concat(taken, ". ", sheet.n.name(exercise.path[taken - 1]), " "), theme.trail);
    if (!attempt.isOver() && exercise.after(taken) == answer) break;
  }
  marks.stress(answer, colour);
  if (isMarked && (attempt.isOver() || !isOnTheWay))
    marks.pointer(attempt.slots()[0].owner, exercise.path.back(), answer, colour);
}

void addActiveSlot(Sheet& sheet, const Attempt& attempt) {
  const Theme& theme = sheet.theme;
  Marks marks(sheet);
  const Exercise::Slot& slot = attempt.slots()[attempt.active()];
  const Record value = attempt.values()[attempt.active()];
  const bool isBroken = attempt.exercise.task == Task::broken;
  const bool isWrong = isBroken ? value != slot.right : attempt.isMarkedWrong(attempt.active());
  const Rgb colour = isWrong ? theme.error : (isBroken || attempt.isOver() ? theme.twin : theme.trail);
  marks.stress(slot.owner, theme.ink, 1);
  marks.tag(slot.owner, "", theme.ink);
  marks.stress(value, colour);
  marks.pointer(slot.owner, slot.field, value, colour);
  marks.tag(value, concat(isWrong ? "not " : "", sheet.n.name(slot.field), ": "), colour);
  if (!isBroken || !isWrong) return;
  marks.stress(slot.right, theme.twin);
  marks.tag(slot.right, "right: ", theme.twin);
}

bool isLabelled(const Sheet& sheet, const std::string& name) {
  return std::any_of(sheet.figure.texts.begin(), sheet.figure.texts.end(), [&](const Figure::Text& label) {
    const std::string& text = label.text;
    return text.starts_with(name) && (text == name || text[name.size()] == ' ' || text[name.size()] == ',');
  });
}

std::vector<LabelPlacer::Option> tightPlacesFor(const Sheet& sheet, Record record, double gapToArrow) {
  if (const Vertex v = record.vertex()) {
    const std::optional<Point> at = sheet.view.position(v);
    return at ? LabelPlacer::around(*at, sheet.tracks.widestOpening(v), 6) : std::vector<LabelPlacer::Option>();
  }
  if (const Face f = record.face()) {
    const std::optional<Point> at = sheet.view.position(f);
    if (!at) return {};
    return {{*at}};
  }
  return sheet.labels.along(sheet.tracks.arrow(record), std::array{0.5, 0.35, 0.65, 0.2, 0.8}, gapToArrow);
}

void squeezeInLabel(Sheet& sheet, Record record) {
  const std::string name = record.halfedge() ? sheet.n.name(record) : sheet.caption(record);
  if (sheet.isTagged(record) || isLabelled(sheet, name)) return;
  Figure::Text text{{}, name, record.halfedge() ? sheet.theme.arrow : sheet.theme.ink, 1, bool(record.face())};
  const std::vector<LabelPlacer::Option> options = tightPlacesFor(sheet, record, 2);
  bool isPlaced = sheet.labels.place(text, options) || sheet.labels.place(text, options, true);
  // At the rim of the drawing there is room only on the arrow itself.
  if (!isPlaced && record.halfedge()) {
    text.hasPlate = true;
    isPlaced = sheet.labels.place(text, tightPlacesFor(sheet, record, -14), true);
  }
  if (isPlaced) sheet.tagged.push_back(record);
}

}  // namespace

void addPractice(Sheet& sheet) {
  if (sheet.explorer.practice() == nullptr) return;
  const Attempt& attempt = sheet.explorer.practice()->attempt;
  const Exercise& exercise = attempt.exercise;
  if (!exercise.path.empty()) return addPath(sheet, attempt);
  if (exercise.task >= Task::addVertexAt) {
    const Rgb colour = exercise.task == Task::joinFace ? sheet.theme.error : sheet.theme.prev;
    for (Track& line : sheet.view.lines(exercise.subject))
      sheet.figure.strokes.push_back({std::move(line), 6, 0, colour, 0.45});
  }
  for (Index i = 0; i < attempt.slots().size(); ++i) {
    if (attempt.isMarkedWrong(i)) Marks(sheet).stress(attempt.slots()[i].owner, sheet.theme.error, 0.3);
  }
  if (attempt.active() != noIndex) addActiveSlot(sheet, attempt);
  if (exercise.task < Task::addVertexAt) return;
  for (const Halfedge h : {exercise.subject, Subdivision::twin(exercise.subject)}) squeezeInLabel(sheet, h);
}

void addRowLabels(Sheet& sheet) {
  if (sheet.explorer.practice() == nullptr) return;
  Record previous;
  for (const Exercise::Slot& slot : sheet.explorer.practice()->attempt.exercise.slots) {
    if (std::exchange(previous, slot.owner) != slot.owner && exists(sheet.scene.subdivision(), slot.owner))
      squeezeInLabel(sheet, slot.owner);
  }
}

}  // namespace dcel::model
