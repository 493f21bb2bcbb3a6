#pragma once

#include <string>

#include "model/intent.hpp"
#include "model/notation/notation.hpp"

namespace dcel::model {

/// The gesture that a text describes: one place for a tap, or two for a drag. A place is a record's name or "x, y".
/// Where a record is left out, `selection` is meant. Throws an Error that says what the tool expects.
Intent parseIntent(const Document& document, const Notation& n, Tool tool, std::string_view text, Record selection);

/// The one place that a text describes. Throws an Error if it has none or more.
Point parsePlace(const Document& document, const Notation& n, std::string_view text);

/// What to type for the tool, as in "x, y  or  v0 v1".
std::string typedForm(const Notation& n, Tool tool);

}  // namespace dcel::model
