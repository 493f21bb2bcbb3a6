#pragma once

#include "dcel/io/writers/write.hpp"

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

// One file each.
Written writeGeoJson(const Subdivision& s, const Parts& parts);
Written writeWkt(const Subdivision& s, const Parts& parts);
Written writeObj(const Loaded& loaded, const Parts& parts);
Written writePoly(const Subdivision& s);

}  // namespace dcel
