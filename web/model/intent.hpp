#pragma once

#include <optional>
#include <string>

#include "dcel/io/document.hpp"
#include "model/record.hpp"

namespace dcel::model {

enum class Tool : std::uint8_t { none, draw, cut, move, flip, erase, ray, line, name };

std::string_view toText(Tool tool);

/// What is under the pointer.
struct Aim {
  Record record;
  Point at;
};

Aim aimAt(const Location& location, Point p);

/// A gesture with a tool: a tap at `to`, or a drag there.
struct Intent {
  Tool tool;
  std::optional<Aim> from;
  Aim to;
};

/// What an intent did or would do.
struct Outcome {
  std::string operation;  // As the textbook calls it. Empty if the gesture means nothing.
  Record result = {};

  std::string refusal = {};
  Vertex blockingVertex = {};
  Edge blockingEdge = {};
};

/// Whether a press on `record` begins a drag with this tool, rather than one of the view.
bool beginsDrag(const Subdivision& s, Tool tool, Record record);

/// Makes the edit as one step. A refusal changes nothing.
Outcome carryOut(Document& document, const Intent& intent);

/// The same, but changes nothing either way.
Outcome rehearse(Document& document, const Intent& intent);

/// The least of 1, 2 and 5 times a power of ten that is `pixels` long at this scale.
double roundStep(double scale, double pixels);

/// To a multiple of such a step, as the decimal that it is meant to be.
Point snapped(Point p, double step);

}  // namespace dcel::model
