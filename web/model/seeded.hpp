#pragma once

#include "dcel/io/drawing.hpp"

// The examples that come from a seed. Links name them by it alone, so what these give never changes.

namespace dcel::model {

Graph randomPlanar(Index seed);
/// Six vertices and seven edges, with a place for each kind of exercise.
Graph practiceGraph(Index seed);
Loaded fewSites(Index seed);
Loaded manySites(Index seed);

}  // namespace dcel::model
