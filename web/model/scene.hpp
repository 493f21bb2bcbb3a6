#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "dcel/algorithms/colouring.hpp"
#include "dcel/algorithms/tiling.hpp"
#include "dcel/algorithms/triangulation.hpp"
#include "dcel/geometry/box_tree.hpp"
#include "dcel/io/drawing.hpp"
#include "dcel/topology/embedding.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel::model {

enum class Layer : std::uint8_t { vertices, edges, faces, sites };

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

  /// O(n log n). Faces keep their `colours` where the rules allow.
  explicit Scene(std::shared_ptr<const Loaded> loaded, std::span<const Colour> colours = {});

  const std::shared_ptr<const Loaded>& loaded() const { return loaded_; }
  const Subdivision& subdivision() const { return loaded_->subdivision; }
  const Stats& stats() const { return stats_; }

  /// The face with no outer boundary. None if there is an infinite vertex.
  Face outerFace() const { return outerFace_; }

  /// What a view should show: never empty, and never a single point. Of a Voronoi diagram, only the part with the
  /// sites.
  const Box& bounds() const { return bounds_; }

  /// An unbounded edge counts as half as long as the scene.
  double length(Edge e) const;

  /// Of an unbounded edge, a point near its vertex or anchor.
  Point middle(Edge e) const;

  /// The median length of an edge.
  double typicalLength() const { return typicalLength_; }
  double room(Vertex v) const { return vertexRoom_[v.index]; }
  double room(Edge e) const;
  double siteRoom() const { return bounds_.extent() / std::sqrt(sites().size() + 1); }

  /// Few enough edges for each to be looked at in every frame.
  bool isFigureSized() const { return stats_.edges <= 200; }

  Colour colour(Face f) const { return colours_[f.index]; }
  std::span<const Colour> colours() const { return colours_; }
  /// None for an unbounded face.
  std::span<const Triangle> triangles(Face f) const {
    return std::span(triangles_)
        .subspan(firstTriangle_[f.index], firstTriangle_[f.index + 1] - firstTriangle_[f.index]);
  }

  /// Calls `visit(tile)` for the tiles or triangles that cover `f`. Not for the outer face, which is the paper itself.
  template <class Visit>
  void forEachTile(Face f, Visit visit) const {
    const Subdivision& s = subdivision();
    for (const Triangle& t : triangles(f)) visit(Tile{{{s.point(t[0])}, {s.point(t[1])}, {s.point(t[2])}}});
    if (triangles(f).empty() && f != outerFace_) {
      for (const Tile& tile : tiles_.at(f.index)) visit(tile);
    }
  }

  /// The face that holds `p`, exactly. For a point on an edge or a vertex, one of the faces there.
  Face faceAt(Point p) const;

  /// O(face size) the first time.
  Spot labelSpot(Face f) const;

  std::span<const Point> sites() const { return loaded_->sites.points; }
  /// The site whose cell `f` is, or `noIndex`.
  Index siteOf(Face f) const { return siteOfFace_[f.index]; }
  /// Between sites. O(n log n) the first time.
  const Graph& delaunay() const;

  /// Sized by room. A face's is the square root of its area. The infinite vertex and the outer face are in no tree.
  const BoxTree& tree(Layer layer) const { return trees_[static_cast<std::size_t>(layer)]; }

 private:
  void indexEdges();
  void indexVertices();
  void indexSites();
  void fillFaces();
  void plant(Layer layer, std::vector<BoxTree::Item> items);

  std::shared_ptr<const Loaded> loaded_;
  Stats stats_;
  Face outerFace_;
  Box bounds_;
  double typicalLength_ = 1;
  std::vector<double> vertexRoom_;
  std::vector<Colour> colours_;
  std::vector<Triangle> triangles_;
  std::vector<Index> firstTriangle_;
  std::unordered_map<Index, std::vector<Tile>> tiles_;
  Horizon horizon_;
  std::vector<Index> siteOfFace_;
  std::array<BoxTree, 4> trees_;
  mutable std::optional<Graph> delaunay_;
  mutable std::unordered_map<Index, Spot> labelSpots_;
};

}  // namespace dcel::model
