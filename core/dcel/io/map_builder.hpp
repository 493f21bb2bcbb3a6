#pragma once

#include <optional>
#include <span>

#include "dcel/io/feature_sketch.hpp"
#include "dcel/io/json.hpp"

namespace dcel {

/// Collects the features of a map in a Drawing. GeoJSON and TopoJSON share the kinds of geometry, and differ in how
/// they give points and paths.
class MapBuilder : protected FeatureSketch {
 public:
  using FeatureSketch::Chain;

  virtual ~MapBuilder() = default;

 protected:
  /// `pathsKey` is the member of a geometry that holds its lines and rings.
  explicit MapBuilder(const char* pathsKey) : pathsKey_(pathsKey) {}

  virtual Point readPoint(Json position) = 0;
  /// A line or a ring, as the chains that it runs through.
  virtual std::vector<Chain> readPath(Json path) = 0;

  /// Later geometry belongs to the feature with the `id` and `properties` of `object`.
  void beginFeature(Json object);

  /// Anything but a collection.
  void addGeometry(Json geometry);

 private:
  void addPoint(Json position);
  void addLine(Json path);
  void addPolygon(Json rings);

  const char* pathsKey_;
};

}  // namespace dcel
