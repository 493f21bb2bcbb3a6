#pragma once

#include "dcel/io/drawing.hpp"

namespace dcel {

/// Makes edges count their vertices from 0 if they plainly count from 1: they use every number from 1 to the number of
/// vertices, and no other. With `notesDoubt`, also notes edges that could count either way.
void settleFirstNumber(Drawing& drawing, bool notesDoubt);

}  // namespace dcel
