#pragma once

#include "dcel/algorithms/insertion.hpp"
#include "dcel/algorithms/triangulation.hpp"
#include "dcel/io/document.hpp"
#include "support.hpp"

namespace dcel {

inline doctest::String toString(const Location& at) { return concat(at.vertex, " ", at.edge, " ", at.face).c_str(); }

/// On vertices, on and along edges, on the grid and its halves, and one unit in the last place beside each of those.
inline Point awkwardPoint(const Subdivision& s, Random& random) {
  Point p = gridPoint(random, 24) * 0.5 - Point{2, 2};
  const Vertex v(random.below(s.vertexBound() + 1));
  const Halfedge h(random.below(s.halfedgeBound() + 1));
  const Index kind = random.below(5);
  if (kind < 2 && s.has(v) && !s.isInfinite(v)) p = s.point(v) - Point{0, kind * 0.5 * random.below(4)};
  if (kind >= 2 && kind < 4 && s.has(h)) p = s.stretch(h).from.at + s.stretch(h).direction() * (0.25 * random.below(7));
  const auto nudged = [&](double value) {
    const Index way = random.below(6);
    return way < 2 ? std::nextafter(value, way == 0 ? -1e9 : 1e9) : value;
  };
  return flushedToZero({nudged(p.x), nudged(p.y)});
}

/// It may be refused.
inline void editAtRandom(Document& document, Random& random) {
  const Subdivision& s = document.loaded().subdivision;
  const Vertex v(random.below(s.vertexBound() + 1));
  const Halfedge h(random.below(s.halfedgeBound() + 1));
  const Point a = gridPoint(random, 8);
  const Point b = gridPoint(random, 8);
  const Point direction = gridPoint(random, 3) - Point{1, 1};
  const std::vector<std::function<void(Editor&)>> edits{
      [&](Editor& editor) { insertSegment(editor, a, b); },
      [&](Editor& editor) { insertSegment(editor, a, a + direction); },
      [&](Editor& editor) { v.index % 3 == 0 ? insertLine(editor, a, direction) : insertRay(editor, a, direction); },
      [&](Editor& editor) { editor.addIsolatedVertex(a); },
      [&](Editor& editor) {
        if (s.has(h)) editor.splitEdge(h);
      },
      [&](Editor& editor) {
        if (s.has(h)) editor.flipEdge(h);
      },
      [&](Editor& editor) {
        if (s.has(h)) editor.joinFace(h);
      },
      [&](Editor& editor) {
        if (s.has(v)) editor.mergeEdges(v);
      },
      [&](Editor& editor) {
        if (s.has(v)) editor.moveVertex(v, a);
      },
      [&](Editor& editor) {
        if (s.has(v)) editor.removeVertex(v);
      },
      [&](Editor& editor) {
        if (!editor.history.redo()) triangulate(editor);
      },
      [&](Editor& editor) { editor.history.undo(); },
      [&](Editor& editor) { editor.history.undo(); },
  };
  const auto& edit = edits[random.below(sizeOf(edits))];
  refusalOf([&] { document.edit([&](Editor& editor) { return edit(editor), true; }); });
}

/// The answer that all four methods must give.
inline Location locateByAll(Locator& locator, Point p) {
  const Location found = locator.locate(p, Method::scan);
  for (const Method method : {Method::fastest, Method::trapezoid, Method::kirkpatrick})
    REQUIRE_MESSAGE(locator.locate(p, method) == found, concat(method, " at ", p));
  return found;
}

}  // namespace dcel
