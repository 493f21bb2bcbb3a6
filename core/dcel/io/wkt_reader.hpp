#pragma once

#include "dcel/io/feature_sketch.hpp"
#include "dcel/io/text/source.hpp"

namespace dcel {

/// Whether the text begins like WKT or EWKT.
bool isWkt(std::string_view text);

/// Any number of geometries, each of which is a feature.
Drawing readWkt(const Source& source);

/// Adds the geometry in a part of the source to the open feature.
void readWkt(const Source& source, std::string_view part, FeatureSketch& sketch);

}  // namespace dcel
