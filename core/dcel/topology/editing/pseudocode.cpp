#include "dcel/topology/editing/pseudocode.hpp"

#include <array>

namespace dcel {

LineText textOf(Line line) {
  static constexpr std::array<LineText, static_cast<std::size_t>(Line::labelTriangles) + 1> lines{{
      {"add-isolated(p)", "v ← new vertex at p"},
      {"add-isolated(p)", "list v in the face around it"},

      {"remove-isolated(v)", "take v off the list of its face"},
      {"remove-isolated(v)", "delete v"},

      {"add-vertex-at(h, p)", "v ← new vertex at p"},
      {"add-vertex-at(h, p)", "n ← new edge from target(h) to v, in face(h)",
       "n ← new edge from v to origin(h), in face(h)"},
      {"add-vertex-at(h, p)", "link h → n, and twin(n) → the old next(h)", "link n → h, and the old prev(h) → twin(n)"},
      {"add-vertex-at(h, p)", "link n → twin(n)", "link twin(n) → n"},

      {"split-face(h, v)", "n ← new edge from target(h) to v, in face(h)",
       "n ← new edge from v to origin(h), in face(h)"},
      {"split-face(h, v)", "link h → n, and twin(n) → the old next(h)", "link n → h, and the old prev(h) → twin(n)"},
      {"split-face(h, v)", "link n and twin(n) likewise at v"},
      {"split-face(h, v)", "if n and twin(n) share a cycle: list it, stop"},
      {"split-face(h, v)", "g ← new face for a cycle that n has closed"},
      {"split-face(h, v)", "for each e on that cycle: face(e) ← g"},
      {"split-face(h, v)", "give g the holes and vertices inside it"},

      {"join-face(h)", "if h parts two faces: relabel one as the other"},
      {"join-face(h)", "link prev(h) → next(twin(h))", "link prev(twin(h)) → next(h)"},
      {"join-face(h)", "link prev(twin(h)) → next(h)", "link prev(h) → next(twin(h))"},
      {"join-face(h)", "list the cycles and lone vertices that are left"},
      {"join-face(h)", "delete the edge, and a face left empty"},

      {"split-edge(h, p)", "v ← new vertex at p; n ← new edge from v to target(h)",
       "v ← new vertex at p; n ← new edge from origin(h) to v"},
      {"split-edge(h, p)", "origin(twin(h)) ← v", "origin(h) ← v"},
      {"split-edge(h, p)", "link n after h, and twin(n) before twin(h)", "link n before h, and twin(n) after twin(h)"},

      {"merge-edges(v)", "let h, which arrives at v, take over the target of next(h)",
       "let h, which leaves v, take over the origin of prev(h)"},
      {"merge-edges(v)", "delete the other edge and v"},

      {"flip(h)", "unlink both ends of h"},
      {"flip(h)", "link h between the two other corners"},
      {"flip(h)", "label the two new triangles and what lies in them"},

      {"move(v, p)", "point(v) ← p; if v is isolated: list it anew"},
      {"rename(r, name)", "name(r) ← name"},

      {"triangulate(f)", "take the holes and lone vertices off the lists of f"},
      {"triangulate(f)", "for each diagonal: make its edge"},
      {"triangulate(f)", "for each triangle: link its three sides"},
      {"triangulate(f)", "give each triangle a face; the first keeps f"},
  }};
  return lines[static_cast<std::size_t>(line)];
}

}  // namespace dcel
