#include "dcel/text.hpp"

#include <cmath>
#include <cstdint>
#include <nlohmann/json.hpp>

namespace dcel {

std::string toText(double value) {
  if (std::isnan(value)) return "NaN";
  if (std::isinf(value)) return value > 0 ? "Infinity" : "-Infinity";
  if (value == std::trunc(value) && std::abs(value) < 1e15) return std::to_string(static_cast<std::int64_t>(value));
  return nlohmann::json(value).dump();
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
std::optional<double> parseNumber(std::string_view text) {
  std::string json(text.substr(text.starts_with('+') ? 1 : 0));
  const std::size_t first = json.starts_with('-') ? 1 : 0;
  if (json.find_first_not_of("0123456789.eE+-") != std::string::npos ||
      json.find_first_of("0123456789") == std::string::npos)
    return std::nullopt;
  if (json[first] == '.') json.insert(first, "0");
  if (json.back() == '.') json.pop_back();
  const nlohmann::json value = nlohmann::json::parse(json, nullptr, false);
  return value.is_number() ? std::optional(value.get<double>()) : std::nullopt;
}

}  // namespace dcel
