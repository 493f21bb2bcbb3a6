#pragma once

#include <compare>
#include <string>

#include "dcel/index.hpp"

namespace dcel {

/// The number of a record. The default is "none".
template <char Letter>
struct Id {
  Index index = noIndex;

  constexpr Id() = default;
  constexpr explicit Id(Index number) : index(number) {}

  constexpr explicit operator bool() const { return index != noIndex; }
  friend constexpr bool operator==(Id a, Id b) { return a.index == b.index; }
  friend constexpr std::strong_ordering operator<=>(Id a, Id b) { return a.index <=> b.index; }
};

using Vertex = Id<'v'>;
using Halfedge = Id<'h'>;
using Edge = Id<'e'>;
using Face = Id<'f'>;

/// "h7", or "none".
template <char Letter>
std::string toText(Id<Letter> id) {
  return id ? Letter + std::to_string(id.index) : "none";
}

// Edge k is the pair of half-edges 2k and 2k + 1.
constexpr Edge edgeOf(Halfedge h) { return Edge(h.index / 2); }
constexpr Halfedge firstHalf(Edge e) { return Halfedge(2 * e.index); }

}  // namespace dcel
