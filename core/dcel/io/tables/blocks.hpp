#pragma once

#include "dcel/io/drawing.hpp"
#include "dcel/io/tables/columns.hpp"

namespace dcel {

/// Rows that have the same columns.
struct Block {
  Columns columns;
  Row header;  // Empty if there is none.
  std::vector<Index> rows = {};
};

/// Sorts the rows into headers, data, and titles or totals, which it notes. Fails on a row that is none of them.
std::vector<Block> findBlocks(const Source& source, const Grid& grid, std::vector<Note>& notes);

/// The whole number from 0 on that a cell is, or `noIndex`.
Index wholeIn(std::string_view cell);

}  // namespace dcel
