#include "model/practice/attempt.hpp"

#include "dcel/error.hpp"

namespace dcel::model {

Attempt::Attempt(Exercise set) : exercise(std::move(set)), slots_(exercise.slots) {
  if (const std::size_t steps = exercise.path.size(); steps > 0)
    slots_.push_back({exercise.after(steps - 1), exercise.path.back(), {}, exercise.after(steps), true});
  for (const Exercise::Slot& slot : slots_) {
    if (active_ == noIndex && exercise.task < Task::addVertexAt && slot.isOpen && !slot.given)
      active_ = sizeOf(values_);
    values_.push_back(slot.given);
  }
  isMarkedWrong_.resize(slots_.size());
}

Record::Kind Attempt::wanted() const {
  return isOver() || active_ == noIndex || !slots_[active_].isOpen ? Record::Kind::none : slots_[active_].right.kind;
}

bool Attempt::isWrong(Index slot) const {
  return slots_[slot].isOpen && !objection(exercise, slots_[slot], values_[slot]).empty();
}

void Attempt::choose(Index slot) {
  if (slot >= slots_.size() || (exercise.task == Task::broken ? isOver() : !slots_[slot].isOpen)) return;
  active_ = slot;
  if (exercise.task != Task::broken) return;
  ++tries_;
  verdict_ = slot == exercise.brokenSlot() ? Verdict::right : Verdict::wrong;
}

void Attempt::write(Record value) {
  if (wanted() == Record::Kind::none) return;
  values_[active_] = value.kind == wanted() && exists(exercise.drawn->subdivision, value) ? value : Record();
  isMarkedWrong_[active_] = false;
  if (std::find(isMarkedWrong_.begin(), isMarkedWrong_.end(), true) == isMarkedWrong_.end()) verdict_ = Verdict::open;
}

void Attempt::click(Record value) {
  if (!value || value.kind != wanted()) return;
  const bool wasBlank = !values_[active_];
  write(value);
  if (!exercise.path.empty()) return check();
  for (Index i = 1; wasBlank && i < slots_.size(); ++i) {
    const Index slot = (active_ + i) % sizeOf(slots_);
    if (slots_[slot].isOpen && !values_[slot]) return choose(slot);
  }
}

void Attempt::check() {
  if (isOver() || exercise.task == Task::broken) return;
  ++tries_;
  verdict_ = Verdict::right;
  active_ = exercise.path.empty() ? noIndex : 0;
  for (Index slot = sizeOf(slots_); slot-- > 0;) {
    isMarkedWrong_[slot] = isWrong(slot);
    if (!isMarkedWrong_[slot]) continue;
    verdict_ = Verdict::wrong;
    // A wrong value has more to teach than a blank.
    if (active_ == noIndex || values_[slot] || !values_[active_]) active_ = slot;
  }
}

void Attempt::giveUp() {
  if (isOver()) return;
  for (Index slot = 0; slot < slots_.size(); ++slot) {
    if (isWrong(slot)) values_[slot] = slots_[slot].right;
    isMarkedWrong_[slot] = false;
  }
  active_ = exercise.task == Task::broken ? exercise.brokenSlot() : (exercise.path.empty() ? noIndex : 0);
  verdict_ = Verdict::shown;
}

std::string Attempt::messageOnPath() const {
  const Notation n = exercise.notation();
  const std::size_t steps = exercise.path.size();
  if (isOver()) return concat(exercise.pathText(steps), " is ", n.name(slots_[0].right), ".");
  for (std::size_t taken = 1; taken < steps; ++taken) {
    if (values_[0] == exercise.after(taken))
      return concat(n.name(values_[0]), " is ", exercise.pathText(taken), ". The path goes on from there.");
  }
  return concat(steps > 1 ? concat(exercise.pathText(steps - 1), " is ", n.name(slots_[0].owner),
                                   slots_[0].owner == Record(exercise.subject) ? " again. " : ". ")
                          : "",
                objection(exercise, slots_[0], values_[0]));
}

std::string Attempt::messageOnBroken() const {
  const Notation n = exercise.notation();
  const Exercise::Slot& slot = slots_[active_];
  if (!isOver()) return concat(nameOf(n, slot), " is rightly ", n.name(slot.right), ", as the drawing now shows.");
  return concat(nameOf(n, slot), " should be ", n.name(slot.right), ". ", objection(exercise, slot, slot.given));
}

std::string Attempt::message() const {
  if (verdict_ == Verdict::open) return {};
  const char* opening = verdict_ == Verdict::right ? "Right. " : (verdict_ == Verdict::wrong ? "No. " : "");
  if (!exercise.path.empty()) return opening + messageOnPath();
  if (exercise.task == Task::broken) return opening + messageOnBroken();
  if (isOver())
    return verdict_ == Verdict::right ? "Right. Every pointer is as it must be." : "Pick a cell to see its pointer.";
  const auto wrong = static_cast<std::size_t>(std::count(isMarkedWrong_.begin(), isMarkedWrong_.end(), true));
  std::string total = counted(wrong, "cell is not right yet.", "cells are not right yet.");
  if (active_ == noIndex || !isMarkedWrong_[active_]) return total;
  const std::string cell = nameOf(exercise.notation(), slots_[active_]);
  if (!values_[active_]) return concat(total, " ", cell, " is blank.");
  return concat(total, " ", cell, ": ", objection(exercise, slots_[active_], values_[active_]));
}

// One is added, so that `noIndex` is 0.
std::string Attempt::progress() const {
  std::string text = concat(tries_, ".", static_cast<int>(verdict_), ".", active_ + 1);
  for (Index slot = 0; slot < slots_.size(); ++slot)
    text += concat(".", 2 * (values_[slot].id + 1) + (isMarkedWrong_[slot] ? 1 : 0));
  return text;
}

void Attempt::restore(std::string_view progress) {
  const auto require = [](bool holds) {
    if (!holds) throw Error("link", "The link's progress is not of this exercise.");
  };
  std::vector<Index> numbers;
  for (const std::string_view word : split(progress, '.')) {
    const double number = parseNumber(word).value_or(-1);
    require(number >= 0 && number < 1e9);
    numbers.push_back(static_cast<Index>(number));
  }
  require(numbers.size() == 3 + slots_.size() && numbers[1] <= 3 && numbers[2] <= slots_.size());
  const bool needsActive = !exercise.path.empty() || (exercise.task == Task::broken && numbers[1] > 0);
  require(numbers[2] > 0 || !needsActive);
  for (active_ = 0; active_ < slots_.size(); ++active_) {
    write({wanted(), numbers[3 + active_] / 2 - 1});
    isMarkedWrong_[active_] = numbers[3 + active_] % 2 == 1 && isWrong(active_);
  }
  tries_ = numbers[0];
  verdict_ = static_cast<Verdict>(numbers[1]);
  active_ = numbers[2] - 1;
}

}  // namespace dcel::model
