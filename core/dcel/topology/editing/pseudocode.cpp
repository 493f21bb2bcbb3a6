#include "dcel/topology/editing/pseudocode.hpp"

#include <array>

namespace dcel {

LineText textOf(Line line) {
  static constexpr std::array<LineText, static_cast<std::size_t>(Line::setName) + 1> lines{{
      {"add-isolated(p)", "v ← new vertex at p"},
      {"add-isolated(p)", "list v in the face around it"},

      {"remove-isolated(v)", "take v off the list of its face"},
      {"remove-isolated(v)", "delete v"},

      {"add-vertex-at(h, p)", "v ← new vertex at p"},
      {"add-vertex-at(h, p)", "n ← new edge from target(h) to v, in face(h)"},
      {"add-vertex-at(h, p)", "link h → n, and twin(n) → the old next(h)"},
      {"add-vertex-at(h, p)", "link n → twin(n)"},

      {"split-face(h, v)", "n ← new edge from target(h) to v, in face(h)"},
      {"split-face(h, v)", "link n into the corner at its origin"},
      {"split-face(h, v)", "link n into the corner at its target"},
      {"split-face(h, v)", "if n and twin(n) are on one cycle: list it once, and stop"},
      {"split-face(h, v)", "g ← new face for the cycle of n, or of twin(n) if that is a hole"},
      {"split-face(h, v)", "for each e on that cycle: face(e) ← g"},
      {"split-face(h, v)", "give g the holes and isolated vertices inside it"},

      {"join-face(h)", "if h has two faces: give all of one to the other"},
      {"join-face(h)", "link prev(h) → next(twin(h))"},
      {"join-face(h)", "link prev(twin(h)) → next(h)"},
      {"join-face(h)", "list what is left as outer boundary, hole or isolated vertex"},
      {"join-face(h)", "delete the edge, and the face that is left empty"},

      {"split-edge(h, p)", "v ← new vertex at p; n ← new edge from v to target(h)"},
      {"split-edge(h, p)", "origin(twin(h)) ← v"},
      {"split-edge(h, p)", "link n after h, and twin(n) before twin(h)"},

      {"merge-edges(v)", "let h, which arrives at v, take over the target of next(h)"},
      {"merge-edges(v)", "delete the other edge and v"},

      {"flip(h)", "unlink both ends of h"},
      {"flip(h)", "link h between the two other corners"},
      {"flip(h)", "label the two new triangles and what lies in them"},

      {"move(v, p)", "point(v) ← p"},
      {"rename(r, name)", "name(r) ← name"},
  }};
  return lines[static_cast<std::size_t>(line)];
}

}  // namespace dcel
