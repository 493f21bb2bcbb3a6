#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <vector>

#include "model/record.hpp"

// The contents of the record tables, a row at a time, and how they scroll.
namespace dcel::model {

struct Column {
  std::string_view title;
  float weight = 1;
  Pointer pointer = Pointer::none;
};

/// Either text or pointers.
struct Cell {
  static constexpr std::size_t mostPointers = 4;

  std::string text;
  std::vector<Record> pointers = {};
  std::size_t omitted = 0;  // Pointers beyond those.
};

std::span<const Column> columnsOf(Record::Kind kind);

/// One more than the highest id.
Index rowCount(const Subdivision& s, Record::Kind kind);

/// A cell for each column; none if the record does not exist. O(1).
std::vector<Cell> rowOf(const Subdivision& s, Record record);

/// Seven significant digits, which is what a table has room for.
std::string briefly(double value);

/// A scroll position in rows. ImGui's own is in float pixels, which cannot reach every one of a million rows.
struct RowScroll {
  double top = 0;
  double visible = 1;
  double total = 0;

  double range() const { return std::max(total - visible, 0.0); }
  void moveTo(double row) { top = std::clamp(row, 0.0, range()); }

  /// Moves only if the row is out of view.
  void show(Index row) {
    if (row < top || row + 1 > top + visible) moveTo(std::floor(row + 1 - visible / 2));
  }
};

}  // namespace dcel::model
