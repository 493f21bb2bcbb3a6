#pragma once

#include <vector>

#include "dcel/index.hpp"

namespace dcel {

/// Which ids of one kind are in use. Removing a record leaves a gap, so that no other id changes.
class Slots {
 public:
  Slots() = default;
  /// The ids below `count` are in use.
  explicit Slots(Index count) : live_(count, true), count_(count) {}

  Index count() const { return count_; }

  /// One more than the highest id in use.
  Index bound() const { return sizeOf(live_); }

  bool has(Index id) const { return id < live_.size() && live_[id]; }

  /// The lowest id in use from `id` on, or `noIndex`.
  Index firstFrom(Index id) const {
    while (id < live_.size() && !live_[id]) ++id;
    return id < live_.size() ? id : noIndex;
  }

  /// Precondition: not in use.
  void occupy(Index id) {
    if (id > live_.size()) live_.resize(id);
    if (id == live_.size()) {
      live_.push_back(true);
    } else {
      live_[id] = true;
    }
    ++count_;
  }

  /// Precondition: in use. Gaps at the end are given up, so that undoing an addition frees its id.
  void release(Index id) {
    live_[id] = false;
    --count_;
    while (!live_.empty() && !live_.back()) live_.pop_back();
  }

  template <class Archive>
  void transfer(Archive& archive) {
    archive(live_, count_);
  }

 private:
  std::vector<bool> live_;
  Index count_ = 0;
};

}  // namespace dcel
