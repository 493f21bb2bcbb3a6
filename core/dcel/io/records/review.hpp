#pragma once

#include "dcel/io/drawing.hpp"
#include "dcel/io/records/record_tables.hpp"

namespace dcel {

/// The classic mistakes, each of which spoils its cells in one way.
enum class Mistake : std::uint8_t { none, twinOfNext, turnsWrongWay, nextForPrev, staleFace, holeAsFace };

/// A record of the subdivision that the tables were meant to be.
struct RecordRef {
  TableKind kind = TableKind::vertices;
  Index id = noIndex;
};

/// A wrong cell. A record that is missing has no row.
struct WrongCell {
  TableKind table;
  Index row;
  Index column;
  std::string rule;
  std::string message;
  std::string expected = {};  // Empty if no one value mends it.
  RecordRef given = {};
  RecordRef right = {};
  Mistake mistake = Mistake::none;
};

/// Record tables, compared with the DCEL of their own drawing.
struct Review {
  RecordTables given;
  bool storesTarget = false;
  bool hasFaceOnRight = false;
  bool isSideDetected = false;
  /// If not, no pointer has a right value, and the subdivision is that of the repaired drawing.
  bool isPlane = true;
  std::vector<WrongCell> cells = {};

  // By kind of table.
  std::array<std::vector<Index>, 3> idOfRow = {};
  std::array<std::vector<std::string>, 3> nameOfId = {};

  RecordRef recordIn(TableKind table, Index row) const {
    const std::vector<Index>& ids = idOfRow[static_cast<std::size_t>(table)];
    return {table, row < ids.size() ? ids[row] : noIndex};
  }
  /// Empty if the tables have none for it.
  std::string_view nameOf(RecordRef record) const {
    const std::vector<std::string>& names = nameOfId[static_cast<std::size_t>(record.kind)];
    return record.id < names.size() ? std::string_view(names[record.id]) : "";
  }
};

/// What is left open is detected.
struct TableConvention {
  std::optional<bool> storesTarget = {};
  std::optional<bool> hasFaceOnRight = {};
};

/// The right subdivision, with its `review`. Of the drawings and conventions that the tables could mean, takes the one
/// that leaves the fewest cells wrong. O(n log n), whatever the pointers hold.
Loaded reviewTables(RecordTables tables, TableConvention convention);

/// One sentence on the whole.
std::string summarize(const Review& review);

/// As the JSON that docs/checking.md describes.
std::string writeReview(const Review& review);

}  // namespace dcel
