#pragma once

#include "dcel/algorithms/polygons.hpp"
#include "dcel/io/writers/write.hpp"
#include "dcel/text.hpp"

namespace dcel {

/// A subdivision as polygons, and what is left over.
struct Parts {
  explicit Parts(const Subdivision& s);

  std::vector<Face> polygons;   // The bounded faces, but for gaps.
  std::vector<Halfedge> lines;  // A half of each segment that is on no polygon's ring.
  std::vector<Vertex> points;   // The finite vertices that are on no segment.
  /// On rays and lines, which no format here can hold.
  std::vector<Note> notes;
};

/// The rings of a face as a list of lists, each of which ends with its first position.
template <class Position>
std::string listOfRings(const Subdivision& s, Face f, Position position, const char* open, const char* between,
                        const char* close) {
  std::string rings;
  for (const Ring& ring : ringsOf(s, f)) {
    rings += concat(rings.empty() ? "" : between, open);
    for (const Vertex v : ring) rings += position(v) + between;
    rings += position(ring[0]) + close;
  }
  return concat(open, rings, close);
}

// One file each.
Written writeGeoJson(const Subdivision& s, const Parts& parts);
Written writeWkt(const Subdivision& s, const Parts& parts);
Written writeObj(const Loaded& loaded, const Parts& parts);
Written writePoly(const Subdivision& s);

}  // namespace dcel
