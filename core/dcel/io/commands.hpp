#pragma once

#include <string_view>

#include "dcel/topology/editing/editor.hpp"

namespace dcel {

/// Makes the edits that a text such as "splitEdge:h0;connect:v4,v2/flipEdge:h6" lists. A slash starts a new step of the
/// history. Throws an Error that names the command at fault, and leaves the steps before that one made.
void runCommands(Editor& editor, std::string_view text);

}  // namespace dcel
