// Reads decimals without fast_float, whose tables and code would add 13 KB to the download.
#include <emscripten.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>

#include "dcel/text.hpp"

// Number() alone would also take spaces, "0x10" and "Infinity".
// clang-format off
EM_JS(double, readDecimalInJavaScript, (const char* start, const char* end), {
  let text = "";
  for (let at = start >>> 0; at < end >>> 0; at++) {
    const code = HEAPU8[at];
    if (code < 43 || (code > 57 && (code | 32) != 101)) return NaN;
    text += String.fromCharCode(code);
  }
  return Number(text);
})
// clang-format on

namespace {

/// The double nearest to digits / 10^places. Precondition: `digits` is not 0, and 5^places fits in 64 bits.
double divided(std::uint64_t digits, int places) {
  std::uint64_t fives = 1;
  for (int i = 0; i < places; ++i) fives *= 5;
  // The quotient gets 63 or 64 bits. Its last, far below those that count, then says whether anything remains.
  const int shift = std::countl_zero(digits) + 63 - std::countl_zero(fives);
  const __uint128_t dividend = static_cast<__uint128_t>(digits) << static_cast<unsigned>(shift);
  const auto quotient = static_cast<std::uint64_t>(dividend / fives);
  const bool hasRemainder = quotient * fives != static_cast<std::uint64_t>(dividend);
  return std::ldexp(static_cast<double>(quotient | (hasRemainder ? 1U : 0U)), -shift - places);
}

}  // namespace

// JavaScript is slower, so it gets only what has an exponent, is long or zero, or is no decimal.
double dcel::readDecimal(std::string_view text) {
  const bool isNegative = text[0] == '-';
  std::uint64_t digits = 0;
  int places = -1;
  for (const char c : text.substr(isNegative ? 1 : 0)) {
    if (c == '.' && places < 0) {
      places = 0;
    } else if (isDigit(c) && digits < 1'000'000'000'000'000'000 && places < 27) {
      digits = 10 * digits + static_cast<unsigned>(c - '0');
      if (places >= 0) ++places;
    } else {
      digits = 0;
      break;
    }
  }
  if (digits == 0) return readDecimalInJavaScript(text.data(), text.data() + text.size());
  return (isNegative ? -1 : 1) * divided(digits, std::max(places, 0));
}

/// Takes the place of the C library's, which works in 128-bit floating point. Only the JSON parser calls it, with a
/// whole token.
// NOLINTNEXTLINE(readability-identifier-naming): the linker's --wrap fixes the name.
extern "C" double __wrap_strtod(const char* text, char** end) {
  const std::size_t length = std::strlen(text);
  if (end != nullptr) *end = const_cast<char*>(text + length);
  return dcel::readDecimal({text, length});
}
