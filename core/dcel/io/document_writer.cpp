#include "dcel/io/document_writer.hpp"

#include "dcel/io/document_reader.hpp"
#include "dcel/topology/numbering.hpp"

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

/// `,"key":[…]`, or nothing for no items.
std::string optionalList(const char* key, const std::string& items, const char* gap = "\n") {
  return items.empty() ? "" : concat(",", gap, "\"", key, "\":[", items, "]");
}

std::string numbers(Point p) { return concat(p.x, ",", p.y); }

std::vector<std::string> labelEntries(const Subdivision& s, const Numbering& ids) {
  const Index labels = sizeOf(s.labels());
  const Groups vertices(labels, s.vertexCount(), [&](Index i) { return s.labelId(ids.vertices[i]).index; });
  const Groups edges(labels, s.edgeCount(), [&](Index i) { return s.labelId(edgeOf(ids.halfedges[i])).index; });
  const Groups faces(labels, s.faceCount(), [&](Index i) { return s.labelId(ids.faces[i]).index; });
  const auto list = [](const char* key, std::span<const Index> bearers) {
    return optionalList(key, joined(bearers, [](Index i) { return toText(i); }), "");
  };
  std::vector<std::string> entries;
  for (Index id = 0; id < labels; ++id) {
    const std::string bearers = list("vertices", vertices[id]) + list("edges", edges[id]) + list("faces", faces[id]);
    if (bearers.empty()) continue;
    const Label& label = s.labels()[id];
    entries.push_back(concat("\n{\"name\":", jsonString(label.name),
                             label.attributes.empty() ? "" : ",\"attributes\":" + writeAttributes(label),
                             label.isGap ? ",\"gap\":true" : "", bearers, "}"));
  }
  return entries;
}

std::string idsEntry(const Numbering& ids) {
  if (ids.isIdentity()) return "";
  const auto number = [](auto id) { return toText(id.index); };
  return concat(",\n\"ids\":{\"vertices\":[", joined(ids.vertices, number), "],\"halfedges\":[",
                joined(ids.halfedges, number), "],\"faces\":[", joined(ids.faces, number), "]",
                optionalList("leaving", joined(ids.leaving, number), ""),
                optionalList("bounding", joined(ids.bounding, number), ""), "}");
}

/// Without the closing brace.
std::string openDocument(const Subdivision& s, bool yPointsDown) {
  const Flattened flat(s);
  const Numbering ids = numberingOf(s, flat.ids);
  const auto vertex = [](Point p) { return concat("[", numbers(p), "]"); };
  const auto edge = [](Graph::Edge e) { return concat("[", e.from, ",", e.to, "]"); };
  const auto ray = [](const Graph::Ray& r) { return concat("[", r.from, ",", numbers(r.direction), "]"); };
  const auto line = [](const Graph::Line& l) { return concat("[", numbers(l.anchor), ",", numbers(l.direction), "]"); };
  return concat("{\"dcel\":", documentVersion, ",\"exact\":true,", yPointsDown ? "\"yDown\":true," : "",
                "\n\"vertices\":[", joined(flat.graph.points, vertex), "],\n\"edges\":[",
                joined(flat.graph.edges, edge), "]", optionalList("rays", joined(flat.graph.rays, ray)),
                optionalList("lines", joined(flat.graph.lines, line)),
                optionalList("labels", joined(labelEntries(s, ids), [](const std::string& entry) { return entry; })),
                idsEntry(ids));
}

}  // namespace

std::string writeAttributes(const Label& label) {
  const auto member = [](const Attribute& attribute) { return concat(jsonString(attribute.key), ":", attribute.json); };
  return concat("{", joined(label.attributes, member), "}");
}

std::string writeDocument(const Subdivision& s, bool yPointsDown) { return openDocument(s, yPointsDown) + "}\n"; }

std::string writeDocument(const Loaded& loaded, bool yPointsDown) {
  return writeDocument(loaded, yPointsDown, loaded.colours);
}

std::string writeDocument(const Loaded& loaded, bool yPointsDown, std::span<const std::uint8_t> colours) {
  const Sites& sites = loaded.sites;
  const auto site = [&](Index i) {
    return concat("[", numbers(sites.points[i]), sites.cells[i] ? concat(",", sites.cells[i].index) : "", "]");
  };
  const auto position = [](const Point3& p) { return concat("[", p.x, ",", p.y, ",", p.z, "]"); };
  const auto path = [](const std::vector<Index>& vertices) {
    return concat("[", joined(vertices, [](Index v) { return toText(v); }), "]");
  };
  return concat(openDocument(loaded.subdivision, yPointsDown),
                optionalList("sites", joined(indicesBelow(sizeOf(sites.points)), site)),
                optionalList("box", sites.box && !sites.points.empty()
                                        ? concat(numbers(sites.box->min), ",", numbers(sites.box->max))
                                        : ""),
                optionalList("solid", joined(loaded.solid, position)),
                optionalList("witness", joined(loaded.witness, path)),
                optionalList("colours", joined(colours, [](int colour) { return toText(colour); })), "}\n");
}

}  // namespace dcel
