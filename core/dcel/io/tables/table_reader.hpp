#pragma once

#include <optional>

#include "dcel/io/drawing.hpp"
#include "dcel/io/text/source.hpp"

namespace dcel {

/// Reads rows of segments, of points, of points and then edges, or with a column of WKT. Nothing if no row has numbers.
std::optional<Drawing> readTable(const Source& source);

}  // namespace dcel
