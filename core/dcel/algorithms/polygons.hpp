#pragma once

#include "dcel/topology/subdivision.hpp"

namespace dcel {

using Ring = std::vector<Vertex>;

/// A face as a valid polygon: its shell, counter-clockwise, then its holes, clockwise. No ring touches itself, and
/// edges that have the face on both sides are left out. O(n log n) in the size of the face.
/// Precondition here and below: `f` is bounded.
std::vector<Ring> ringsOf(const Subdivision& s, Face f);

/// The same as one ring, which goes out to each hole and back along an edge or a diagonal.
Ring keyholeRingOf(const Subdivision& s, Face f);

}  // namespace dcel
