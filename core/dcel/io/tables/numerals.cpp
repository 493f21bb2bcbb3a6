#include "dcel/io/tables/numerals.hpp"

#include <algorithm>

namespace dcel {
namespace {

/// The bytes of the mark between groups of digits at the start, or 0.
std::size_t groupMarkLength(std::string_view text, char decimalMark) {
  if (text.starts_with(decimalMark == '.' ? ',' : '.') || text.starts_with('\'')) return 1;
  return text.starts_with("’") ? 3 : (text.starts_with('\t') ? 0 : spaceLength(text));
}

std::optional<double> readWithMark(std::string_view cell, char decimalMark) {
  std::string plain;
  std::size_t digits = 0;  // Since the latest mark.
  bool isGrouped = false;
  for (; !cell.empty() && cell[0] != decimalMark && lowered(cell[0]) != 'e';) {
    const std::size_t mark = groupMarkLength(cell, decimalMark);
    if (mark == 0) {
      digits += isDigit(cell[0]) ? 1U : 0U;
      plain += cell[0];
    } else {
      if (isGrouped ? digits != 3 : digits == 0 || digits > 3 || plain[plain.size() - digits] == '0')
        return std::nullopt;
      isGrouped = true;
      digits = 0;
    }
    cell.remove_prefix(std::max<std::size_t>(mark, 1));
  }
  if (isGrouped && (digits != 3 || (!cell.empty() && cell[0] != decimalMark))) return std::nullopt;
  if (cell.starts_with(decimalMark)) {
    plain += '.';
    cell.remove_prefix(1);
  }
  return parseNumber(plain += cell);
}

/// East Asian keyboards type the signs and digits of ASCII as U+FF01 to U+FF3F.
std::string withoutFullWidth(std::string_view cell) {
  std::string narrow;
  for (; !cell.empty(); cell.remove_prefix(1)) {
    const bool isWide = cell.size() > 2 && cell.starts_with("\xEF\xBC");
    if (isWide) cell.remove_prefix(2);
    narrow += isWide ? static_cast<char>(static_cast<unsigned char>(cell[0]) - 0x60) : cell[0];
  }
  return narrow;
}

}  // namespace

Numeral::Numeral(std::string_view cell) {
  std::string narrow;
  if (cell.find("\xEF\xBC") != std::string_view::npos) cell = narrow = withoutFullWidth(cell);
  if (cell.ends_with("°")) cell.remove_suffix(2);
  if (cell.empty() || cell.size() > 400 || isLetter(cell[0])) return;
  withPoint = parseNumber(cell);
  if (withPoint) {
    const std::size_t point = cell.find('.');
    withComma = point == std::string_view::npos ? withPoint
                                                : (point + 4 == cell.size() ? readWithMark(cell, ',') : std::nullopt);
  } else {
    withPoint = readWithMark(cell, '.');
    withComma = readWithMark(cell, ',');
  }
}

void CoordinateReader::add(std::string_view cell) {
  const Numeral numeral(cell);
  if (!numeral.isNumber()) source_.failExpecting(cell, "a number within ±1e30");
  if (numeral.withPoint && numeral.withComma && numeral.withPoint != numeral.withComma)
    doubts_.push_back({values_.size(), cell});
  if (!numeral.withComma && showsPoint_.empty()) showsPoint_ = cell;
  if (!numeral.withPoint && showsComma_.empty()) showsComma_ = cell;
  values_.push_back(source_.admitted(cell, numeral.withPoint.value_or(numeral.withComma.value_or(0))));
}

std::vector<double> CoordinateReader::finish(std::vector<Note>& notes) && {
  if (doubts_.empty()) return std::move(values_);
  const auto hasComma = [](const Doubt& doubt) { return doubt.cell.find(',') != std::string_view::npos; };
  const auto commas = static_cast<std::size_t>(std::count_if(doubts_.begin(), doubts_.end(), hasComma));
  const std::string_view first = doubts_[0].cell;
  const bool isShown = showsPoint_.empty() != showsComma_.empty();
  if (!isShown && (!showsPoint_.empty() || (commas > 0 && commas < doubts_.size()))) {
    source_.fail(first, concat("The table has both points and commas in its numbers, so ", first,
                               " could be a fraction or thousands. Use one decimal mark."));
  }
  const bool takesComma = isShown ? !showsComma_.empty() : commas > 0 && separator_ != Separator::comma;
  for (const auto& [position, cell] : doubts_) {
    if (takesComma) values_[position] = Numeral(cell).withComma.value_or(0);
  }
  const bool isPlain =
      takesComma ? isShown && commas == doubts_.size() : commas == 0 && (isShown || separator_ != Separator::semicolon);
  if (!isPlain)
    notes.push_back({"assumed", doubts_.size(), concat("read ", first, " as ", values_[doubts_[0].position])});
  return std::move(values_);
}

}  // namespace dcel
