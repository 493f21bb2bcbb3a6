#include "dcel/io/document_writer.hpp"

#include "dcel/io/document_reader.hpp"

namespace dcel {
namespace {

/// The texts that `write` makes of the items, with commas between.
template <class Range, class Write>
std::string joined(const Range& items, Write write) {
  std::string text;
  for (const auto& item : items) {
    if (!text.empty()) text += ',';
    text += write(item);
  }
  return text;
}

template <class IdType>
Groups bearersByLabel(const Subdivision& s, Index bound) {
  return {sizeOf(s.labels()), bound, [&](Index id) { return s.labelId(IdType(id)).index; }};
}

std::vector<std::string> labelEntries(const Subdivision& s) {
  const Groups vertices = bearersByLabel<Vertex>(s, s.vertexBound());
  const Groups edges = bearersByLabel<Edge>(s, s.edgeBound());
  const Groups faces = bearersByLabel<Face>(s, s.faceBound());
  const auto list = [](const char* key, std::span<const Index> ids) {
    return ids.empty() ? "" : concat(",\"", key, "\":[", joined(ids, [](Index id) { return toText(id); }), "]");
  };
  std::vector<std::string> entries;
  for (Index id = 0; id < s.labels().size(); ++id) {
    const std::string bearers = list("vertices", vertices[id]) + list("edges", edges[id]) + list("faces", faces[id]);
    if (bearers.empty()) continue;
    const Label& label = s.labels()[id];
    entries.push_back(concat("{\"name\":", jsonString(label.name),
                             label.attributes.empty() ? "" : ",\"attributes\":" + writeAttributes(label), bearers,
                             "}"));
  }
  return entries;
}

}  // namespace

std::string writeAttributes(const Label& label) {
  const auto member = [](const Attribute& attribute) { return concat(jsonString(attribute.key), ":", attribute.json); };
  return concat("{", joined(label.attributes, member), "}");
}

std::string writeDocument(const Subdivision& s, bool yPointsDown) {
  const auto vertex = [&](Vertex v) { return concat("[", s.point(v).x, ",", s.point(v).y, "]"); };
  const auto edge = [&](Edge e) {
    return concat("[", s.origin(firstHalf(e)).index, ",", s.target(firstHalf(e)).index, "]");
  };
  std::string text =
      concat("{\"dcel\":", documentVersion, ",\"exact\":true,", yPointsDown ? "\"yDown\":true," : "",
             "\n\"vertices\":[", joined(s.vertices(), vertex), "],\n\"edges\":[", joined(s.edges(), edge), "]");
  if (const std::vector<std::string> labels = labelEntries(s); !labels.empty()) {
    text += concat(",\n\"labels\":[", joined(labels, [](const std::string& entry) { return "\n" + entry; }), "]");
  }
  return text + "}\n";
}

}  // namespace dcel
