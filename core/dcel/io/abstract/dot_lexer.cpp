#include "dcel/io/abstract/dot_lexer.hpp"

#include <algorithm>

#include "dcel/text.hpp"

namespace dcel {
namespace {

bool continuesDotWord(std::string_view text) {
  return !text.empty() && spaceLength(text) == 0 &&
         (isLetter(text[0]) || isDigit(text[0]) || text[0] == '_' || text[0] == '.' ||
          static_cast<unsigned char>(text[0]) >= 0x80);
}

}  // namespace

std::string_view withoutDotComments(std::string_view text) {
  for (text = withoutLeadingSpace(text);; text = withoutLeadingSpace(text)) {
    if (text.starts_with("//") || text.starts_with('#') || text.starts_with("```")) {
      takeLine(text);
    } else if (const std::size_t end = text.starts_with("/*") ? text.find("*/", 2) : std::string_view::npos;
               end != std::string_view::npos) {
      text.remove_prefix(end + 2);
    } else {
      return text;
    }
  }
}

bool DotLexer::isAt(std::string_view word) const {
  return std::equal(token_.begin(), token_.end(), word.begin(), word.end(),
                    [](char a, char b) { return lowered(a) == b; });
}

bool DotLexer::accept(std::string_view word) {
  if (!isAt(word)) return false;
  advance();
  return true;
}

void DotLexer::expect(std::string_view word) {
  if (!accept(word)) source_.failExpecting(token_, word);
}

std::string DotLexer::takeId(std::string_view what) {
  std::string id;
  do {
    if (!isId_) source_.failExpecting(token_, what);
    id += value_;
    advance();
  } while (accept("+"));
  return id;
}

std::size_t DotLexer::readQuoted() {
  for (std::size_t i = 1; i < rest_.size(); ++i) {
    if (rest_[i] == '"') return i + 1;
    const std::string_view pair = rest_.substr(i, 2);
    if (pair == "\\\n" || pair == "\\\r") {
      i += rest_.substr(i + 1, 2) == "\r\n" ? 2 : 1;
    } else if (pair == "\\n" || pair == "\\l" || pair == "\\r") {
      value_ += ' ';
      ++i;
    } else {
      value_ += rest_[pair == "\\\"" || pair == "\\\\" ? ++i : i];
    }
  }
  source_.fail(rest_, "This quotation is never closed.", "syntax");
}

std::size_t DotLexer::readMarkup() {
  for (std::size_t i = 1, depth = 1; i < rest_.size(); ++i) {
    if (rest_[i] == '<') {
      ++depth;
    } else if (rest_[i] == '>') {
      if (--depth == 0) return i + 1;
    } else if (depth == 1) {
      value_ += rest_[i];
    }
  }
  source_.fail(rest_, "This < is never closed.", "syntax");
}

void DotLexer::advance() {
  rest_ = withoutDotComments(rest_);
  value_.clear();
  isId_ = true;
  std::size_t length = 0;
  if (rest_.starts_with('"')) {
    length = readQuoted();
  } else if (rest_.starts_with('<')) {
    length = readMarkup();
  } else if (continuesDotWord(rest_) ||
             (rest_.size() > 1 && rest_[0] == '-' && (isDigit(rest_[1]) || rest_[1] == '.'))) {
    for (length = 1; continuesDotWord(rest_.substr(length));) ++length;
    value_ = rest_.substr(0, length);
  } else {
    isId_ = false;
    length = rest_.starts_with("--") || rest_.starts_with("->") ? 2 : std::min<std::size_t>(1, rest_.size());
  }
  token_ = rest_.substr(0, length);
  rest_.remove_prefix(length);
}

}  // namespace dcel
