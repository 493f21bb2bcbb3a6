#pragma once

#include "dcel/io/drawing.hpp"
#include "dcel/io/json.hpp"

namespace dcel {

/// Reads TopoJSON. Every ring and line becomes edges, and every point a vertex.
Drawing readTopoJson(Json root);

}  // namespace dcel
