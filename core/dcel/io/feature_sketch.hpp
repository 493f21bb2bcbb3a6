#pragma once

#include <span>

#include "dcel/io/drawing.hpp"

namespace dcel {

/// Collects features, each with its points, lines and polygons, in a Drawing.
class FeatureSketch {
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

  FeatureSketch() { drawing_.repeatsPositions = true; }

  /// Later geometry belongs to it.
  void openFeature(Label label) { drawing_.labels.push_back(std::move(label)); }
  /// Later rings belong to it.
  void openPolygon() { drawing_.labelOfPolygon.push_back(feature()); }

  /// Precondition: not empty.
  Chain addChain(std::span<const Point> points);

  void addVertex(Point p);
  /// A line or a ring, as the chains that it runs through. Gaps between them are bridged.
  void addRoute(std::span<const Chain> chains, bool isRing);

  /// False where the coordinates are known not to be longitude and latitude.
  bool mayBeGeographic = true;

  Drawing finish();

 private:
  Index feature() const { return sizeOf(drawing_.labels) - 1; }

  Drawing drawing_;
  std::size_t openRings_ = 0;
};

/// Notes the segments that span over half the longitudes, if all coordinates could be longitudes and latitudes.
void noteAntimeridian(Drawing& drawing);

}  // namespace dcel
