#pragma once

#include <map>
#include <optional>
#include <vector>

#include "dcel/algorithms/triangulation.hpp"
#include "dcel/geometry/box.hpp"

namespace dcel {

/// The triangles of one face, cut off at a frame if it is unbounded. For drawing: the cuts are rounded.
struct FramedFace {
  using Side = std::pair<Vertex, Vertex>;

  std::vector<Triangle> triangles;  // Points of the frame have ids that no vertex has.
  std::map<Vertex, Point> points;
  std::map<Side, Halfedge> walls;  // The sides that are half-edges of the face.
};

/// Nothing if rounding has made two rays meet. Precondition: the face's vertices and lines' anchors are inside the
/// frame.
std::optional<FramedFace> triangulateInFrame(const Subdivision& s, Face f, const Box& frame);

}  // namespace dcel
