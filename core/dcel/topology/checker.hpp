#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "dcel/topology/subdivision.hpp"

namespace dcel {

enum class Rule : std::uint8_t { pointer, faceLabel, order, orientation, containment, crossing, coordinate, euler };

/// A stable name such as "face-label".
std::string_view toText(Rule rule);

struct Violation {
  Rule rule;
  std::string message;
  std::vector<Vertex> vertices;
  std::vector<Halfedge> halfedges;
  std::vector<Face> faces;
};

/// Every broken invariant; empty for a sound structure. O((n + k) log n) for k crossings.
///
/// Safe whatever the fields hold. A rule is passed over only where another violation leaves it without meaning:
/// a cycle that never closes has no orientation, and nothing lies inside a face while edges cross.
std::vector<Violation> check(const Subdivision& s);

}  // namespace dcel
