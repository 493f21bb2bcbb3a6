#include "dcel/io/document_reader.hpp"

#include "dcel/algorithms/colouring.hpp"

namespace dcel {
namespace {

/// Nothing, if the key is absent.
template <class Read>
void forEachIn(Json root, const char* key, Read read) {
  if (const auto list = root.find(key)) {
    for (const Json item : *list) read(item);
  }
}

Point readDirection(Json entry, Index first) {
  const Point direction = flushedToZero({entry[first].coordinate(), entry[first + 1].coordinate()});
  if (direction == Point{}) entry.fail("The direction is (0, 0), which points nowhere.");
  return direction;
}

Point3 readPoint3(Json vertex) {
  if (!vertex.isArray() || vertex.size() != 3) vertex.failExpecting("a vertex of a solid, [x, y, z]");
  return {vertex[0].coordinate(), vertex[1].coordinate(), vertex[2].coordinate()};
}

void readUnboundedEdges(Json root, Graph& graph) {
  forEachIn(root, "rays", [&](Json ray) {
    if (!ray.isArray() || ray.size() != 3) ray.failExpecting("a ray [vertex, dx, dy]");
    graph.rays.push_back({ray[0].indexBelow(graph.points.size(), "vertex"), readDirection(ray, 1)});
  });
  forEachIn(root, "lines", [&](Json line) {
    if (!line.isArray() || line.size() != 4) line.failExpecting("a line [x, y, dx, dy]");
    graph.lines.push_back({line.point(), readDirection(line, 2)});
  });
}

void readVertices(Json vertices, Graph& graph) {
  graph.points.reserve(vertices.size());
  for (const Json vertex : vertices) {
    if (vertex.isArray() && vertex.size() == 3)
      vertex.fail(
          "Expected a vertex [x, y], but found a list of 3. Vertices in space need \"faces\" instead of \"edges\".");
    if (!vertex.isArray() || vertex.size() != 2) vertex.failExpecting("a vertex [x, y]");
    graph.addPoint(vertex.point());
  }
}

void readEdges(Json edges, Graph& graph) {
  graph.edges.reserve(edges.size());
  for (const Json edge : edges) {
    if (!edge.isArray() || edge.size() != 2) edge.failExpecting("an edge [from, to]");
    graph.edges.push_back(
        {edge[0].indexBelow(graph.points.size(), "vertex"), edge[1].indexBelow(graph.points.size(), "vertex")});
  }
}

template <class IdType>
std::vector<IdType> readIds(Json list) {
  // Room for the gaps of a long history, and a bound on the memory that a short file can ask for.
  constexpr std::size_t highest = 4 * limits::edges;
  std::vector<IdType> ids;
  ids.reserve(list.size());
  for (const Json id : list) ids.emplace_back(id.indexBelow(highest, "id"));
  return ids;
}

void checkVersion(Json root) {
  if (!root.find("dcel")) return;
  const Json version = root.get("dcel");
  if (!version.isNumber()) version.failExpecting("a format version such as 1");
  if (version.number() == documentVersion) return;
  version.fail(concat("This document has format version ", version.number(), ", but this release reads version ",
                      documentVersion, "."),
               "version");
}

void readLabel(Json entry, Drawing& drawing) {
  const Index id = sizeOf(drawing.labels);
  Label& label = drawing.labels.emplace_back();
  if (const auto name = entry.find("name")) label.name = name->string();
  if (const auto gap = entry.find("gap")) label.isGap = gap->boolean();
  if (const auto attributes = entry.find("attributes")) {
    for (const auto& [key, value] : attributes->members()) label.attributes.push_back({std::string(key), value.dump()});
  }
  const auto readBearers = [&](const char* key, const char* what, std::size_t count, std::vector<Drawing::Run>& runs) {
    if (const auto bearers = entry.find(key)) {
      for (const Json bearer : *bearers) {
        const Index record = bearer.indexBelow(count, what);
        runs.push_back({record, record + 1, id});
      }
    }
  };
  readBearers("vertices", "vertex", drawing.graph.points.size(), drawing.vertexLabels);
  readBearers("edges", "edge", drawing.graph.edgeCount(), drawing.edgeLabels);
  // How many faces there are shows only when the graph is built.
  readBearers("faces", "face", limits::edges, drawing.faceLabels);
}

}  // namespace

Drawing readDocument(Json root) {
  Drawing drawing;
  checkVersion(root);
  // Lines need no vertices, and rays no segments.
  if (root.find("vertices") || !root.find("lines")) readVertices(root.get("vertices"), drawing.graph);
  if (root.find("edges") || !(root.find("rays") || root.find("lines"))) readEdges(root.get("edges"), drawing.graph);
  readUnboundedEdges(root, drawing.graph);
  drawing.sites = readSites(root);
  forEachIn(root, "solid", [&](Json vertex) { drawing.solid.push_back(readPoint3(vertex)); });
  if (const auto exact = root.find("exact")) drawing.isExact = exact->boolean();
  if (const auto yDown = root.find("yDown")) drawing.yPointsDown = yDown->boolean();
  if (const auto ids = root.find("ids"); ids && drawing.isExact) {
    drawing.ids = {readIds<Vertex>(ids->get("vertices")), readIds<Halfedge>(ids->get("halfedges")),
                   readIds<Face>(ids->get("faces"))};
    if (const auto named = ids->find("leaving")) drawing.ids->leaving = readIds<Halfedge>(*named);
    if (const auto named = ids->find("bounding")) drawing.ids->bounding = readIds<Halfedge>(*named);
  }
  forEachIn(root, "colours", [&](Json colour) {
    drawing.colours.push_back(static_cast<Colour>(colour.indexBelow(paletteSize + 1, "colour")));
  });
  forEachIn(root, "witness", [&](Json path) {
    drawing.witness.emplace_back();
    for (const Json v : path) drawing.witness.back().push_back(v.indexBelow(4 * limits::edges, "vertex"));
  });
  forEachIn(root, "labels", [&](Json entry) { readLabel(entry, drawing); });
  return drawing;
}

Sites readSites(Json root) {
  checkVersion(root);
  Sites sites;
  const Index longest = root.find("vertices") ? 3 : 2;
  forEachIn(root, "sites", [&](Json site) {
    if (!site.isArray() || site.size() < 2 || site.size() > longest) site.failExpecting("a site [x, y]");
    sites.points.push_back(site.point());
    sites.cells.emplace_back(site.size() == 3 ? site[2].indexBelow(limits::edges, "face") : noIndex);
  });
  if (const auto box = root.find("box"); box && root.find("sites")) {
    if (!box->isArray() || box->size() != 4) box->failExpecting("a box [least x, least y, greatest x, greatest y]");
    sites.box = Box{box->point(), {(*box)[2].coordinate(), (*box)[3].coordinate()}};
  }
  return sites;
}

Solid readSolid(Json root) {
  checkVersion(root);
  Solid solid;
  for (const Json vertex : root.get("vertices")) solid.vertices.push_back(readPoint3(vertex));
  for (const Json face : root.get("faces")) {
    std::vector<Index>& corners = solid.faces.emplace_back();
    for (const Json corner : face) corners.push_back(corner.indexBelow(solid.vertices.size(), "vertex"));
  }
  return solid;
}

}  // namespace dcel
