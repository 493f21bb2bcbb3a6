#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace dcel {

/// A file as UTF-8 without a byte-order mark. Throws an Error if it is not text.
class DecodedText {
 public:
  /// `bytes` must outlive this.
  explicit DecodedText(std::string_view bytes);

  std::string_view text() const { return converted_ ? *converted_ : plain_; }

  /// It was not Unicode, and was taken for Windows-1252.
  bool isGuessed = false;

 private:
  std::string_view plain_;
  std::optional<std::string> converted_;
};

/// Of the character at the start, or 0 if those bytes are not UTF-8. Precondition: `text` is not empty.
std::size_t utf8Length(std::string_view text);

/// What is no character becomes U+FFFD.
void appendUtf8(std::string& text, char32_t character);

/// The character that two UTF-16 units make together, if they do.
std::optional<char32_t> fromSurrogates(char32_t high, char32_t low);

}  // namespace dcel
