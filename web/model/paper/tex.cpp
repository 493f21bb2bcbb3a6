#include "model/paper/tex.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "dcel/text.hpp"

namespace dcel::model {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;
constexpr std::array spellings{
    Spelling{"\\", R"(\textbackslash{})"},
    Spelling{"^", R"(\textasciicircum{})"},
    Spelling{"~", R"(\textasciitilde{})"},
    Spelling{"<", R"(\textless{})"},
    Spelling{">", R"(\textgreater{})"},
    Spelling{"|", R"(\textbar{})"},
    Spelling{"\"", R"(\textquotedbl{})"},
    Spelling{"`", R"(\textasciigrave{})"},
    Spelling{"'", R"(\textquotesingle{})"},
    Spelling{"∞", R"($\infty$)"},
    Spelling{"−", "$-$"},
    Spelling{"·", R"($\cdot$)"},
};

bool isSubscript(std::string_view text) { return text.substr(0, 3) >= "₀" && text.substr(0, 3) <= "₉"; }

std::string spelled(std::string_view character) {
  const auto known =
      std::find_if(spellings.begin(), spellings.end(), [&](const Spelling& entry) { return entry.first == character; });
  if (known != spellings.end()) return std::string(known->second);
  const auto first = static_cast<unsigned char>(character[0]);
  if (first < ' ' || first == 0x7F) return " ";
  if (std::string_view("#$%&_{}").find(character[0]) != std::string_view::npos) return concat("\\", character);
  // Braces stop ligatures such as --, and keep a bracket or a star from being read as an option.
  if (std::string_view("-,[*").find(character[0]) != std::string_view::npos) return concat("{", character, "}");
  if (first < 0x80) return std::string(character);
  unsigned code = first & (0x7FU >> character.size());
  for (const char c : character.substr(1)) code = code << 6U | (static_cast<unsigned char>(c) & 0x3FU);
  std::array<char, 12> hex{};
  std::snprintf(hex.data(), hex.size(), "%04X", code);
  return concat("\\dcelchar{", hex.data(), "}{", character, "}");
}

}  // namespace

std::string texText(std::string_view text) {
  std::string tex;
  while (!text.empty()) {
    std::string subscript;
    for (; isSubscript(text) || (!subscript.empty() && text.starts_with(',') && isSubscript(text.substr(1)));
         text.remove_prefix(text[0] == ',' ? 1 : 3)) {
      subscript += text[0] == ',' ? ',' : static_cast<char>(text[2] - '\x80' + '0');
    }
    if (!subscript.empty()) {
      // A plain TeX installation cannot make a bold sans serif that small.
      tex += concat("\\textsubscript{\\mdseries ", subscript, "}");
      continue;
    }
    std::size_t size = 1;
    while (size < std::min<std::size_t>(text.size(), 4) && continuesCharacter(text[size])) ++size;
    tex += spelled(text.substr(0, size));
    text.remove_prefix(size);
  }
  return tex;
}

}  // namespace dcel::model
