#include "platform/studio.hpp"

#include "bindings/library.hpp"
#include "dcel/progress.hpp"
#include "model/paper/table_text.hpp"
#include "model/parcel.hpp"
#include "model/view_keys.hpp"

// The model for JavaScript. web/js/studio/native.ts declares the same functions.

namespace dcel::bindings {
namespace {

using emscripten::val;
using model::Explorer;
using model::Record;
using platform::Studio;

val createStudio(const val& regularFont, const val& boldFont) {
  return attempt(
      [&] { return std::make_shared<Studio>(render::Fonts(copyIn<char>(regularFont), copyIn<char>(boldFont), {})); });
}

void setSize(Studio& studio, double width, double height) {
  studio.explorer().camera().setHeadroom(false);
  studio.explorer().camera().setViewport({{0, 0}, {width, height}});
}

/// Ends every motion of the view.
void settle(Studio& studio) { studio.explorer().stage().advance(1e6); }

val open(Studio& studio, const Handle& handle, const std::string& title, const std::string& exampleId) {
  return run([&] {
    studio.explorer().open(handle.document, {title, exampleId.empty() ? nullptr : &model::findExample(exampleId)});
  });
}

/// `listener(phase, fraction)` hears of all later loading.
void listenToProgress(const val& listener) {
  static std::function<void(Phase, double)> hear;
  hear = [listener](Phase phase, double fraction) { listener(static_cast<int>(phase), fraction); };
  progressListener = &hear;
}

val packParcel(const Handle& handle) {
  return attempt([&] {
    const std::vector<char> bytes = model::packParcel(handle.document);
    return val(emscripten::typed_memory_view(bytes.size(), bytes.data())).call<val>("slice");
  });
}

val openParcel(Studio& studio, const val& bytes, const std::string& title, const std::string& exampleId) {
  return run([&] {
    model::Parcel parcel = model::unpackParcel(copyIn<char>(bytes));
    studio.explorer().open(parcel.document, {title, exampleId.empty() ? nullptr : &model::findExample(exampleId)},
                           std::move(parcel.scene));
  });
}

/// Selects the record in a row of the reviewed tables.
void selectRow(Explorer& explorer, int table, Index row) {
  if (explorer.review() == nullptr) return;
  explorer.select(model::recordOf(explorer.review()->recordIn(static_cast<TableKind>(table), row)));
  explorer.revealSelection();
}

/// Opens an example that is built in, or else says which file to fetch.
val openExample(Studio& studio, const std::string& id, Index seed) {
  return attempt([&] {
    const model::Example& example = model::findExample(id);
    if (example.file.empty()) studio.explorer().open(example, seed);
    val result = val::object();
    result.set("title", std::string(example.title));
    result.set("file", std::string(example.file));
    return result;
  });
}

Handle current(Studio& studio) { return {studio.explorer().document()}; }

bool isShown(Studio& studio, const Handle& handle) { return handle.document == studio.explorer().document(); }

template <auto Command, class... Arguments>
val command(Studio& studio, const Arguments&... arguments) {
  return run([&] { std::invoke(Command, studio.explorer(), arguments...); });
}

template <auto Writer>
val written(Studio& studio) {
  return attempt([&] { return Writer(studio.explorer()); });
}

void show(Explorer& explorer, const std::string& name) { explorer.show(model::parseShape(name)); }

void setPlaying(Explorer& explorer, bool isPlaying) {
  if (explorer.player().isPlaying() != isPlaying) explorer.togglePlaying();
}

/// Without a walk, of the one that would be played.
void goToStep(Explorer& explorer, double step) {
  if (explorer.player().size() == 0) explorer.togglePlaying();
  if (explorer.player().size() > 0)
    explorer.seek(static_cast<std::size_t>(std::clamp(step, 0.0, static_cast<double>(explorer.player().size() - 1))));
}

void notify(Studio& studio, int kind, const std::string& text) {
  studio.explorer().notify({static_cast<model::Notice::Kind>(kind), text});
}

/// `pairs` is key, value, key, value, …
val applyKeys(Studio& studio, const val& pairs, bool isWhole) {
  return run([&] {
    const std::vector<std::string> words = emscripten::vecFromJSArray<std::string>(pairs);
    model::Keys keys;
    for (std::size_t i = 1; i < words.size(); i += 2) keys[words[i - 1]] = words[i];
    applyViewKeys(studio.explorer(), keys, isWhole);
  });
}

std::string viewKeys(Studio& studio) {
  std::string text;
  for (const auto& [key, value] : viewKeysOf(studio.explorer()))
    text += concat(text.empty() ? "" : "&", key, "=", value);
  return text;
}

val picture(Studio& studio, const std::string& format, bool isDark, bool carriesGraph) {
  return attempt([&] { return studio.picture(format, isDark, carriesGraph); });
}

val tables(Studio& studio, const std::string& format, int kind) {
  // Files have ids, whatever names the vertices bear.
  const model::Notation n = studio.explorer().records();
  return attempt([&] { return writeTables(n.namedBy(n.review), format, static_cast<Record::Kind>(kind)); });
}

/// Some rows of a table, each with the id that selects it.
val tableRows(Studio& studio, int number, Index first, Index count) {
  const model::Notation n = studio.explorer().records();
  const auto kind = static_cast<Record::Kind>(number);
  val columns = val::array();
  for (const model::Column& column : columnsOf(n, kind)) columns.call<void>("push", std::string(column.title));
  val rows = val::array();
  for (Index row = first; row < std::min(first + count, rowCount(n, kind)); ++row) {
    const Record record = recordInRow(n, kind, row);
    val cells = val::array();
    cells.call<void>("push", toText(record));
    for (const model::CellText& cell : rowInFull(n, record, 40)) cells.call<void>("push", shortened(cell.text, 400));
    if (exists(n.s, record)) rows.call<void>("push", cells);
  }
  val result = val::object();
  result.set("title", std::string(titleOf(n.convention.structure, kind)));
  result.set("columns", columns);
  result.set("rows", rows);
  result.set("total", rowCount(n, kind));
  return result;
}

val replayed(const Explorer& explorer) {
  const model::Replay* replay = explorer.replay();
  if (replay == nullptr) return val::null();
  val broken = val::array();
  for (const model::LooseEnd& end :
       std::span(replay->looseEnds()).first(std::min<std::size_t>(replay->looseEnds().size(), 100)))
    broken.call<void>("push", end.message);
  val result = val::object();
  result.set("edit", replay->edit);
  result.set("write", replay->statement());
  result.set("broken", broken);
  return result;
}

val locatingStatus(const Explorer& explorer) {
  const model::Locating* locating = explorer.locating();
  if (locating == nullptr) return val::null();
  const auto [v, e, f] = locating->answer();
  val tests = val::object();
  for (std::size_t i = 0; i < model::comparedMethods.size(); ++i) {
    const std::optional<std::size_t> count = locating->tests()[i];
    tests.set(std::string(toText(model::comparedMethods[i])), count ? val(*count) : val::null());
  }
  val result = val::object();
  result.set("algorithm", std::string(toText(locating->settings().algorithm)));
  result.set("query", locating->query());
  result.set("seed", locating->settings().seed);
  result.set("degree", locating->settings().degreeBound);
  result.set("answer", v ? toText(v) : (e ? toText(firstHalf(e)) : toText(f)));
  result.set("tests", tests);
  return result;
}

/// `argument` is the number of a cell, or the name of a record or a task.
void practise(Explorer& explorer, const std::string& action, const std::string& argument) {
  model::Attempt* attempt = explorer.attempt();
  if (attempt == nullptr) return;
  const Index number = explorer.practice()->number;
  if (action == "choose") attempt->choose(static_cast<Index>(parseNumber(argument).value_or(0)));
  if (action == "write") attempt->write(model::parseRecord(argument));
  if (action == "check") attempt->check();
  if (action == "show") attempt->giveUp();
  if (action == "next") explorer.offerPractice(attempt->exercise.task, number + 1);
  if (action == "task") explorer.offerPractice(model::parseTask(argument), number);
  if (action == "graph") explorer.practiseOnNewGraph();
  if (action == "done") explorer.endLesson();
}

val status(Studio& studio) {
  const Explorer& explorer = studio.explorer();
  const auto name = [](Record record) { return record ? toText(record) : ""; };
  const model::Source& source = explorer.source();
  val result = val::object();
  result.set("openings", explorer.openings());
  result.set("edits", explorer.edits());
  result.set("generation", explorer.generation());
  result.set("vertices", explorer.document()->loaded().subdivision.vertexCount());
  result.set("edges", explorer.document()->loaded().subdivision.edgeCount());
  result.set("mode", static_cast<int>(explorer.mode()));
  result.set("convention", toText(explorer.convention()));
  result.set("shade", std::string(toText(explorer.scene().shading())));
  result.set("explainedCell", static_cast<int>(explorer.explainedCell()));
  result.set("dual", explorer.stage().options.showsDual);
  result.set("replay", replayed(explorer));
  result.set("locating", locatingStatus(explorer));
  const model::Practice* practice = explorer.practice();
  result.set("practice", practice != nullptr ? describeAttempt(practice->attempt, practice->number) : "");
  result.set("yPointsDown", explorer.camera().yPointsDown());
  result.set("isReadOnly", explorer.isReadOnly());
  result.set("title", source.title);
  result.set("isEdited", source.isEdited);
  result.set("view", std::string(toText(explorer.stage().goal())));
  result.set("wrap", explorer.stage().wrap());
  result.set("example", std::string(source.example != nullptr ? source.example->id : ""));
  result.set("seed", source.example != nullptr && source.example->usesSeed ? val(source.seed) : val::null());
  result.set("selection", name(explorer.selection()));
  result.set("hovered", name(explorer.hovered()));
  result.set("description", explorer.announcement());
  result.set("noticeKind", static_cast<int>(explorer.notice().kind));
  result.set("notice", explorer.notice().text);
  result.set("step", explorer.player().step());
  result.set("steps", explorer.player().size());
  result.set("playing", explorer.player().isPlaying());
  result.set("speed", explorer.player().speed());
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(studio) {
  emscripten::function("createStudio", &createStudio);
  emscripten::function("listenToProgress", &listenToProgress);
  emscripten::function("packParcel", &packParcel);
  emscripten::class_<Studio>("Studio")
      .smart_ptr<std::shared_ptr<Studio>>("SharedStudio")
      .function("setSize", &setSize)
      .function("settle", &settle)
      .function("open", &open)
      .function("openParcel", &openParcel)
      .function("setReviewing", &command<&Explorer::setReviewing, bool>)
      .function("reviewAs", &command<&Explorer::reviewAs, bool>)
      .function("explainCell", &command<&Explorer::explainCell, Index>)
      .function("selectRow", &command<&selectRow, int, Index>)
      .function("openExample", &openExample)
      .function("current", &current)
      .function("isShown", &isShown)
      .function("showEdits", &command<&Explorer::showEdits>)
      .function("select", &command<&Explorer::selectByName, std::string>)
      .function("highlight", &command<&Explorer::mention, std::string>)
      .function("practise", &command<&practise, std::string, std::string>)
      .function("submit", &command<&Explorer::submit, std::string>)
      .function("setReducedMotion", &command<&Explorer::setReducedMotion, bool>)
      .function("show", &command<&show, std::string>)
      .function("setPlaying", &command<&setPlaying, bool>)
      .function("goToStep", &command<&goToStep, double>)
      .function("notify", &notify)
      .function("applyKeys", &applyKeys)
      .function("viewKeys", &viewKeys)
      .function("document", &written<&model::shownDocument>)
      .function("linkedDocument", &written<&model::linkedDocument>)
      .function("makeRoomForDiagram", &Studio::makeRoomForDiagram)
      .function("picture", &picture)
      .function("tables", &tables)
      .function("tableRows", &tableRows)
      .function("status", &status);
}

}  // namespace dcel::bindings
