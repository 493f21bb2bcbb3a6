#include <algorithm>

#include "dcel/io/document_writer.hpp"
#include "dcel/io/json.hpp"
#include "dcel/io/writers/parts.hpp"

namespace dcel {
namespace {

std::string propertiesOf(Label label) {
  const std::string name = jsonString(label.name);
  const auto given = std::find_if(label.attributes.begin(), label.attributes.end(),
                                  [](const Attribute& a) { return a.key == "name"; });
  if (!label.name.empty())
    (given == label.attributes.end() ? label.attributes.emplace_back() : *given) = {"name", name};
  return writeAttributes(label);
}

}  // namespace

Written writeGeoJson(const Subdivision& s, const Parts& parts) {
  std::string text = R"({"type":"FeatureCollection","features":[)";
  const auto position = [&](Vertex v) { return concat("[", s.point(v).x, ",", s.point(v).y, "]"); };
  const auto addFeature = [&](const Label& label, const char* type, const std::string& coordinates) {
    text += concat(text.ends_with('[') ? "\n" : ",\n", R"({"type":"Feature","properties":)", propertiesOf(label),
                   R"(,"geometry":{"type":")", type, R"(","coordinates":)", coordinates, "}}");
  };
  for (const Face f : parts.polygons) addFeature(s.label(f), "Polygon", listOfRings(s, f, position, "[", ",", "]"));
  for (const Halfedge h : parts.lines)
    addFeature(s.label(edgeOf(h)), "LineString", concat("[", position(s.origin(h)), ",", position(s.target(h)), "]"));
  for (const Vertex v : parts.points) addFeature(s.label(v), "Point", position(v));
  text += "\n]}\n";
  return {std::move(text)};
}

}  // namespace dcel
