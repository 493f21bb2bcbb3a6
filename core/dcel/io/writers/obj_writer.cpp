#include <algorithm>

#include "dcel/algorithms/polygons.hpp"
#include "dcel/io/writers/parts.hpp"
#include "dcel/topology/numbering.hpp"

namespace dcel {
namespace {

/// A name must stay on its line, and out of a comment.
std::string groupName(std::string name) {
  std::replace_if(
      name.begin(), name.end(), [](char c) { return static_cast<unsigned char>(c) < ' ' || c == '#' || c == '\\'; },
      '_');
  return name.empty() ? "default" : name;
}

std::string solidAsObj(const Solid& solid) {
  std::string text;
  for (const Point3& p : solid.vertices) text += concat("v ", p.x, " ", p.y, " ", p.z, "\n");
  for (const std::vector<Index>& face : solid.faces) {
    text += "f";
    for (const Index v : face) text += concat(" ", v + 1);
    text += "\n";
  }
  return text;
}

}  // namespace

Written writeObj(const Loaded& loaded, const Parts& parts) {
  const Subdivision& s = loaded.subdivision;
  if (!loaded.solid.empty()) return {solidAsObj(solidOf(s, loaded.solid))};
  const Flattened flat(s);
  const auto number = [&](Vertex v) { return flat.positionOf[v.index] + 1; };
  Written written{"o subdivision\n"};
  std::string& text = written.text;
  for (const Point p : flat.graph.points) text += concat("v ", p.x, " ", p.y, " 0\n");
  std::string group = "default";
  std::size_t bridged = 0;
  for (const Face f : parts.polygons) {
    if (std::string name = groupName(s.label(f).name); name != group)
      text += concat("g ", group = std::move(name), "\n");
    text += "f";
    for (const Vertex v : keyholeRingOf(s, f)) text += concat(" ", number(v));
    text += "\n";
    bridged += !s.holes(f).empty() && ringsOf(s, f).size() > 1 ? 1U : 0U;
  }
  for (const Halfedge h : parts.lines) text += concat("l ", number(s.origin(h)), " ", number(s.target(h)), "\n");
  for (const Vertex v : parts.points) text += concat("p ", number(v), "\n");
  if (bridged > 0)
    written.notes.push_back(
        {"bridged-holes", bridged, concat("cut slits to the holes of ", counted(bridged, "face", "faces"))});
  return written;
}

}  // namespace dcel
