#include <geos_c.h>

#include <memory>

#include "dcel/io/overlaid.hpp"
#include "dcel/io/writers/write.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

using Geometry = std::unique_ptr<GEOSGeometry, void (*)(GEOSGeometry*)>;

Geometry owned(GEOSGeometry* geometry) {
  REQUIRE(geometry != nullptr);
  return {geometry, GEOSGeom_destroy};
}

Geometry readWithGeos(const std::string& text) {
  [[maybe_unused]] static const bool isStarted = (initGEOS(nullptr, nullptr), true);
  static GEOSWKTReader* const wkt = GEOSWKTReader_create();
  static GEOSGeoJSONReader* const geoJson = GEOSGeoJSONReader_create();
  return owned(text[0] == '{' ? GEOSGeoJSONReader_readGeometry(geoJson, text.c_str())
                              : GEOSWKTReader_read(wkt, text.c_str()));
}

double areaWithGeos(const Geometry& geometry) {
  double size = 0;
  REQUIRE(GEOSArea(geometry.get(), &size) == 1);
  return size;
}

/// The union of some triangles, as GEOS writes it. On a small grid they share vertices and parts of edges.
std::string randomRegion(Random& random, bool isOnGrid) {
  std::string triangles;
  for (Index count = 1 + random.below(7); count > 0;) {
    std::array<Point, 3> p;
    for (Point& corner : p) corner = isOnGrid ? gridPoint(random, 7) : Point{random.unit(), random.unit()} * 6;
    if (cross(p[1] - p[0], p[2] - p[0]) == 0) continue;
    triangles += concat(triangles.empty() ? "" : ",", "POLYGON((");
    for (std::size_t i = 0; i < 4; ++i) triangles += concat(p[i % 3].x, " ", p[i % 3].y, i < 3 ? "," : "))");
    --count;
  }
  const Geometry region = owned(GEOSUnaryUnion(readWithGeos("GEOMETRYCOLLECTION(" + triangles + ")").get()));
  static GEOSWKTWriter* const writer = GEOSWKTWriter_create();
  const std::unique_ptr<char, void (*)(void*)> text(GEOSWKTWriter_write(writer, region.get()), GEOSFree);
  return text.get();
}

}  // namespace

TEST_CASE("GEOS finds the polygons that we write valid, and of the same area") {
  for (Index seed = 0; seed < 400; ++seed) {
    const Loaded loaded = load(seed % 8 == 1 ? randomUnboundedDrawing(seed) : randomDrawing(seed));
    const std::vector<double> areas = boundedAreas(loaded.subdivision);
    for (const char* format : {"wkt", "geojson"}) {
      const std::string text = write(loaded, format).text;
      INFO(text);
      const Geometry geometry = readWithGeos(text);
      REQUIRE(GEOSisValid(geometry.get()) == 1);
      REQUIRE(areaWithGeos(geometry) ==
              doctest::Approx(std::accumulate(areas.begin(), areas.end(), 0.0)).epsilon(1e-12));
    }
  }
}

TEST_CASE("union, intersection and difference have the areas that GEOS finds") {
  for (Index seed = 0; seed < 400; ++seed) {
    Random random(seed);
    const std::string first = randomRegion(random, seed % 2 == 0);
    const std::string second = randomRegion(random, seed % 2 == 0);
    INFO(first, " ", second);
    const Subdivision s = overlaid(load(first), load(second)).subdivision;
    requireSound(s);
    using Operation = std::pair<SetOperation, GEOSGeometry* (*)(const GEOSGeometry*, const GEOSGeometry*)>;
    for (const auto& [ours, theirs] : {Operation{SetOperation::either, GEOSUnion},
                                       {SetOperation::both, GEOSIntersection},
                                       {SetOperation::firstOnly, GEOSDifference},
                                       {SetOperation::justOne, GEOSSymDifference}}) {
      double sum = 0;
      for (const Face f : s.faces()) sum += belongsTo(s.label(f), ours) ? area(s, f) : 0;
      const double expected = areaWithGeos(owned(theirs(readWithGeos(first).get(), readWithGeos(second).get())));
      REQUIRE(sum == doctest::Approx(expected).epsilon(1e-9));
    }
  }
}
