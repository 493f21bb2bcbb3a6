#pragma once

#include <string>
#include <vector>

#include "model/table.hpp"

namespace dcel::model {

/// A cell in full: every pointer, the exact coordinate, the whole name.
struct CellText {
  std::string text;
  bool isName = false;  // It is the user's text.
};

std::vector<CellText> rowInFull(const Notation& n, Record record, std::size_t mostPointers = noIndex);

/// `format` is "csv", "markdown" or "latex", and `kind` none for all the tables. Throws an Error for another format.
std::string writeTables(const Notation& n, std::string_view format, Record::Kind kind);

}  // namespace dcel::model
