#include "dcel/io/geojson_reader.hpp"

#include "dcel/io/map_builder.hpp"

namespace dcel {
namespace {

class GeoJsonReader final : MapBuilder {
 public:
  GeoJsonReader() : MapBuilder("coordinates") {}

  Drawing read(Json root) {
    if (root.isArray()) {
      for (const Json item : root) readObject(item);
    } else {
      readObject(root);
    }
    return finish();
  }

 private:
  void readObject(Json object) {
    if (object.get("type").string() != "FeatureCollection") return readFeature(object);
    for (const Json feature : object.get("features")) readFeature(feature);
  }

  /// A bare geometry counts as a feature.
  void readFeature(Json feature) {
    beginFeature(feature);
    if (feature.get("type").string() != "Feature") return readGeometry(feature);
    if (const auto geometry = feature.find("geometry")) readGeometry(*geometry);
  }

  // The limit on nesting bounds the recursion.
  void readGeometry(Json geometry) {
    if (geometry.get("type").string() != "GeometryCollection") return addGeometry(geometry);
    for (const Json member : geometry.get("geometries")) readGeometry(member);
  }

  Point readPoint(Json position) override { return position.point(); }

  std::vector<Chain> readPath(Json path) override {
    std::vector<Point> points;
    for (const Json position : path) points.push_back(position.point());
    if (points.empty()) return {};
    return {addChain(points)};
  }
};

}  // namespace

Drawing readGeoJson(Json root) { return GeoJsonReader().read(root); }

}  // namespace dcel
