#pragma once

#include <span>

#include "dcel/io/tables/rows.hpp"

namespace dcel {

/// Views into a source, without empty cells at the end.
using Row = std::span<const std::string_view>;

/// All the rows of a table of numbers.
class Grid {
 public:
  /// Comments are left out, unless they name the columns.
  Grid(const Source& source, Separator separator);

  Index size() const { return sizeOf(ends_) - 1; }
  Row operator[](Index row) const { return std::span(cells_).subspan(ends_[row], ends_[row + 1] - ends_[row]); }

  /// Comments that could be rows of data.
  std::vector<std::string_view> commentedOut;

 private:
  void turnIfSideways();

  std::vector<std::string_view> cells_;
  std::vector<std::size_t> ends_{0};
};

struct Separation {
  Separator separator;
  /// If a row such as "0,5 2,5" could also have been one point with decimal commas.
  std::string_view doubtfulLine;
};

/// The separator that makes the most of the first rows into numbers. Nothing if none makes any.
std::optional<Separation> findSeparation(const Source& source);

std::size_t countNumbers(Row row);

/// A title such as "Edges:". Precondition: not empty.
bool announcesEdges(Row row);

}  // namespace dcel
