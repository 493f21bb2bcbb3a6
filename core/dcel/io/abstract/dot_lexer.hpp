#pragma once

#include "dcel/io/text/source.hpp"

namespace dcel {

/// Without the spaces and comments at its start.
std::string_view withoutDotComments(std::string_view text);

/// The tokens of DOT, one at a time.
class DotLexer {
 public:
  explicit DotLexer(const Source& source) : source_(source), rest_(source.text) { advance(); }

  /// As it is written. Empty at the end.
  std::string_view token() const { return token_; }
  /// Keywords are in any case.
  bool isAt(std::string_view word) const;
  bool isAtId() const { return isId_; }

  bool accept(std::string_view word);
  void expect(std::string_view word);
  /// Without its quotes or markup.
  std::string takeId(std::string_view what);

 private:
  void advance();
  std::size_t readQuoted();
  std::size_t readMarkup();

  const Source& source_;
  std::string_view rest_;
  std::string_view token_;
  std::string value_;
  bool isId_ = false;
};

}  // namespace dcel
