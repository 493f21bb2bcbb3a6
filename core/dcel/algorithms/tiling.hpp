#pragma once

#include <array>
#include <vector>

#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// A counter-clockwise triangle with at least one finite corner. With one far corner it is half a strip, and with two a
/// wedge of less than half a turn.
using Tile = std::array<Place, 3>;

/// Covers an unbounded face with tiles that do not overlap. Each segment or ray round it is a side of a tile, and each
/// line is two sides that meet at its anchor. O(n log n) in the size of the face.
std::vector<Tile> tileUnbounded(const Subdivision& s, Face f);

}  // namespace dcel
