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
  Label label;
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
  openFeature(std::move(label));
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

void MapBuilder::addPoint(Json position) {
  if (!position.isArray() || position.size() > 0) addVertex(readPoint(position));
}

void MapBuilder::addLine(Json path) { addRoute(readPath(path), false); }

void MapBuilder::addPolygon(Json rings) {
  openPolygon();
  for (const Json ring : rings) addRoute(readPath(ring), true);
}

}  // namespace dcel
