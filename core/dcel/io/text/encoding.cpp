#include "dcel/io/text/encoding.hpp"

#include <algorithm>
#include <array>

#include "dcel/error.hpp"
#include "dcel/text.hpp"

namespace dcel {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

void refuseKnownBinary(std::string_view bytes) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kinds{{
      {"PK\x03\x04", "a zip archive or a workbook. Unpack it, or save the sheet as CSV"},
      {"\xD0\xCF\x11\xE0", "an Office file. Save the sheet as CSV"},
      {"\x1F\x8B", "compressed with gzip. Unpack it first"},
      {"\0\0\x27\x0A"sv, "a shapefile. Export it as GeoJSON"},
      {"SQLite format", "a GeoPackage or a database. Export it as GeoJSON"},
      {"\x89PNG", "a PNG picture. Of pictures, only an exported SVG holds its graph"},
      {"%PDF-", "a PDF document. Copy the table out of it"},
  }};
  for (const auto& [start, what] : kinds) {
    if (bytes.starts_with(start)) throw Error("unsupported", concat("This is ", what, "."));
  }
}

bool isUtf8(std::string_view text) {
  for (std::size_t length = 0; !text.empty(); text.remove_prefix(length)) {
    length = utf8Length(text);
    if (length == 0) return false;
  }
  return true;
}

/// Sequences that are UTF-8 stay so: such a file was pasted together, or cut in the middle of a character.
std::string fromWindows1252(std::string_view bytes) {
  constexpr std::u16string_view from0x80 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  while (!bytes.empty()) {
    const std::size_t length = utf8Length(bytes);
    const auto byte = static_cast<unsigned char>(bytes[0]);
    if (length == 0) appendUtf8(text, byte < 0xA0 ? from0x80[byte - 0x80U] : byte);
    text += bytes.substr(0, length);
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text;
}

/// The output of a program may still have the codes that colour a terminal.
std::string withoutColourCodes(std::string_view text) {
  std::string plain;
  for (std::size_t start = 0; (start = text.find("\x1B[")) != std::string_view::npos;) {
    plain += text.substr(0, start);
    text.remove_prefix(std::min(text.find_first_not_of("0123456789;", start + 2), text.size() - 1) + 1);
  }
  return plain += text;
}

struct Units {
  std::size_t width = 1;
  bool isBigEndian = false;
};

/// Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
Units unitsOf(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) return {4, bytes[0] == 0};
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) return {2, bytes[0] == '\xFE'};
  const std::string_view sample = bytes.substr(0, 1000);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < sample.size(); ++i) zeros[i % 2] += sample[i] == 0 ? 1U : 0U;
  const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
  return {more > 1 && 4 * more > sample.size() && 16 * fewer < more ? 2U : 1U, zeros[0] > zeros[1]};
}

std::string fromUnits(std::string_view bytes, Units units) {
  if (bytes.size() % units.width != 0)
    throw Error("syntax",
                concat("This UTF-", 8 * units.width, " text ends inside a character. Is the file cut short?"));
  const auto unitAt = [&](std::size_t at) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < units.width && at < bytes.size(); ++i)
      unit = unit << 8U | static_cast<unsigned char>(bytes[at + (units.isBigEndian ? i : units.width - 1 - i)]);
    return unit;
  };
  std::string text;
  text.reserve(bytes.size() / units.width);
  for (std::size_t at = 0; at < bytes.size(); at += units.width) {
    const std::optional<char32_t> pair = fromSurrogates(unitAt(at), unitAt(at + units.width));
    if (pair || unitAt(at) != 0xFEFF || !text.empty()) appendUtf8(text, pair.value_or(unitAt(at)));
    if (pair) at += units.width;
  }
  return text;
}

}  // namespace

std::size_t utf8Length(std::string_view text) {
  const auto first = static_cast<unsigned char>(text[0]);
  if (first < 0x80) return 1;
  const std::size_t length = first < 0xE0 ? 2 : (first < 0xF0 ? 3 : 4);
  if (first < 0xC2 || first > 0xF4 || text.size() < length ||
      !std::all_of(&text[1], text.data() + length, continuesCharacter))
    return 0;
  const auto second = static_cast<unsigned char>(text[1]);
  const bool isOverlong = (first == 0xE0 && second < 0xA0) || (first == 0xF0 && second < 0x90);
  const bool isNoCharacter = (first == 0xED && second > 0x9F) || (first == 0xF4 && second > 0x8F);
  return isOverlong || isNoCharacter ? 0 : length;
}

std::optional<char32_t> fromSurrogates(char32_t high, char32_t low) {
  if (high >> 10U != 0x36 || low >> 10U != 0x37) return std::nullopt;
  return 0x10000 + ((high & 0x3FFU) << 10U) + (low & 0x3FFU);
}

void appendUtf8(std::string& text, char32_t character) {
  if (character > 0x10FFFF || (character >= 0xD800 && character < 0xE000)) character = 0xFFFD;
  const unsigned more = character < 0x80 ? 0 : (character < 0x800 ? 1 : (character < 0x10000 ? 2 : 3));
  text += static_cast<char>(std::array{0U, 0xC0U, 0xE0U, 0xF0U}[more] | character >> (6 * more));
  for (unsigned i = more; i > 0; --i) text += static_cast<char>(0x80U | (character >> (6 * i - 6) & 0x3FU));
}

DecodedText::DecodedText(std::string_view bytes) : plain_(bytes) {
  refuseKnownBinary(bytes);
  if (const Units units = unitsOf(bytes); units.width > 1) {
    converted_ = fromUnits(bytes, units);
  } else {
    while (plain_.starts_with(utf8Mark)) plain_.remove_prefix(utf8Mark.size());
    // DOS ended its files so.
    if (plain_.ends_with('\x1A')) plain_.remove_suffix(1);
    isGuessed = !isUtf8(plain_);
    if (isGuessed) converted_ = fromWindows1252(plain_);
  }
  if (text().find("\x1B[") != std::string_view::npos) converted_ = withoutColourCodes(text());
  const std::string_view sample = text().substr(0, 1000);
  const auto controls =
      std::count_if(sample.begin(), sample.end(), [](char c) { return static_cast<unsigned char>(c) < '\t'; });
  if (controls > 3) throw Error("unsupported", "This is a binary file, not text.");
}

}  // namespace dcel
