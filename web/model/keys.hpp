#pragma once

#include <string_view>

#include "model/explorer.hpp"

namespace dcel::model {

/// Runs the command of a key, named as in `KeyboardEvent.key` but in lower case. False if it has none.
bool pressKey(Explorer& explorer, std::string_view key, bool withShift);

}  // namespace dcel::model
