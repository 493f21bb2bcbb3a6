#pragma once

#include <string>
#include <string_view>

#include "dcel/geometry/box.hpp"

namespace dcel::model {

/// What stands round the drawing.
struct Chrome {
  bool isFigure = false;  // Embedded in another page: one quiet bar instead of the toolbar.
  bool isEditable = true;
  bool hasExercise = false;     // It takes the sidebar, which cannot be put away then.
  bool hasCellsToFill = false;  // The exercise needs more room.

  bool hasSelection = true;
  bool hasWalk = true;  // Or the steps of whatever else is playing.
  bool hasFacts = true;
  bool hasTables = true;
  bool hasViewBar = true;
  bool hasEuler = true;

  /// Keeps only the panels in a list such as "walk,tables". Returns a word that it does not know, if there is one.
  std::string choosePanels(std::string_view list);
  bool hasSidebar() const { return !isFigure || isEditable || hasSelection || hasWalk || hasFacts || hasTables; }
};

/// The parts of the page in CSS pixels, each on whole device pixels.
struct Layout {
  Box toolbar;  // At the bottom in a figure.
  Box drawing;
  Box viewBar;
  Box status;
  Box sidebar;  // Beside the drawing, or below it on a phone. Empty when put away.
  bool isNarrow = false;
  Box diagram = {};  // Of a search structure, beside or below the drawing.

  /// Takes that room from the drawing.
  void addDiagram(double pixelRatio);
};

Layout layOut(Point size, double pixelRatio, bool showsSidebar, const Chrome& chrome = {});

}  // namespace dcel::model
