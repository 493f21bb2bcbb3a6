#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "dcel/algorithms/colouring.hpp"
#include "dcel/algorithms/dual.hpp"
#include "dcel/algorithms/tiling.hpp"
#include "dcel/algorithms/triangulation.hpp"
#include "dcel/io/drawing.hpp"
#include "dcel/io/overlaid.hpp"
#include "dcel/location/locator.hpp"
#include "dcel/topology/census.hpp"
#include "dcel/topology/embedding.hpp"
#include "dcel/topology/measures.hpp"
#include "dcel/topology/region.hpp"
#include "model/layer_tree.hpp"
#include "model/notation/notation.hpp"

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

  /// O(n log n). Faces keep their `colours` where the rules allow. `bounds`, unless empty, replace the graph's own.
  explicit Scene(std::shared_ptr<const Loaded> loaded, std::span<const Colour> colours = {}, const Box& bounds = {});

  /// From what `transfer` showed of a new scene of the same subdivision.
  template <class Archive>
  Scene(Archive& archive, std::shared_ptr<const Loaded> loaded) : loaded_(std::move(loaded)) {
    transfer(archive);
  }
  template <class Archive>
  void transfer(Archive& archive) {
    archive(stats_, outerFace_, bounds_, reach_, canFollow_, islands_, mostTriangles_, typicalLength_, vertexRoom_,
            colours_, triangles_, fills_, tiles_, siteOfFace_, trees_, locator_);
  }

  /// Catches up with writes that were made or undone, in time that depends on the faces they touch and on `changes`.
  /// False if a new scene is needed instead, and then this one has only its colours left.
  bool follow(std::span<const Write> writes);
  /// A smaller scene is quickly made anew, which also suits its sizes and colours to the graph.
  bool canFollow() const { return canFollow_; }
  /// All that it has followed.
  const Region& changes() const { return changes_; }
  /// Holds the bounds, however they grow by following.
  const Box& reach() const { return reach_; }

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

  bool hasShortNames() const { return hasShortNames_; }

  /// As it is drawn.
  Colour colour(Face f) const {
    if (shading_ == SetOperation::none) return colours_[f.index];
    constexpr Colour lilac = 4;
    return belongsTo(subdivision().label(f), shading_) ? lilac : paperColour;
  }
  /// Of an overlay, only these faces are then filled.
  SetOperation shading() const { return shading_; }
  void setShading(SetOperation operation) { shading_ = operation; }
  bool isOverlay() const { return isOverlaid(subdivision().label(*subdivision().faces().begin())); }
  std::span<const Colour> colours() const { return colours_; }
  /// None for an unbounded face.
  std::span<const Triangle> triangles(Face f) const {
    return std::span(triangles_).subspan(fills_[f.index].firstTriangle, fills_[f.index].triangles);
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

  /// At least the vertices and edges that meet the box.
  Region near(const Box& box) const;
  /// The face that holds `p`, exactly. For a point on an edge or a vertex, one of the faces there.
  Face faceAt(Point p) const { return locator_.faceAt(Box::around({}, limits::largestCoordinate).clamp(p)); }
  Locator& locator() const { return locator_; }

  /// O(face size) the first time.
  Spot labelSpot(Face f) const;
  /// Where the dual edge crosses `e`: in the middle of what lies within the bounds.
  Point crossing(Edge e) const;
  /// From there to the label spot of its face, which is the dual vertex. Empty if the face is too large.
  /// Routes the whole face the first time.
  std::span<const Point> dualPath(Halfedge h) const;
  /// Holds the paths of the outer face.
  Box dualBounds() const;
  /// O(n) the first time after a change.
  const Census& census() const { return census_ ? *census_ : census_.emplace(subdivision()); }

  std::span<const Point> sites() const { return loaded_->sites.points; }
  /// The site whose cell `f` is, or `noIndex`.
  Index siteOf(Face f) const { return siteOfFace_.empty() ? noIndex : siteOfFace_[f.index]; }
  /// Between sites. O(n log n) the first time.
  const Graph& delaunay() const;

  /// Sized by room. A face's is the square root of its area. The infinite vertex and the outer face are in no tree.
  const LayerTree& tree(Layer layer) const { return trees_[static_cast<std::size_t>(layer)]; }

 private:
  struct Fill {
    Index firstTriangle = 0;
    Index triangles = 0;
    Index islands = 0;  // Holes and isolated vertices. Each is one component.
    bool isUnbounded = false;
  };

  void measureEdges();
  // Each works out what the scene keeps of one record, and returns its item if it belongs in a tree.
  std::optional<BoxTree::Item> enter(Vertex v);
  std::optional<BoxTree::Item> enter(Edge e);
  std::optional<BoxTree::Item> enter(Face f);
  void forget(Face f);
  template <class Range>
  void plant(Layer layer, const Range& ids, Index count);
  template <class IdType>
  void replant(Layer layer, const std::vector<IdType>& ids);
  void indexSites();
  void countRecords();

  std::shared_ptr<const Loaded> loaded_;
  bool hasShortNames_ = hasShortVertexNames(subdivision());
  Stats stats_;
  Face outerFace_;
  Box bounds_;
  Box reach_;
  bool canFollow_ = false;
  SetOperation shading_ = SetOperation::none;
  Region changes_;
  Index islands_ = 0;
  Triangulator triangulate_;
  std::size_t mostTriangles_ = 0;  // Following leaves old ones behind.
  double typicalLength_ = 1;
  std::vector<double> vertexRoom_;
  std::vector<Colour> colours_;
  std::vector<Triangle> triangles_;
  std::vector<Fill> fills_;
  std::unordered_map<Index, std::vector<Tile>> tiles_;
  mutable Locator locator_{subdivision()};
  std::vector<Index> siteOfFace_;
  std::array<LayerTree, 4> trees_;
  mutable std::optional<Graph> delaunay_;
  mutable std::unordered_map<Index, Spot> labelSpots_;
  mutable std::unordered_map<Index, DualPaths> dualPaths_;
  mutable std::optional<Census> census_;
};

}  // namespace dcel::model
