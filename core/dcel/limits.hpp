#pragma once

#include <cstddef>

namespace dcel::limits {

inline constexpr std::size_t fileBytes = std::size_t{256} * 1024 * 1024;
inline constexpr std::size_t edges = 5'000'000;
inline constexpr std::size_t nesting = 64;

// Of a graph without coordinates, whose drawing takes quadratic time.
inline constexpr std::size_t abstractVertices = 1000;
inline constexpr std::size_t abstractEdges = 10'000;

// Within this range no product in the exact predicates can overflow or underflow.
inline constexpr double largestCoordinate = 1e30;
inline constexpr double smallestCoordinate = 1e-30;

}  // namespace dcel::limits
