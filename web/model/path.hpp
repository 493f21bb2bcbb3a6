#pragma once

#include <string_view>

#include "model/walk.hpp"

namespace dcel::model {

/// The walk that a typed path such as `h3.twin.next` describes. One that begins with a pointer starts at `current`.
/// Throws an Error that names the word at fault.
Walk parsePath(const Notation& n, std::string_view text, Record current);

/// "h0.twin.next"
std::string examplePath(const Notation& n);

}  // namespace dcel::model
