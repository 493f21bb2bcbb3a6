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

/// `,"key":[…]`, or nothing for no items.
std::string optionalList(const char* key, const std::string& items) {
  return items.empty() ? "" : concat(",\n\"", key, "\":[", items, "]");
}

std::string numbers(Point p) { return concat(p.x, ",", p.y); }

/// Without the closing brace.
std::string openDocument(const Subdivision& s, bool yPointsDown) {
  std::string vertices;
  std::string edges;
  std::string rays;
  std::string lines;
  const auto append = [](std::string& list, const std::string& item) {
    list += concat(list.empty() ? "[" : ",[", item, "]");
  };
  for (const Vertex v : s.vertices()) {
    if (!s.isInfinite(v)) append(vertices, numbers(s.point(v)));
  }
  for (const Edge e : s.edges()) {
    const Halfedge h = firstHalf(e);
    if (!s.isInfinite(s.target(h))) {
      append(edges, concat(s.origin(h).index, ",", s.target(h).index));
    } else if (!s.isInfinite(s.origin(h))) {
      append(rays, concat(s.origin(h).index, ",", numbers(s.carrier(e).direction)));
    } else {
      append(lines, concat(numbers(s.carrier(e).anchor), ",", numbers(s.carrier(e).direction)));
    }
  }
  return concat("{\"dcel\":", documentVersion, ",\"exact\":true,", yPointsDown ? "\"yDown\":true," : "",
                "\n\"vertices\":[", vertices, "],\n\"edges\":[", edges, "]", optionalList("rays", rays),
                optionalList("lines", lines),
                optionalList("labels", joined(labelEntries(s), [](const std::string& entry) { return "\n" + entry; })));
}

}  // namespace

std::string writeAttributes(const Label& label) {
  const auto member = [](const Attribute& attribute) { return concat(jsonString(attribute.key), ":", attribute.json); };
  return concat("{", joined(label.attributes, member), "}");
}

std::string writeDocument(const Subdivision& s, bool yPointsDown) { return openDocument(s, yPointsDown) + "}\n"; }

std::string writeDocument(const Loaded& loaded, bool yPointsDown) {
  const Sites& sites = loaded.sites;
  const auto site = [&](Index i) {
    return concat("[", numbers(sites.points[i]), sites.cells[i] ? concat(",", sites.cells[i].index) : "", "]");
  };
  const auto position = [](const Point3& p) { return concat("[", p.x, ",", p.y, ",", p.z, "]"); };
  return concat(openDocument(loaded.subdivision, yPointsDown),
                optionalList("sites", joined(indicesBelow(sizeOf(sites.points)), site)),
                optionalList("box", sites.box && !sites.points.empty()
                                        ? concat(numbers(sites.box->min), ",", numbers(sites.box->max))
                                        : ""),
                optionalList("solid", joined(loaded.solid, position)), "}\n");
}

}  // namespace dcel
