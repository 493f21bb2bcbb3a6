// The commands of the explorer that edit the graph.
#include "model/explorer.hpp"

namespace dcel::model {

void Explorer::markEdited() {
  source_.example = nullptr;
  source_.isEdited = true;
}

void Explorer::showEdits() {
  const Record selected = selection();
  const History& history = document_->history();
  if (history.revision() == revision_ + 1 && scene_->follow(history.latest().writes())) {
    noteNewGeneration();
  } else {
    setScene(document_, scene_->colours());
  }
  markEdited();
  select(exists(subdivision(), selected) ? selected : Record());
  stage_.rebound(scene_->bounds());
  heldSite_.reset();
  isAddingSites_ = isAddingSites_ && !scene_->sites().empty();
  if (stage_.shape() == Shape::solid && document_->loaded().solid.empty()) stage_.show(Shape::plane);
}

void Explorer::setTool(Tool tool) {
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
    notify({Notice::Kind::error, outcome.refusal});
    return true;
  }
  showEdits();
  select(outcome.result);
  notify({Notice::Kind::note,
          concat(outcome.operation, ": ",
                 counted(document_->history().done().back().writes().size(), "write", "writes"), " to the records.")});
  return true;
}

void Explorer::undo() {
  if (!document_->edit([](Editor& editor) { return editor.history.undo(); })) return;
  notice_ = {};
  showEdits();
}

void Explorer::redo() {
  if (!document_->edit([](Editor& editor) { return editor.history.redo(); })) return;
  notice_ = {};
  showEdits();
}

}  // namespace dcel::model
