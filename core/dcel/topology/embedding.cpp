#include "dcel/topology/embedding.hpp"

namespace dcel {

// A cycle can pass its leftmost vertex several times. It is a hole if any of those corners opens to the left.
CycleShape shapeOfCycle(const Subdivision& s, Halfedge start) {
  CycleShape shape{s.target(start), false};
  for (const Halfedge h : s.cycle(start)) {
    const Vertex v = s.target(h);
    if (precedes(s.point(v), s.point(shape.leftmost))) shape = {v, false};
    if (v == shape.leftmost && orientation(s.point(s.origin(h)), s.point(v), s.point(s.target(s.next(h)))) <= 0) {
      shape.isHole = true;
    }
  }
  return shape;
}

}  // namespace dcel
