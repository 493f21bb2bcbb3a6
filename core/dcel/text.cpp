#include "dcel/text.hpp"

#include <fast_float/fast_float.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <nlohmann/json.hpp>

namespace dcel {

std::string toText(double value) {
  if (std::isnan(value)) return "NaN";
  if (std::isinf(value)) return value > 0 ? "Infinity" : "-Infinity";
  if (value == std::trunc(value) && std::abs(value) < 1e15) return std::to_string(static_cast<std::int64_t>(value));
  // What its `dump` does for a number, without the rest of its writer.
  std::array<char, 64> text{};
  return {text.data(), nlohmann::detail::to_chars(text.data(), text.data() + text.size(), value)};
}

std::string joinParts(std::initializer_list<TextPart> parts) {
  std::string joined;
  for (const TextPart& part : parts) part.appendTo(joined);
  return joined;
}

std::string grouped(std::size_t count) {
  std::string digits = std::to_string(count);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
  return concat(grouped(count), " ", count == 1 ? one : many);
}

std::string shortened(std::string_view text, std::size_t bytes) {
  if (text.size() <= bytes) return std::string(text);
  while (bytes > 0 && continuesCharacter(text[bytes])) --bytes;
  return concat(text.substr(0, bytes), "…");
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t start = 0; !text.empty() && start <= text.size(); start += parts.back().size() + 1) {
    parts.push_back(text.substr(start, text.find(separator, start) - start));
  }
  return parts;
}

// Unlike strtod, this does not depend on the locale.
[[gnu::weak]] double readDecimal(std::string_view text) {
  double value = 0;
  const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
  return error != std::errc::invalid_argument && end == text.data() + text.size()
             ? value
             : std::numeric_limits<double>::quiet_NaN();
}

std::optional<double> parseNumber(std::string_view text) {
  double sign = 1;
  for (const std::string_view mark : {"-", "+", "−", "–"}) {
    if (!text.starts_with(mark)) continue;
    sign = mark == "+" ? 1 : -1;
    text.remove_prefix(mark.size());
    break;
  }
  if (text.empty() || !(isDigit(text[0]) || text[0] == '.')) return std::nullopt;
  if (const std::size_t minus = text.find("−"); minus != std::string_view::npos) {
    const std::string plain = concat(text.substr(0, minus), "-", text.substr(minus + 3));
    const std::optional<double> size = plain.find("−") == std::string::npos ? parseNumber(plain) : std::nullopt;
    return size ? std::optional(sign * *size) : std::nullopt;
  }
  const double value = readDecimal(text);
  return std::isfinite(value) ? std::optional(sign * value) : std::nullopt;
}

}  // namespace dcel
