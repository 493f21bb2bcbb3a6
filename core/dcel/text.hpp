#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace dcel {

inline std::string_view toText(std::string_view text) { return text; }

template <std::integral Integer>
std::string toText(Integer value) {
  return std::to_string(value);
}

/// A short decimal that reads back as the same double.
std::string toText(double value);

/// Refers to anything that has a `toText`. It needs no clean-up, which keeps the code of each message short.
class TextPart {
 public:
  template <class Value>
  TextPart(const Value& value) : value_(&value), append_(append<Value>) {}
  TextPart(const char* text) : value_(text), append_(appendCharacters) {}

  void appendTo(std::string& text) const { append_(text, value_); }

 private:
  template <class Value>
  static void append(std::string& text, const void* value) {
    text += toText(*static_cast<const Value*>(value));
  }
  static void appendCharacters(std::string& text, const void* value) { text += static_cast<const char*>(value); }

  const void* value_;
  void (*append_)(std::string&, const void*);
};

std::string joinParts(std::initializer_list<TextPart> parts);

/// Joins anything that has a `toText`. Stands in for `std::format`, which the oldest toolchain lacks.
template <class... Parts>
[[gnu::always_inline]] inline std::string concat(const Parts&... parts) {
  return joinParts({TextPart(parts)...});
}

/// "3,306"
std::string grouped(std::size_t count);

/// "1 edge", "3,306 edges"
std::string counted(std::size_t count, std::string_view one, std::string_view many);

/// Whether a byte of UTF-8 is not the first of its character.
inline bool continuesCharacter(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

/// At most `bytes` of UTF-8 `text`, cut between characters, with an ellipsis if any is left out.
std::string shortened(std::string_view text, std::size_t bytes);

/// The parts between separators. None for an empty text.
std::vector<std::string_view> split(std::string_view text, char separator);

inline bool isDigit(char c) { return c >= '0' && c <= '9'; }
/// Of ASCII.
inline bool isLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline char lowered(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

/// The double nearest to a decimal, or NaN if not all of `text` is one. Precondition: it is not empty, and starts with
/// a digit, a point or a minus. A program may define this itself.
double readDecimal(std::string_view text);

/// The finite number that all of `text` is. Its minus may be typographic.
std::optional<double> parseNumber(std::string_view text);

}  // namespace dcel
