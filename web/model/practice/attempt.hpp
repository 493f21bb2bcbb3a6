#pragma once

#include "model/practice/exercise.hpp"

namespace dcel::model {

/// A student's work on an exercise. Once it is solved or given up, commands only choose the slot that is shown.
class Attempt {
 public:
  enum class Verdict : std::uint8_t { open, wrong, right, shown };

  explicit Attempt(Exercise set);

  const Exercise exercise;

  Verdict verdict() const { return verdict_; }
  bool isOver() const { return verdict_ >= Verdict::right; }
  /// How many answers have been marked.
  Index tries() const { return tries_; }
  /// The verdict and its reason.
  std::string message() const;

  /// The slot that the next value goes to, or that the message is about. `noIndex` if there is none.
  Index active() const { return active_; }
  /// What the slots hold. A path has one, for where it ends.
  std::span<const Record> values() const { return values_; }
  std::span<const Exercise::Slot> slots() const { return slots_; }
  /// Whether the latest marking found fault with it, and it has not been written since.
  bool isMarkedWrong(Index slot) const { return isMarkedWrong_[slot]; }
  /// The kind of record that `write` takes now. None if it takes nothing.
  Record::Kind wanted() const;

  /// Makes the slot active. Where the broken one is sought, that is the answer.
  void choose(Index slot);
  /// Writes to the active slot. Anything that is not in the drawing makes a blank.
  void write(Record value);
  /// The same for a click in the drawing, which also has a path marked, or moves on to the next blank.
  void click(Record value);
  void check();
  void giveUp();

  /// Numbers with dots between, for `restore`.
  std::string progress() const;
  /// Throws an Error if it is not of this exercise.
  void restore(std::string_view progress);

 private:
  bool isWrong(Index slot) const;
  std::string messageOnPath() const;
  std::string messageOnBroken() const;

  std::vector<Exercise::Slot> slots_;
  std::vector<Record> values_;
  std::vector<bool> isMarkedWrong_;
  Index active_ = noIndex;
  Verdict verdict_ = Verdict::open;
  Index tries_ = 0;
};

/// All that the panel shows, as JSON. web/js/studio/practice.ts has the type.
std::string describeAttempt(const Attempt& attempt, Index number);

}  // namespace dcel::model
