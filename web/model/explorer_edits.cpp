// The commands of the explorer that edit the graph.
#include "model/explorer.hpp"
#include "model/typed_intent.hpp"

namespace dcel::model {

void Explorer::markEdited() {
  const bool isNameless = source_.title == "Link" || (source_.example != nullptr && source_.example->id == "empty");
  if (isNameless) source_.title = "Your drawing";
  if (source_.example != nullptr && !isNameless) source_.title += ", edited";
  source_.example = nullptr;
  source_.isEdited = true;
  ++edits_;
}

void Explorer::showEdits() {
  endLesson();
  const Record selected = selection();
  const History& history = document_->history();
  if (history.revision() == revision_ + 1 && !changesMost(history.latest(), document_->loaded().subdivision) &&
      scene_->follow(history.latest().writes())) {
    noteNewGeneration();
  } else {
    setScene(document_, scene_->colours());
  }
  markEdited();
  select(selected);
  rebound();
  heldSite_.reset();
  isAddingSites_ = isAddingSites_ && !scene_->sites().empty();
  if (stage_.shape() == Shape::solid && document_->loaded().solid.empty()) stage_.show(Shape::plane);
}

void Explorer::setTool(Tool tool) {
  endLesson();
  tool_ = tool;
  preview_.reset();
  if (tool == Tool::none) return;
  isAddingSites_ = false;
  notice_ = {};
  stage_.scrub(0);
}

bool Explorer::edit(const Intent& intent) {
  const Outcome outcome = carryOut(*document_, intent);
  preview_.reset();
  if (outcome.operation.empty()) return false;
  if (!outcome.refusal.empty()) {
    notify({Notice::Kind::error, notation().retell(outcome.refusal)});
    return true;
  }
  showEdits();
  select(outcome.result);
  notify(
      {Notice::Kind::note, concat(outcome.operation, ": ",
                                  counted(Script(document_->history().done().back()).steps.size(), "write", "writes"),
                                  " to the records.")});
  return true;
}

void Explorer::triangulate() {
  if (isReadOnly_) return;
  setMode(Mode::edit);
  const Index diagonals = document_->edit([](Editor& editor) { return dcel::triangulate(editor); });
  showEdits();
  notify({Notice::Kind::note,
          concat("triangulate: ", counted(diagonals, "diagonal", "diagonals"), " added. Undo takes them out again.")});
}

void Explorer::rename(std::string_view name) {
  const Record record = selection();
  if (!record) throw Error("invalid", "Pick a vertex, an edge or a face first.");
  const auto give = [&](auto id) {
    document_->edit([&](Editor& editor) { return editor.rename(id, std::string(name)); });
  };
  if (record.vertex()) give(record.vertex());
  if (record.halfedge()) give(edgeOf(record.halfedge()));
  if (record.face()) give(record.face());
  notice_ = {};
  showEdits();
}

void Explorer::submit(std::string_view text) {
  if (practice_) return;
  if (isAddingSites_) return toggleSite(text);
  if (locating_) return ask(parsePlace(*document_, notation(), text));
  if (tool() == Tool::none) return travel(text);
  if (tool() == Tool::name) return rename(text);
  const Intent intent = parseIntent(*document_, notation(), tool(), text, selection());
  const Outcome outcome = rehearse(*document_, intent);
  if (!outcome.refusal.empty()) throw Error("refused", notation().retell(outcome.refusal));
  if (!edit(intent))
    throw Error("invalid", intent.from ? "The two places must differ."
                                       : concat("This tool expects ", typedForm(notation(), tool()),
                                                tool() == Tool::draw ? ", and there is a vertex there already." : "."));
  if (!camera().window(-20).contains(intent.to.at)) stage_.fit();
}

void Explorer::stepHistory(bool (History::*step)()) {
  if (isReadOnly_) return;
  endLesson();
  if (!document_->edit([&](Editor& editor) { return (editor.history.*step)(); })) return;
  notice_ = {};
  showEdits();
}

void Explorer::undo() { stepHistory(&History::undo); }

void Explorer::redo() { stepHistory(&History::redo); }

}  // namespace dcel::model
