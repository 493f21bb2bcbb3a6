#pragma once

#include <span>
#include <vector>

#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// Undo and redo without limit. Every change to the subdivision must go through `asOneStep` while this lives.
class History {
 public:
  explicit History(Subdivision& s) : s_(s) {}
  History(const History&) = delete;
  History& operator=(const History&) = delete;

  /// Runs `edit(journal)` as one step, or as part of the step that is under way. If it throws, its writes are undone.
  template <class Edit>
  auto asOneStep(Edit edit) {
    const std::size_t start = begin();
    try {
      auto result = edit(current_);
      commit();
      return result;
    } catch (...) {
      rollBack(start);
      throw;
    }
  }

  /// Runs `edit()` and takes it back, as if it had never been tried. Throws what it throws.
  template <class Edit>
  auto rehearse(Edit edit) {
    const std::size_t start = begin();
    try {
      auto result = edit();
      rollBack(start);
      return result;
    } catch (...) {
      rollBack(start);
      throw;
    }
  }

  /// The steps that can be undone, oldest first.
  std::span<const Journal> done() const { return done_; }
  bool canRedo() const { return !undone_.empty(); }
  /// The writes of the step that is under way.
  const Journal& underWay() const { return current_; }
  /// Counts the steps made, undone and redone.
  std::size_t revision() const { return revision_; }
  /// The step that the latest revision made, undid or redid. Precondition: there is one.
  const Journal& latest() const { return wasUndo_ ? undone_.back() : done_.back(); }

  // False if there is nothing to undo or redo.
  bool undo();
  bool redo();

 private:
  std::size_t begin();
  void commit();
  void rollBack(std::size_t start);
  void revise(bool isUndo) {
    ++revision_;
    wasUndo_ = isUndo;
  }

  Subdivision& s_;
  Journal current_;
  int depth_ = 0;
  std::size_t revision_ = 0;
  bool wasUndo_ = false;
  std::vector<Journal> done_;
  std::vector<Journal> undone_;
};

}  // namespace dcel
