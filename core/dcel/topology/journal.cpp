#include "dcel/topology/journal.hpp"

namespace dcel {

[[gnu::noinline]] void Journal::startBlock() {
  std::vector<Entry> block;
  block.reserve(blockSize);
  fullBlocks_.push_back(std::move(latest_));
  latest_ = std::move(block);
}

// Inlined, or the entry would pass through memory, to be read back in wider pieces than it was written in: a stall.
[[gnu::always_inline]] inline void Journal::append(Entry entry) {
  if (latest_.size() == blockSize) startBlock();
  latest_.emplace_back() = entry;
  if (keepsWrites_) writes();
}

[[gnu::noinline]] void Journal::log(Field field, Index record, Index before, Index after) {
  append({field, false, static_cast<std::int16_t>(line_), record, before, after});
}

void Journal::log(Field field, Index record, Write::Value before, Write::Value after) {
  if (std::holds_alternative<Index>(after)) return log(field, record, std::get<Index>(before), std::get<Index>(after));
  const Index first = sizeOf(points_);
  points_.push_back(std::get<Point>(before));
  points_.push_back(std::get<Point>(after));
  append({field, true, static_cast<std::int16_t>(line_), record, first, first + 1});
}

Write Journal::operator[](std::size_t position) const {
  const std::vector<Entry>& block =
      position / blockSize < fullBlocks_.size() ? fullBlocks_[position / blockSize] : latest_;
  const auto [field, holdsPoints, line, record, before, after] = block[position % blockSize];
  if (holdsPoints) return {field, record, points_[before], points_[after], line};
  return {field, record, before, after, line};
}

const std::vector<Write>& Journal::writes() const {
  if (!keepsWrites_) writes_.reserve(size());
  keepsWrites_ = true;
  while (writes_.size() < size()) writes_.push_back((*this)[writes_.size()]);
  return writes_;
}

std::string Journal::commands() const {
  std::string text;
  for (const Command& command : commands_) text += (text.empty() ? "" : ";") + command.text;
  return text;
}

void Journal::forgetFrom(std::size_t position) {
  while (!commands_.empty() && commands_.back().position >= position) commands_.pop_back();
  while (!bindings_.empty() && bindings_.back().position >= position) bindings_.pop_back();
  while (writes_.size() > position) writes_.pop_back();
  while (size() > position) {
    if (latest_.empty()) {
      latest_ = std::move(fullBlocks_.back());
      fullBlocks_.pop_back();
    }
    if (latest_.back().holdsPoints) points_.resize(latest_.back().before);
    latest_.pop_back();
  }
}

}  // namespace dcel
