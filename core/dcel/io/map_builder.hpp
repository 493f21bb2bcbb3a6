#pragma once

#include <optional>
#include <span>

#include "dcel/io/drawing.hpp"
#include "dcel/io/json.hpp"

namespace dcel {

/// Collects the features of a map in a Drawing. GeoJSON and TopoJSON share the kinds of geometry, and differ in how
/// they give points and paths.
class MapBuilder {
 public:
  /// Consecutive vertices of the drawing, with an edge from each to the next.
  struct Chain {
    Index firstVertex;
    Index lastVertex;
    Index firstEdge;
    bool isReversed = false;

    Index start() const { return isReversed ? lastVertex : firstVertex; }
    Index finish() const { return isReversed ? firstVertex : lastVertex; }
    Index endOfEdges() const { return firstEdge + (lastVertex - firstVertex); }
  };

  virtual ~MapBuilder() = default;

 protected:
  /// `pathsKey` is the member of a geometry that holds its lines and rings.
  explicit MapBuilder(const char* pathsKey) : pathsKey_(pathsKey) { drawing_.repeatsPositions = true; }

  virtual Point readPoint(Json position) = 0;
  /// A line or a ring, as the chains that it runs through.
  virtual std::vector<Chain> readPath(Json path) = 0;

  /// Later geometry belongs to the feature with the `id` and `properties` of `object`.
  void beginFeature(Json object);

  /// Anything but a collection.
  void addGeometry(Json geometry);

  /// Precondition: not empty.
  Chain addChain(std::span<const Point> points);

  Drawing finish();

 private:
  Index feature() const { return sizeOf(drawing_.labels) - 1; }
  void addPoint(Json position);
  void addLine(Json path);
  void addPolygon(Json rings);
  bool addPath(Json path, bool isRing, Index owner, std::vector<Drawing::Run>& runs);

  const char* pathsKey_;
  Drawing drawing_;
  std::size_t openRings_ = 0;
};

}  // namespace dcel
