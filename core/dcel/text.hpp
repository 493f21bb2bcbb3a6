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

std::string joinTexts(std::initializer_list<std::string_view> texts);

/// Joins anything that has a `toText`. Stands in for `std::format`, which the oldest toolchain lacks.
template <class... Parts>
std::string concat(const Parts&... parts) {
  return joinTexts({std::string_view(toText(parts))...});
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

/// The finite number that all of `text` is. Its minus may be typographic.
std::optional<double> parseNumber(std::string_view text);

}  // namespace dcel
