#pragma once

#include <string>
#include <string_view>

namespace dcel {

/// Escapes a text for XML, and blanks the characters that XML cannot hold.
std::string xmlText(std::string_view text);

/// The `<metadata>` element by which an SVG carries a document.
std::string svgMetadata(std::string_view document);

bool isMarkup(std::string_view content);

/// The document that an SVG carries. Throws an Error if it has none.
std::string documentInSvg(std::string_view content);

}  // namespace dcel
