#include "dcel/io/map_builder.hpp"

#include <algorithm>
#include <utility>

namespace dcel {
namespace {

std::string nameFrom(std::optional<Json> value) {
  if (value && value->isString()) return std::string(value->string());
  return value && value->isNumber() ? value->dump() : "";
}

}  // namespace

void MapBuilder::beginFeature(Json object) {
  Label& label = drawing_.labels.emplace_back();
  if (const auto properties = object.find("properties"); properties && properties->isObject()) {
    for (const auto& [key, value] : properties->members()) label.attributes.push_back({std::string(key), value.dump()});
    for (const char* key : {"name", "NAME", "Name", "title"}) {
      if (label.name.empty()) label.name = nameFrom(properties->find(key));
    }
  }
  const auto id = object.find("id");
  const auto isId = [](const Attribute& attribute) { return attribute.key == "id"; };
  if (id && std::none_of(label.attributes.begin(), label.attributes.end(), isId)) {
    label.attributes.push_back({"id", id->dump()});
  }
  if (label.name.empty()) label.name = nameFrom(id);
}

void MapBuilder::addGeometry(Json geometry) {
  const Json type = geometry.get("type");
  const bool isMulti = type.string().starts_with("Multi");
  const auto addParts = [&](const char* key, void (MapBuilder::*add)(Json)) {
    const Json parts = geometry.get(key);
    if (!isMulti) return (this->*add)(parts);
    for (const Json part : parts) (this->*add)(part);
  };
  const std::string_view shape = type.string().substr(isMulti ? 5 : 0);
  if (shape == "Point") return addParts("coordinates", &MapBuilder::addPoint);
  if (shape == "LineString") return addParts(pathsKey_, &MapBuilder::addLine);
  if (shape == "Polygon") return addParts(pathsKey_, &MapBuilder::addPolygon);
  type.failExpecting("a type of geometry such as \"Polygon\"");
}

MapBuilder::Chain MapBuilder::addChain(std::span<const Point> points) {
  Graph& graph = drawing_.graph;
  const Chain chain{sizeOf(graph.points), sizeOf(graph.points) + sizeOf(points) - 1, sizeOf(graph.edges)};
  graph.points.insert(graph.points.end(), points.begin(), points.end());
  for (Index v = chain.firstVertex; v < chain.lastVertex; ++v) graph.edges.push_back({v, v + 1});
  if (graph.edges.size() > limits::edges) refuseTooManyEdges();
  return chain;
}

void MapBuilder::addPoint(Json position) {
  if (position.isArray() && position.size() == 0) return;
  const Index v = drawing_.graph.addPoint(readPoint(position));
  drawing_.vertexLabels.push_back({v, v + 1, feature()});
}

void MapBuilder::addLine(Json path) { addPath(path, false, feature(), drawing_.edgeLabels); }

void MapBuilder::addPolygon(Json rings) {
  const Index polygon = sizeOf(drawing_.labelOfPolygon);
  drawing_.labelOfPolygon.push_back(feature());
  for (const Json ring : rings) {
    if (addPath(ring, true, polygon, drawing_.ringEdges)) ++openRings_;
  }
}

/// Returns whether it had to bridge a gap.
bool MapBuilder::addPath(Json path, bool isRing, Index owner, std::vector<Drawing::Run>& runs) {
  const std::vector<Chain> chains = readPath(path);
  Graph& graph = drawing_.graph;
  bool hadGap = false;
  for (std::size_t i = 0; i < chains.size(); ++i) {
    runs.push_back({chains[i].firstEdge, chains[i].endOfEdges(), owner});
    if (!isRing && i + 1 == chains.size()) break;
    const Graph::Edge bridge{chains[i].finish(), chains[(i + 1) % chains.size()].start()};
    if (graph.points[bridge.from] == graph.points[bridge.to]) continue;
    runs.push_back({sizeOf(graph.edges), sizeOf(graph.edges) + 1, owner});
    graph.edges.push_back(bridge);
    hadGap = true;
  }
  return hadGap;
}

Drawing MapBuilder::finish() {
  if (openRings_ > 0) {
    drawing_.notes.push_back({"open-rings", openRings_, "closed " + counted(openRings_, "open ring", "open rings")});
  }
  return std::move(drawing_);
}

}  // namespace dcel
