#pragma once

#include <cstddef>

#include "dcel/geometry/box.hpp"
#include "dcel/topology/subdivision.hpp"

namespace dcel {

struct Stats {
  Index vertices = 0;  // The finite ones.
  Index edges = 0;
  Index faces = 0;
  Index unboundedFaces = 0;
  Index components = 0;

  friend bool operator==(const Stats&, const Stats&) = default;
};

/// O(n).
Stats stats(const Subdivision& s);

/// Uses `origin` alone, so it works on a structure whose other pointers are broken. Nearly O(n).
Index countComponents(const Subdivision& s);

/// Number of edges at `v`. O(degree).
inline std::size_t degree(const Subdivision& s, Vertex v) { return count(s.outgoing(v)); }

/// O(outer boundary) if there is an infinite vertex, otherwise O(1).
bool isBounded(const Subdivision& s, Face f);

/// The half-edge by which the face of `h` lists the cycle of `h`, as its outer boundary or a hole. O(cycle × log
/// holes).
Halfedge entryOf(const Subdivision& s, Halfedge h);

/// With holes subtracted, rounded once from the exact value. Infinity for an unbounded face. O(face size).
double area(const Subdivision& s, Face f);

/// Of the finite vertices. O(vertices).
Box bounds(const Subdivision& s);

/// Of the finite vertices on the cycle through `start`. O(cycle).
Box bounds(const Subdivision& s, Halfedge start);

}  // namespace dcel
