#pragma once

#include <array>
#include <cstdint>

#include "dcel/io/text/source.hpp"

namespace dcel {

/// What stands between the cells of a row. Of two that fit a text equally well, the earlier is meant.
enum class Separator : std::uint8_t {
  tab,
  bar,
  semicolon,
  ampersand,
  comma,
  gap,    // Two spaces or more, so that a cell can have single ones.
  space,  // Any number.
  mixed,  // Spaces, commas, brackets and arrows, as in "(0, 0) -> (4, 0)".
};

inline constexpr std::array separators{Separator::tab,   Separator::bar, Separator::semicolon, Separator::ampersand,
                                       Separator::comma, Separator::gap, Separator::space,     Separator::mixed};

/// The rows of a part of a source, without those that are blank or only a rule.
class RowReader {
 public:
  /// With `keepsBrackets`, no separator counts inside brackets.
  RowReader(const Source& source, std::string_view part, Separator separator, bool keepsBrackets = false)
      : source_(source), rest_(part), separator_(separator), keepsBrackets_(keepsBrackets) {}

  /// False at the end.
  bool next();

  /// Views into the source, trimmed and without their quotes.
  std::vector<std::string_view> cells;
  /// The row's first line.
  std::string_view line;
  /// It began with `#`, `%` or `//`, which is left out of its cells.
  bool isComment = false;

 private:
  std::size_t separatorLength(std::string_view text) const;
  bool takeQuotedCell(std::string_view& text);
  void takePlainCell(std::string_view& text);
  void splitLine();

  const Source& source_;
  std::string_view rest_;
  Separator separator_;
  bool keepsBrackets_;
};

/// A cell as its author meant it: doubled quotes become single, and so on.
std::string textOfCell(std::string_view cell);

/// Whether the text has a letter of any script.
bool hasLetter(std::string_view text);

}  // namespace dcel
