#include "dcel/io/svg_document.hpp"

#include <algorithm>
#include <array>

#include "dcel/error.hpp"
#include "dcel/text.hpp"

namespace dcel {
namespace {

constexpr std::array<std::pair<char, std::string_view>, 5> entities{
    {{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&apos;"}}};

/// U+FFFE or U+FFFF.
bool startsWithNoncharacter(std::string_view text) {
  return text.starts_with("\xEF\xBF\xBE") || text.starts_with("\xEF\xBF\xBF");
}

}  // namespace

std::string xmlText(std::string_view text) {
  std::string escaped;
  for (; !text.empty(); text.remove_prefix(startsWithNoncharacter(text) ? 3 : 1)) {
    const auto entity =
        std::find_if(entities.begin(), entities.end(), [&](const auto& entry) { return entry.first == text[0]; });
    if (entity != entities.end()) {
      escaped += entity->second;
    } else {
      escaped += static_cast<unsigned char>(text[0]) < ' ' || startsWithNoncharacter(text) ? ' ' : text[0];
    }
  }
  return escaped;
}

// What XML cannot hold is only ever inside a string, where JSON can escape it.
std::string svgMetadata(std::string_view document) {
  std::string json;
  for (; !document.empty(); document.remove_prefix(startsWithNoncharacter(document) ? 3 : 1)) {
    const std::size_t special = std::string_view("&<>").find(document[0]);
    if (startsWithNoncharacter(document)) {
      json += document[2] == '\xBE' ? "\\ufffe" : "\\uffff";
    } else if (special != std::string_view::npos) {
      json += std::array{"\\u0026", "\\u003c", "\\u003e"}[special];
    } else {
      json += document[0];
    }
  }
  return concat("<metadata><dcel:document xmlns:dcel=\"urn:dcel-explorer\">", json, "</dcel:document></metadata>");
}

bool isMarkup(std::string_view content) {
  const std::size_t first = content.find_first_not_of("\xEF\xBB\xBF \t\r\n");
  return first != std::string_view::npos && content[first] == '<';
}

std::string documentInSvg(std::string_view content) {
  const std::size_t start = content.find('>', content.find("<dcel:document"));
  const std::size_t end = content.find('<', start);
  if (end == std::string_view::npos)
    throw Error(
        "unsupported",
        "This is SVG, HTML or XML without a graph in it. Only an SVG that DCEL Explorer exported can be opened.");
  // A drawing program that saves it again may have escaped the quotes.
  std::string json;
  for (std::string_view rest = content.substr(start + 1, end - start - 1); !rest.empty();) {
    const auto entity = std::find_if(entities.begin(), entities.end(),
                                     [&](const auto& entry) { return rest.starts_with(entry.second); });
    json += entity != entities.end() ? entity->first : rest[0];
    rest.remove_prefix(entity != entities.end() ? entity->second.size() : 1);
  }
  if (isMarkup(json)) throw Error("syntax", "The graph in this SVG is not a document.");
  return json;
}

}  // namespace dcel
