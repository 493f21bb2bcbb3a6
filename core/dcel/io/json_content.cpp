// Tells the formats of JSON apart.
#include <algorithm>

#include "dcel/io/content.hpp"
#include "dcel/io/document_reader.hpp"
#include "dcel/io/geojson_reader.hpp"
#include "dcel/io/loose_graph.hpp"
#include "dcel/io/topojson_reader.hpp"

namespace dcel {
namespace {

template <class IsKnown>
std::vector<Note> noteOtherKeys(Json root, IsKnown isKnown) {
  std::vector<std::string_view> others;
  for (const auto& [key, value] : root.members()) {
    if (key != "dcel" && !isKnown(key)) others.push_back(key);
  }
  if (others.empty()) return {};
  return {{"ignored-keys", others.size(),
           concat("ignored the key \"", shortened(others[0], 40), "\"",
                  others.size() > 1 ? concat(" and ", others.size() - 1, " more") : "")}};
}

std::vector<Note> noteKeysBeside(Json root, std::string_view known) {
  return noteOtherKeys(root, [&](std::string_view key) { return isOneOf(key, known); });
}

/// With faces in place of edges: a solid, or a flat mesh.
Content readFaces(Json root) {
  Content content{Solid(), noteKeysBeside(root, "vertices faces")};
  std::vector<Point3> vertices;
  for (const Json vertex : root.get("vertices")) vertices.push_back(readLoosePoint(vertex));
  if (vertices.empty() || !liesInAxisPlane(vertices)) {
    content.subject = readSolid(root);
    return content;
  }
  PolygonMesh mesh;
  for (const Json face : root.get("faces")) {
    if (face.size() < 3) face.failExpecting("a face of at least 3 vertices");
    std::vector<Index>& corners = mesh.surface.faces.emplace_back();
    for (const Json corner : face) corners.push_back(corner.indexBelow(vertices.size(), "vertex"));
  }
  mesh.surface.vertices = std::move(vertices);
  mesh.placeOf = [](Index f) { return concat("in faces[", f, "]"); };
  content.subject = std::move(mesh);
  return content;
}

/// It has a key that only our own format has.
bool isDocument(Json root) {
  const std::optional<Json> lines = root.find("lines");
  const bool holdsSegments =
      lines && lines->isArray() && lines->size() > 0 && (*lines)[0].isArray() && (*lines)[0].size() == 2;
  const auto has = [&](const char* key) { return root.find(key).has_value(); };
  const std::array keys{"labels", "sites", "solid", "exact", "yDown", "colours"};
  return has("dcel") || has("rays") || (lines && !holdsSegments) ||
         (has("vertices") && std::any_of(keys.begin(), keys.end(), has));
}

std::optional<Content> readObject(Json root, const LoadOptions& options) {
  const auto has = [&](std::string_view key) { return root.find(key).has_value(); };
  if (std::optional<RecordTables> tables = readRecordTables(root)) return {{std::move(*tables)}};
  if (has("type") && !has("dcel") && !has("vertices"))
    return {{root.get("type").string() == "Topology" ? readTopoJson(root) : readGeoJson(root)}};
  if (has("sites") && !has("vertices")) return {{readSites(root), noteKeysBeside(root, "sites box")}};
  if (has("faces") && has("vertices") && !has("edges")) return readFaces(root);
  if (isDocument(root)) {
    return {{readDocument(root),
             noteKeysBeside(root, concat("vertices edges rays lines labels sites solid exact yDown colours witness",
                                         has("sites") ? " box" : "", has("exact") ? " ids" : ""))}};
  }
  if (std::optional<Drawing> points = readLoosePoints(root)) return {{std::move(*points)}};
  std::optional<Drawing> drawing = readLooseGraph(root, options.citesLines);
  if (!drawing) return std::nullopt;
  const auto isRead = [&](std::string_view key) {
    const auto isChosen = [&](std::string_view keys) {
      return isOneOf(keyOf(key), keys) && findAny(root, keys) == root.find(key);
    };
    return isChosen(vertexKeys) || isChosen(edgeKeys);
  };
  return {{std::move(*drawing), noteOtherKeys(root, isRead)}};
}

}  // namespace

// The limit on nesting bounds the recursion.
Content readContent(Json root, const LoadOptions& options) {
  if (root.isObject()) {
    if (std::optional<Content> content = readObject(root, options)) return std::move(*content);
    // As in `graph = {…}`.
    const std::vector<Json::Member> members = root.members();
    if (members.size() == 1 && (members[0].value.isObject() || members[0].value.isArray()))
      return readContent(members[0].value, options);
  } else if (root.isArray()) {
    if (root.size() > 0 && root[0].isObject() && root[0].find("type") && !findAny(root[0], "x"))
      return {readGeoJson(root)};
    if (std::optional<Drawing> drawing = readLooseGraph(root, options.citesLines)) return {std::move(*drawing)};
    root.failExpecting("the pair [vertices, edges], or a list of points or segments");
  }
  root.fail("This is JSON, but not a graph. Expected \"vertices\" and \"edges\", GeoJSON or TopoJSON.", "unsupported");
}

}  // namespace dcel
