#pragma once

#include "dcel/geometry/box.hpp"

namespace dcel::model {

/// The parts of the page in CSS pixels, each on whole device pixels.
struct Layout {
  Box toolbar;
  Box drawing;
  Box viewBar;
  Box status;
  Box sidebar;  // Beside the drawing, or below it on a phone. Empty when put away.
  bool isNarrow = false;
};

Layout layOut(Point size, double pixelRatio, bool showsSidebar);

}  // namespace dcel::model
