#pragma once

#include <string>
#include <string_view>

namespace dcel::model {

/// LaTeX that sets the text as it is. It needs `texPreamble`.
std::string texText(std::string_view text);

/// A character that pdfLaTeX does not know shows as its number there, and as itself under LuaLaTeX or XeLaTeX.
inline constexpr std::string_view texPreamble =
    R"(\providecommand\dcelchar[2]{\ifdefined\Uchar#2\else\ifcsname u8:\detokenize{#2}\endcsname#2\else[U+#1]\fi\fi})";

}  // namespace dcel::model
