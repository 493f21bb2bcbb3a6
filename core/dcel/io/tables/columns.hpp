#pragma once

#include <optional>
#include <string>

#include "dcel/io/tables/grid.hpp"

namespace dcel {

/// What the columns of a table of geometry are for.
struct Columns {
  enum class Kind : std::uint8_t { points, segments, edges, geometries };

  Kind kind = Kind::points;
  /// x and y; x and y of both ends; the two ends of an edge; or the WKT.
  std::vector<Index> used;
  Index id = noIndex;
  Index name = noIndex;
  bool endIsOffset = false;
  bool isGeographic = false;
  /// What was assumed, as a clause. Empty if nothing was.
  std::string assumption = {};

  /// By their titles, in any order and case. Nothing if the row is no such header.
  static std::optional<Columns> named(Row header);

  /// Of a table without a header, by where its first row has numbers. `isNumbered` says that the first of those
  /// counts the rows. Nothing if there are too few or too many.
  static std::optional<Columns> guessed(Row first, bool isNumbered);
};

}  // namespace dcel
