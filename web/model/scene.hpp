#pragma once

#include <memory>
#include <span>
#include <unordered_map>
#include <vector>

#include "dcel/algorithms/colouring.hpp"
#include "dcel/algorithms/triangulation.hpp"
#include "dcel/geometry/box_tree.hpp"
#include "dcel/io/drawing.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel::model {

/// A subdivision with all that drawing and picking need and that does not depend on the view.
///
/// The "room" of a record is a length in the plane. Its dot, arrow or label shows once that is enough pixels.
class Scene {
 public:
  /// A point well inside a face, and its distance from the boundary.
  struct Spot {
    Point at;
    double clearance = 0;
  };

  /// O(n log n).
  explicit Scene(std::shared_ptr<const Loaded> loaded);

  const std::shared_ptr<const Loaded>& loaded() const { return loaded_; }
  const Subdivision& subdivision() const { return loaded_->subdivision; }
  const Stats& stats() const { return stats_; }

  /// The face with no outer boundary.
  Face outerFace() const { return outerFace_; }

  /// Never empty, and never a single point.
  const Box& bounds() const { return bounds_; }

  Point start(Halfedge h) const { return subdivision().point(subdivision().origin(h)); }
  Point finish(Halfedge h) const { return subdivision().point(subdivision().target(h)); }
  double length(Edge e) const { return distance(start(firstHalf(e)), finish(firstHalf(e))); }

  /// The median length of an edge.
  double typicalLength() const { return typicalLength_; }
  double room(Vertex v) const { return vertexRoom_[v.index]; }
  double room(Edge e) const;

  Colour colour(Face f) const { return colours_[f.index]; }
  std::span<const Triangle> triangles(Face f) const {
    return std::span(triangles_)
        .subspan(firstTriangle_[f.index], firstTriangle_[f.index + 1] - firstTriangle_[f.index]);
  }

  /// O(face size) the first time. Precondition: `f` is bounded.
  Spot labelSpot(Face f) const;

  // Sized by room. A face's is the square root of its area.
  const BoxTree& vertexTree() const { return vertexTree_; }
  const BoxTree& edgeTree() const { return edgeTree_; }
  const BoxTree& faceTree() const { return faceTree_; }

 private:
  void indexEdges();
  void indexVertices();
  void fillFaces();

  std::shared_ptr<const Loaded> loaded_;
  Stats stats_;
  Face outerFace_;
  Box bounds_;
  double typicalLength_ = 1;
  std::vector<double> vertexRoom_;
  std::vector<Colour> colours_;
  std::vector<Triangle> triangles_;
  std::vector<Index> firstTriangle_;
  BoxTree vertexTree_;
  BoxTree edgeTree_;
  BoxTree faceTree_;
  mutable std::unordered_map<Index, Spot> labelSpots_;
};

}  // namespace dcel::model
