#pragma once

#include <span>
#include <vector>

#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// Some records of a subdivision.
struct Region {
  std::vector<Vertex> vertices;
  std::vector<Edge> edges;
  std::vector<Face> faces;

  std::size_t size() const { return vertices.size() + edges.size() + faces.size(); }
  /// Leaves each list in increasing order, without repeats.
  void unite(const Region& other);
  void dropMissing(const Subdivision& s);
};

Region everythingIn(const Subdivision& s);

/// The records whose place, shape or degree these writes, or their inverses, have changed, those that are gone
/// included. O(k log k) for k of them. Precondition: `s` is sound.
Region touchedBy(const Subdivision& s, std::span<const Write> writes);

/// Whether whatever is kept beside `s` is sooner made anew than brought up to date with this step.
inline bool changesMost(const Journal& step, const Subdivision& s) { return step.size() > s.edgeCount() + 50'000; }

}  // namespace dcel
