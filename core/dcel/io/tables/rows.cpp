#include "dcel/io/tables/rows.hpp"

#include <algorithm>

#include "dcel/text.hpp"

namespace dcel {
namespace {

constexpr std::size_t mostColumns = 10'000;

bool isRule(std::string_view line) {
  if (line.starts_with('\\')) return line.find('&') == std::string_view::npos || line.starts_with("\\providecommand");
  const bool isPunctuation = line.find_first_not_of("-=+|:_*`,;\" \t") == std::string_view::npos;
  return isPunctuation || keyOf(line.substr(0, line.find('='))) == "sep";
}

std::size_t runOfSpace(std::string_view text) { return text.size() - withoutLeadingSpace(text).size(); }

std::size_t runOfPunctuation(std::string_view text) {
  const std::size_t size = text.size();
  for (std::size_t length = 1; length > 0; text.remove_prefix(length)) {
    length = spaceLength(text);
    for (const std::string_view mark :
         {",", ";", ":", "\"", "(", ")", "[", "]", "{", "}", "->", "--", "- ", "→", "– "}) {
      if (text.starts_with(mark)) length = mark.size();
    }
  }
  return size - text.size();
}

}  // namespace

std::size_t RowReader::separatorLength(std::string_view text) const {
  if (separator_ == Separator::mixed) return runOfPunctuation(text);
  if (separator_ == Separator::space) return runOfSpace(text);
  if (separator_ == Separator::gap) return text.starts_with("  ") ? runOfSpace(text) : 0;
  return text.starts_with("\t|;&,"[static_cast<std::size_t>(separator_)]) ? 1 : 0;
}

/// Such a cell may run on past its line. A quote that does not close just before a separator is an ordinary character.
bool RowReader::takeQuotedCell(std::string_view& text) {
  const std::size_t start = std::min(text.find_first_not_of(' '), text.size());
  if (start == text.size() || text[start] != '"') return false;
  const std::string_view onward(&text[start] + 1,
                                static_cast<std::size_t>(rest_.data() + rest_.size() - &text[start]) - 1);
  std::size_t close = onward.find('"');
  while (close != std::string_view::npos && onward.substr(close, 2) == "\"\"") close = onward.find('"', close + 2);
  if (close == std::string_view::npos) return false;
  const bool isInLine = start + close + 2 <= text.size();
  std::string_view later = onward.substr(close + 1);
  std::string_view after = isInLine ? text.substr(start + close + 2) : takeLine(later);
  while (after.starts_with(' ') && separatorLength(after) == 0) after.remove_prefix(1);
  if (!after.empty() && separatorLength(after) == 0) return false;
  cells.push_back(trimmed(onward.substr(0, close)));
  text = after;
  if (!isInLine) rest_ = later;
  return true;
}

void RowReader::takePlainCell(std::string_view& text) {
  std::size_t length = 0;
  for (int depth = 0; length < text.size() && (depth > 0 || separatorLength(text.substr(length)) == 0); ++length) {
    const char c = text[length];
    if (keepsBrackets_)
      depth =
          std::max(depth + (c == '(' || c == '[' || c == '{' ? 1 : 0) - (c == ')' || c == ']' || c == '}' ? 1 : 0), 0);
    const bool mayEscape = separator_ == Separator::bar || separator_ == Separator::ampersand;
    if (c == '\\' && mayEscape && length + 1 < text.size()) ++length;
  }
  cells.push_back(trimmed(text.substr(0, length)));
  text.remove_prefix(length);
}

void RowReader::splitLine() {
  std::string_view text = separator_ == Separator::tab ? line : trimmed(line);
  const std::string_view bare = withoutLeadingSpace(text);
  // "#" alone can be the title of a column.
  const bool isTitle = bare.starts_with('#') && separator_ < Separator::gap &&
                       separatorLength(bare.substr(std::min(bare.find_first_not_of(' ', 1), bare.size()))) > 0;
  const bool isSheetError = bare.starts_with('#') && isOneOf(bare.substr(1, 3), "DIV N/A VAL REF NUM NAM NUL");
  isComment = !isTitle && !isSheetError && (bare.starts_with('#') || bare.starts_with('%') || bare.starts_with("//"));
  if (isComment) text = withoutLeadingSpace(bare.substr(std::min(bare.find_first_not_of("#%/"), bare.size())));
  if (separator_ >= Separator::gap) text = trimmed(text.substr(0, text.find(" # ")));
  if (separator_ == Separator::ampersand) text = text.substr(0, text.rfind("\\\\"));
  if (separator_ == Separator::bar && text.ends_with('|')) text.remove_suffix(1);
  if (separator_ == Separator::bar || separator_ == Separator::mixed) text.remove_prefix(separatorLength(text));
  while (true) {
    if (separator_ == Separator::mixed || !takeQuotedCell(text)) takePlainCell(text);
    if (cells.size() > mostColumns)
      source_.fail(line, concat("This row is past the limit of ", grouped(mostColumns), " columns."), "limit");
    if (text.empty()) return;
    text.remove_prefix(separatorLength(text));
    if (text.empty() && separator_ >= Separator::gap) return;
  }
}

bool RowReader::next() {
  cells.clear();
  while (!rest_.empty()) {
    line = takeLine(rest_);
    if (isRule(trimmed(line))) continue;
    splitLine();
    return true;
  }
  return false;
}

std::string textOfCell(std::string_view cell) {
  // A spreadsheet's guard against formulas.
  if (cell.size() > 1 && cell[0] == '\'' && cell.find_first_of("=+-@") == 1) cell.remove_prefix(1);
  std::string text;
  for (std::size_t i = 0; i < cell.size(); i += cell.substr(i, 2) == "\"\"" ? 2U : 1U) text += cell[i];
  return text;
}

bool hasLetter(std::string_view text) {
  // Characters that begin with 0xC2 or 0xE2 are spaces and signs.
  return std::any_of(text.begin(), text.end(),
                     [](char c) { return isLetter(c) || (static_cast<unsigned char>(c) > 0xC2 && c != '\xE2'); });
}

}  // namespace dcel
