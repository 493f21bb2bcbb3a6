#pragma once

#include <array>
#include <span>
#include <vector>

#include "dcel/algorithms/monotone_pieces.hpp"
#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// Counter-clockwise, and never flat.
using Triangle = std::array<Vertex, 3>;

/// Triangulates faces exactly. Every vertex of a face is used, every edge is a side, and no vertex lies inside a side.
/// Keep one for many faces: it reuses its memory.
class Triangulator {
 public:
  /// Valid until the next call. O(n log n) in the size of the face. Precondition: `f` is bounded.
  std::span<const Triangle> operator()(const Subdivision& s, Face f);

  /// The same with `outline` in place of the outer boundary.
  std::span<const Triangle> operator()(const Subdivision& s, Face f, std::span<const Corner> outline);

  /// The same for a region given by its corners.
  std::span<const Triangle> operator()(std::span<const Corner> corners);

  // How the latest triangles came about, unless there was just one. Each piece gave two fewer than it has corners.
  std::span<const Corner> corners() const { return corners_; }
  const MonotonePieces& pieces() const { return pieces_; }

 private:
  std::span<const Triangle> fillAroundHoles(const Subdivision& s, Face f);
  void addCycle(const Subdivision& s, Halfedge start);
  void triangulateMonotone(std::span<const Corner> corners, std::span<const ChainLink> piece);

  std::vector<Corner> corners_;
  MonotonePieces pieces_;
  std::vector<ChainLink> reflexChain_;
  std::vector<Triangle> triangles_;
};

class Editor;

/// Adds diagonals until every bounded face is a triangle, as one edit, and returns how many. The triangles keep their
/// face's label. O(n log n).
Index triangulate(Editor& editor);

}  // namespace dcel
