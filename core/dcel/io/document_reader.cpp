#include "dcel/io/document_reader.hpp"

namespace dcel {
namespace {

Graph readGraph(Json vertices, Json edges) {
  Graph graph;
  graph.points.reserve(vertices.size());
  for (const Json vertex : vertices) {
    if (!vertex.isArray() || vertex.size() != 2) vertex.failExpecting("a vertex [x, y]");
    graph.addPoint(vertex.point());
  }
  graph.edges.reserve(edges.size());
  for (const Json edge : edges) {
    if (!edge.isArray() || edge.size() != 2) edge.failExpecting("an edge [from, to]");
    graph.edges.push_back(
        {edge[0].indexBelow(graph.points.size(), "vertex"), edge[1].indexBelow(graph.points.size(), "vertex")});
  }
  return graph;
}

void checkVersion(Json version) {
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
  readBearers("edges", "edge", drawing.graph.edges.size(), drawing.edgeLabels);
  // How many faces there are shows only when the graph is built.
  readBearers("faces", "face", limits::edges, drawing.faceLabels);
}

}  // namespace

Drawing readDocument(Json root) {
  Drawing drawing;
  if (root.isArray()) {
    if (root.size() != 2) root.failExpecting("the pair [vertices, edges]");
    drawing.graph = readGraph(root[0], root[1]);
    return drawing;
  }

  if (const auto version = root.find("dcel")) checkVersion(*version);
  for (const char* key : {"rays", "lines"}) {
    if (const auto unbounded = root.find(key); unbounded && unbounded->size() > 0) {
      unbounded->fail("This release cannot build unbounded edges.", "unsupported");
    }
  }
  drawing.graph = readGraph(root.get("vertices"), root.get("edges"));
  if (const auto exact = root.find("exact")) drawing.isExact = exact->boolean();
  if (const auto yDown = root.find("yDown")) drawing.yPointsDown = yDown->boolean();
  if (const auto labels = root.find("labels")) {
    for (const Json entry : *labels) readLabel(entry, drawing);
  }
  return drawing;
}

}  // namespace dcel
