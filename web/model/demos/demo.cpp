#include "model/demos/demo.hpp"

namespace dcel::model {

Index Diagram::itemAt(Point screen) const {
  for (const auto& [corners, item] : spots) {
    std::array<bool, 2> isOnSide{};
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const double side = cross(corners[(i + 1) % corners.size()] - corners[i], screen - corners[i]);
      if (side != 0) isOnSide[side > 0 ? 1 : 0] = true;
    }
    if (isOnSide[0] != isOnSide[1]) return item;
  }
  return noIndex;
}

std::string whereabouts(const Location& found, const Notation& n) {
  if (found.vertex) return "on vertex " + n.name(found.vertex);
  if (found.edge) return "on the edge of " + n.name(firstHalf(found.edge));
  const std::string& name = n.s.label(found.face).name;
  return concat("in face ", n.name(found.face), name.empty() ? "" : concat(" (", shortened(name, 40), ")"));
}

void markLocation(Easel& easel, const Subdivision& s, const Location& found, Rgb colour) {
  if (found.vertex) easel.dot(s.point(found.vertex), 6, colour);
  if (found.edge) easel.line(s.stretch(firstHalf(found.edge)), 4, colour);
}

}  // namespace dcel::model
