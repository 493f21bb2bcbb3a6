#pragma once

#include <string>

#include "dcel/io/drawing.hpp"

namespace dcel {

/// JSON that loads back with the same ids, names, attributes and exact coordinates. O(n).

std::string writeDocument(const Subdivision& s, bool yPointsDown = false);

/// The same with the sites of a Voronoi diagram, or the vertices of a solid.
std::string writeDocument(const Loaded& loaded, bool yPointsDown);
/// With these colours of the faces instead of its own.
std::string writeDocument(const Loaded& loaded, bool yPointsDown, std::span<const std::uint8_t> colours);

/// The attributes as a JSON object.
std::string writeAttributes(const Label& label);

}  // namespace dcel
