#pragma once

#include "dcel/io/drawing.hpp"
#include "dcel/io/json.hpp"

namespace dcel {

/// The newest version of the format in docs/formats.md.
inline constexpr int documentVersion = 1;

/// Precondition: an object.
Drawing readDocument(Json root);

/// Reads `sites` and `box`.
Sites readSites(Json root);

/// Reads `vertices` in space and `faces`.
Solid readSolid(Json root);

}  // namespace dcel
