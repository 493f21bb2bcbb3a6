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

}  // namespace dcel
