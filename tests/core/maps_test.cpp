#include <map>

#include "dcel/io/document_writer.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

using Areas = std::map<std::string, double>;

Areas areaByName(const Subdivision& s) {
  requireSound(s);
  Areas areas;
  for (const Face f : s.faces()) {
    if (isBounded(s, f)) areas[s.label(f).name] += area(s, f);
  }
  return areas;
}

std::string ring(int x, int y, int side) {
  return concat("[[", x, ",", y, "],[", x + side, ",", y, "],[", x + side, ",", y + side, "],[", x, ",", y + side,
                "],[", x, ",", y, "]]");
}

std::string feature(const char* name, const char* type, const std::string& coordinates) {
  return concat(R"({"type":"Feature","properties":{"name":")", name, R"("},"geometry":{"type":")", type,
                R"(","coordinates":[)", coordinates, "]}}");
}

std::string collection(const std::string& features) {
  return concat(R"({"type":"FeatureCollection","features":[)", features, "]}");
}

constexpr std::string_view twoFields = R"({"type":"Topology",
  "transform":{"scale":[0.5,2],"translate":[10,20]},
  "arcs":[[[2,0],[0,1]], [[2,1],[-2,0],[0,-1],[2,0]], [[2,0],[4,0],[0,1],[-4,0]], [[9,9],[1,1]]],
  "objects":{
    "farm":{"type":"Polygon","arcs":[[1,2]],"properties":{"name":"farm"}},
    "fields":{"type":"GeometryCollection","geometries":[
      {"type":"Polygon","arcs":[[0,1]],"id":"west"},
      {"type":"MultiPolygon","arcs":[[[2,-1]]],"id":7,"properties":{"NAME":"east"}},
      {"type":"Point","coordinates":[8,8],"id":"well"}, {"type":null}]}}})";

}  // namespace

TEST_CASE("a face takes the name of the smallest feature that covers it") {
  const std::string text =
      collection(concat(feature("country", "Polygon", ring(0, 0, 10) + "," + ring(1, 1, 1)), ",",
                        feature("town", "Polygon", ring(4, 4, 2)), ",", feature("park", "Polygon", ring(5, 5, 3))));
  CHECK(areaByName(load(text).subdivision) == Areas{{"", 1}, {"town", 4}, {"park", 8}, {"country", 87}});
}

TEST_CASE("a feature's size is all that it covers, overlaps counted once") {
  const std::string parts = concat("[", ring(0, 0, 2), "],[", ring(0, 0, 2), "],[", ring(9, 9, 2), "]");
  const std::string text =
      collection(concat(feature("large", "Polygon", ring(0, 0, 3)), ",", feature("twice", "MultiPolygon", parts)));
  CHECK(areaByName(load(text).subdivision) == Areas{{"twice", 8}, {"large", 5}});
}

TEST_CASE("of features that cover the same, the first names the face") {
  const std::string text =
      collection(feature("first", "Polygon", ring(0, 0, 2)) + "," + feature("second", "Polygon", ring(0, 0, 2)));
  CHECK(areaByName(load(text).subdivision) == Areas{{"first", 4}});
}

TEST_CASE("lines name their edges and points their vertices, and neither names a face") {
  const Subdivision s =
      load(collection(feature("road", "MultiLineString", ring(0, 0, 2)) + "," + feature("inn", "Point", "1,0,250")))
          .subdivision;
  CHECK(areaByName(s) == Areas{{"", 4}});
  CHECK(s.edgeCount() == 5);
  for (const Edge e : s.edges()) CHECK(s.label(e).name == "road");
  CHECK(s.label(Vertex(4)).name == "inn");
}

TEST_CASE("neighbours that share a border need no repair, even in a strict load") {
  const std::string text =
      collection(feature("a", "Polygon", ring(0, 0, 1)) + "," + feature("b", "Polygon", ring(1, 0, 1)));
  CHECK(load(text).notes.empty());
  CHECK(areaByName(load(text, {"", true}).subdivision) == Areas{{"a", 1}, {"b", 1}});
}

TEST_CASE("an open ring is closed, with a note") {
  const Loaded loaded = load(R"({"type":"Polygon","coordinates":[[[0,0],[2,0],[0,2]]]})");
  CHECK(boundedAreas(loaded.subdivision) == std::vector<double>{2});
  CHECK(summarize(loaded.notes) == "Loading closed 1 open ring.");
}

TEST_CASE("TopoJSON arcs are decoded, shared and reversed") {
  const Loaded loaded = load(twoFields);
  const Subdivision& s = loaded.subdivision;
  CHECK(areaByName(s) == Areas{{"west", 2}, {"east", 4}});
  CHECK(stats(s) == Stats{7, 7, 3, 1, 2});
  CHECK(s.point(Vertex(6)) == Point{14, 36});
  CHECK(s.label(Vertex(6)).attributes == std::vector<Attribute>{{"id", "\"well\""}});
  CHECK(summarize(loaded.notes) == "Loading left out 1 unused arc.");
}

TEST_CASE("a bad map is refused with the place") {
  const auto refusal = [](const std::string& text) { return refusalOf([&] { load(text); }); };
  checkMentions(refusal(collection(feature("a", "Circle", "0,0"))), "in features[0].geometry.type: Expected a type");
  checkMentions(refusal(collection(feature("a", "Polygon", "[0,0],[1,1]"))), "Expected a position [x, y], but found 0");
  const std::string topology =
      R"({"type":"Topology","arcs":[[[0,0],[1,1]]],"objects":{"a":{"type":"LineString","arcs":)";
  checkMentions(refusal(topology + "[1]}}}"), "no arc 1");
  checkMentions(refusal(topology + "[-2]}}}"), "no arc 1 for -2");
}

TEST_CASE("a topology in pixels is marked as y down, and keeps its coordinates and the mark when saved") {
  const auto topology = [](const char* far) {
    return load(
        concat(R"({"type":"Topology","objects":{"a":{"type":"LineString","arcs":[0]}},"arcs":[[[5,9],)", far, "]]}"));
  };
  const Loaded pixels = topology("[950,600]");
  CHECK(pixels.subdivision.point(Vertex(1)) == Point{950, 600});
  CHECK(load(writeDocument(pixels.subdivision, pixels.yPointsDown)).yPointsDown);
  CHECK_FALSE(topology("[170,80]").yPointsDown);
  CHECK_FALSE(topology("[500000,6000000]").yPointsDown);
}
