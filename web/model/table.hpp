#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <vector>

#include "model/notation/notation.hpp"

// The contents of the record tables, a row at a time, and how they scroll.
namespace dcel::model {

struct Column {
  std::string_view title;
  float weight = 1;
  Pointer pointer = Pointer::none;
};

/// Either text or pointers.
struct Cell {
  std::string text;
  std::vector<Record> pointers = {};
  std::size_t omitted = 0;  // Pointers of a list beyond the most that were asked for.
};

/// The title of the table of such records. Empty if the structure has none.
std::string_view titleOf(Structure structure, Record::Kind kind);

std::vector<Column> columnsOf(const Notation& n, Record::Kind kind);

/// Those of ids that are not in use included.
Index rowCount(const Notation& n, Record::Kind kind);
Index rowNumber(const Notation& n, Record record);
Record recordInRow(const Notation& n, Record::Kind kind, Index row);

/// A cell for each column; none if the record does not exist. O(1), but O(degree) for an adjacency list.
std::vector<Cell> rowOf(const Notation& n, Record record, std::size_t mostPointers = 12);

/// What a cell says for a pointer.
std::string entryFor(const Notation& n, Record record);

/// How many pointers a structure needs for the graph.
struct Storage {
  std::string formula;
  std::size_t pointers;
};
Storage storageOf(Structure structure, const Subdivision& s, Index components);

/// Seven significant digits, which is what a table has room for.
std::string briefly(double value);
inline std::string briefly(Point p) { return concat("(", briefly(p.x), ", ", briefly(p.y), ")"); }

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
