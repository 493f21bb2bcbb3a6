#include "dcel/io/writers/parts.hpp"

namespace dcel {

// Polygons that share edges would make an invalid MULTIPOLYGON.
Written writeWkt(const Subdivision& s, const Parts& parts) {
  const auto position = [&](Vertex v) { return concat(s.point(v).x, " ", s.point(v).y); };
  std::string members;
  const auto add = [&](const std::string& member) { members += concat(members.empty() ? "" : ", ", member); };
  for (const Face f : parts.polygons) add("POLYGON " + listOfRings(s, f, position, "(", ", ", ")"));
  for (const Halfedge h : parts.lines)
    add(concat("LINESTRING (", position(s.origin(h)), ", ", position(s.target(h)), ")"));
  for (const Vertex v : parts.points) add(concat("POINT (", position(v), ")"));
  if (parts.polygons.size() + parts.lines.size() + parts.points.size() == 1) return {members + "\n"};
  return {members.empty() ? "GEOMETRYCOLLECTION EMPTY\n" : concat("GEOMETRYCOLLECTION (", members, ")\n")};
}

}  // namespace dcel
