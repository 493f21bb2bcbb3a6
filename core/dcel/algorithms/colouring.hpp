#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "dcel/topology/subdivision.hpp"

namespace dcel {

using Colour = std::uint8_t;

inline constexpr Colour paletteSize = 12;

/// Of the face with no outer boundary, and of ids that are not in use.
inline constexpr Colour paperColour = paletteSize;

/// A colour for each face id. Faces that share an edge differ, and up to twelve faces each have their own. O(n).
///
/// Pass the result from before a change as `previous`: a face then keeps its colour unless a rule forbids it.
std::vector<Colour> colourFaces(const Subdivision& s, std::span<const Colour> previous = {});

/// Mends the colours after an edit of these faces, in time linear in them and the neighbours that must give way.
/// Returns those neighbours, or nothing if only `colourFaces` can do it.
std::optional<std::vector<Face>> recolour(const Subdivision& s, std::span<const Face> edited,
                                          std::vector<Colour>& colours);

}  // namespace dcel
