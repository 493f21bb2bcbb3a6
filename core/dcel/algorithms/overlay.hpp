#pragma once

#include <array>

#include "dcel/algorithms/noding.hpp"
#include "dcel/topology/subdivision.hpp"

namespace dcel {

struct Overlay {
  Subdivision subdivision;
  /// For each input, by face of the result: the face of that input that holds it.
  std::array<std::vector<Face>, 2> sources;
  NodingReport report;
};

/// Both drawings in one, noded. The vertices and edges keep their labels. O((n + k) log n) for k crossings.
Overlay overlay(const Subdivision& first, const Subdivision& second);

}  // namespace dcel
