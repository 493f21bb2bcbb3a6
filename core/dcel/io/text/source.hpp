#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dcel/index.hpp"
#include "dcel/progress.hpp"

namespace dcel {

/// The bytes of the space at the start, which may be a no-break or a zero-width one. 0 if there is none.
std::size_t spaceLength(std::string_view text);

std::string_view withoutLeadingSpace(std::string_view text);
std::string_view trimmed(std::string_view text);

/// Removes the first line from `text`, whatever ends it, and returns it.
std::string_view takeLine(std::string_view& text);

/// The same for the first word.
std::string_view takeWord(std::string_view& text);

/// Its letters and digits, in lower case: "Start X" gives "startx". Characters beyond ASCII stay.
std::string keyOf(std::string_view title);

/// Whether `word` is in a list with spaces between.
bool isOneOf(std::string_view word, std::string_view list);

/// A text that is being read. Each `part` or `word` is a view into it, which is how a refusal finds the place.
class Source {
 public:
  explicit Source(std::string_view whole) : text(whole) {}

  std::string_view text;

  /// "line 3, column 7". O(text).
  std::string placeOf(std::string_view part) const;

  [[noreturn]] void fail(std::string_view part, std::string_view cause, const char* code = "invalid") const;
  /// Fails with "Expected `what`, but found …".
  [[noreturn]] void failExpecting(std::string_view word, std::string_view what) const;

  /// `value`, if it is within the limits.
  double admitted(std::string_view word, double value) const;
  /// For formats whose numbers stand between spaces, so that a comma can only be a decimal one.
  double coordinate(std::string_view word) const;
  /// A whole number from 0 on.
  Index whole(std::string_view word, std::string_view what) const;
};

/// The lines of a text as words, without blank lines and `#` comments.
class WordLines {
 public:
  explicit WordLines(const Source& source) : source_(source), rest_(source.text) {}

  /// False at the end. A line that ends in a backslash goes on in the next.
  bool next();
  /// Fails unless there is another line with so many words.
  void require(std::size_t count, std::string_view what);

  std::vector<std::string_view> words;

 private:
  const Source& source_;
  std::string_view rest_;
  Progress progress_{Phase::reading, rest_.size()};
};

}  // namespace dcel
