#pragma once

#include "dcel/io/drawing.hpp"
#include "dcel/io/json.hpp"

namespace dcel {

/// Reads GeoJSON. Every ring and line becomes edges, and every point a vertex.
Drawing readGeoJson(Json root);

}  // namespace dcel
