#include "dcel/io/text/source.hpp"

#include <algorithm>

#include "dcel/error.hpp"
#include "dcel/geometry/point.hpp"

namespace dcel {

std::size_t spaceLength(std::string_view text) {
  if (text.empty()) return 0;
  if (static_cast<unsigned char>(text[0]) < 0x80) return text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r') ? 1 : 0;
  for (const std::string_view space : {"\u00A0", "\u2009", "\u200B", "\u202F", "\u3000", "\uFEFF"}) {
    if (text.starts_with(space)) return space.size();
  }
  return 0;
}

std::string_view withoutLeadingSpace(std::string_view text) {
  while (const std::size_t length = spaceLength(text)) text.remove_prefix(length);
  return text;
}

std::string_view trimmed(std::string_view text) {
  text = withoutLeadingSpace(text);
  for (std::size_t length = 1; length <= std::min<std::size_t>(3, text.size()); ++length) {
    if (spaceLength(text.substr(text.size() - length)) != length) continue;
    text.remove_suffix(length);
    length = 0;
  }
  return text;
}

std::string_view takeLine(std::string_view& text) {
  const auto end = std::find_if(text.begin(), text.end(), [](char c) { return c == '\n' || c == '\r'; });
  const std::string_view line = text.substr(0, static_cast<std::size_t>(end - text.begin()));
  text.remove_prefix(line.size());
  text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, text.size()));
  return line;
}

std::string_view takeWord(std::string_view& text) {
  text = withoutLeadingSpace(text);
  std::size_t length = 0;
  while (length < text.size() && spaceLength(text.substr(length)) == 0) ++length;
  const std::string_view word = text.substr(0, length);
  text.remove_prefix(length);
  return word;
}

std::string keyOf(std::string_view title) {
  std::string key;
  for (title = title.substr(0, 200); !title.empty();) {
    const std::size_t space = spaceLength(title);
    const bool isSubscript = title.substr(0, 3) >= "₀" && title.substr(0, 3) <= "₉" && title.size() >= 3;
    if (isSubscript) {
      key += static_cast<char>(title[2] - '\x80' + '0');
    } else if (space == 0 &&
               (isLetter(title[0]) || isDigit(title[0]) || static_cast<unsigned char>(title[0]) >= 0x80)) {
      key += lowered(title[0]);
    }
    title.remove_prefix(isSubscript ? 3 : std::max<std::size_t>(space, 1));
  }
  return key;
}

bool isOneOf(std::string_view word, std::string_view list) {
  while (!list.empty()) {
    if (takeWord(list) == word) return true;
  }
  return false;
}

std::string Source::placeOf(std::string_view part) const {
  const auto offset = static_cast<std::size_t>(part.data() - text.data());
  std::size_t line = 1;
  std::size_t column = 1;
  for (std::size_t i = 0; i < std::min(offset, text.size()); ++i) {
    if (text[i] == '\n' || (text[i] == '\r' && text.substr(i, 2) != "\r\n")) {
      ++line;
      column = 1;
    } else if (!continuesCharacter(text[i])) {
      ++column;
    }
  }
  return concat("line ", line, ", column ", column);
}

void Source::fail(std::string_view part, std::string_view cause, const char* code) const {
  throw Error(code, concat(placeOf(part), ": ", cause));
}

void Source::failExpecting(std::string_view word, std::string_view what) const {
  fail(word,
       concat("Expected ", what, ", but found ", word.empty() ? "nothing." : concat("\"", shortened(word, 40), "\".")));
}

double Source::admitted(std::string_view word, double value) const {
  if (!isInRange(value)) fail(word, concat("The coordinate ", value, " is beyond ±1e30."), "limit");
  return value;
}

double Source::coordinate(std::string_view word) const {
  std::optional<double> value = parseNumber(word);
  if (!value) {
    std::string withPoint(word);
    std::replace(withPoint.begin(), withPoint.end(), ',', '.');
    value = parseNumber(withPoint.ends_with('.') ? word.substr(0, word.size() - 1) : withPoint);
  }
  if (!value) failExpecting(word, "a number within ±1e30");
  return admitted(word, *value);
}

Index Source::whole(std::string_view word, std::string_view what) const {
  const std::optional<double> value = parseNumber(word.ends_with(',') ? word.substr(0, word.size() - 1) : word);
  if (!value || *value < 0 || *value != std::floor(*value) || *value >= noIndex) failExpecting(word, what);
  return static_cast<Index>(*value);
}

bool WordLines::next() {
  words.clear();
  for (bool goesOn = true; goesOn && !rest_.empty();) {
    std::string_view line = takeLine(rest_);
    line = trimmed(line.substr(0, line.find('#')));
    goesOn = line.ends_with('\\');
    for (line.remove_suffix(goesOn ? 1 : 0); !line.empty(); line = withoutLeadingSpace(line))
      words.push_back(takeWord(line));
    goesOn = goesOn || words.empty();
  }
  progress_.report(source_.text.size() - rest_.size());
  return !words.empty();
}

void WordLines::require(std::size_t count, std::string_view what) {
  if (!next())
    source_.fail(rest_, concat("The text ends where ", what, " should follow. Is the file cut short?"), "syntax");
  if (words.size() < count)
    source_.fail(words[0],
                 concat("Expected ", what, ", but this line has only ", counted(words.size(), "value", "values"), "."));
}

}  // namespace dcel
