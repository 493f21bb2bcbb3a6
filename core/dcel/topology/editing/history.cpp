#include "dcel/topology/editing/history.hpp"

#include <utility>

#include "dcel/geometry/graph.hpp"

namespace dcel {
namespace {

void undoFrom(std::size_t start, const Journal& journal, Subdivision& s) {
  for (std::size_t i = journal.size(); i-- > start;) s.replay(journal[i].inverse());
}

}  // namespace

std::size_t History::begin() {
  ++depth_;
  s_.logTo(&current_);
  return current_.size();
}

void History::commit() {
  if (s_.edgeCount() > limits::edges) refuseTooManyEdges();
  if (depth_ == 1) {
    done_.push_back(std::move(current_));
    current_ = {};
    undone_.clear();
    revise(false);
    s_.logTo(nullptr);
  }
  --depth_;
}

void History::rollBack(std::size_t start) {
  undoFrom(start, current_, s_);
  current_.forgetFrom(start);
  if (--depth_ == 0) s_.logTo(nullptr);
}

bool History::undo() {
  if (done_.empty()) return false;
  undone_.push_back(std::move(done_.back()));
  done_.pop_back();
  undoFrom(0, undone_.back(), s_);
  revise(true);
  return true;
}

bool History::redo() {
  if (undone_.empty()) return false;
  done_.push_back(std::move(undone_.back()));
  undone_.pop_back();
  for (std::size_t i = 0; i < done_.back().size(); ++i) s_.replay(done_.back()[i]);
  revise(false);
  return true;
}

}  // namespace dcel
