#include "model/intent.hpp"

#include <array>

#include "dcel/algorithms/insertion.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel::model {
namespace {

Outcome addVertex(Editor& editor, const Aim& aim) {
  if (const Halfedge h = aim.record.halfedge()) return {"split-edge", editor.splitEdge(h, aim.at)};
  return {"add-isolated", editor.addIsolatedVertex(aim.at)};
}

Outcome drawFrom(Editor& editor, Vertex from, const Aim& to) {
  const Subdivision& s = editor.subdivision();
  if (to.record.vertex() || to.record.halfedge()) {
    const Index faces = s.faceCount();
    const Halfedge h =
        editor.connect(from, to.record.vertex() ? to.record.vertex() : editor.splitEdge(to.record.halfedge(), to.at));
    return {concat(to.record.vertex() ? "" : "split-edge, then ", s.faceCount() > faces ? "split-face" : "connect"), h};
  }
  const Halfedge corner = cornerFor(s, from, {admitted(to.at)});
  if (corner) return {"add-vertex-at", editor.addVertexAt(corner, to.at)};
  return {"add-isolated, then connect", s.target(editor.connect(from, editor.addIsolatedVertex(to.at)))};
}

Outcome erase(Editor& editor, Record record) {
  const Subdivision& s = editor.subdivision();
  if (const Halfedge h = record.halfedge()) {
    const bool partsFaces = s.face(h) != s.face(Subdivision::twin(h));
    editor.joinFace(h);
    return {partsFaces ? "join-face" : "remove-edge"};
  }
  const Vertex v = record.vertex();
  // Taking back a split is what is meant on a straight edge.
  if (!s.isInfinite(v) && degree(s, v) == 2) {
    const Stretch out = s.stretch(s.halfedge(v));
    const Point in = s.stretch(s.prev(s.halfedge(v))).direction();
    if (dot(normalized(in), normalized(out.direction())) > 1 - 1e-12) {
      editor.mergeEdges(v);
      return {"merge-edges"};
    }
  }
  editor.removeVertex(v);
  return {"remove-vertex"};
}

bool meansSomething(const Intent& intent) {
  const auto& [tool, from, to] = intent;
  switch (tool) {
    case Tool::draw: return from ? !from->record.vertex() || from->record != to.record : !to.record.vertex();
    case Tool::cut:
    case Tool::ray:
    case Tool::line:
    case Tool::move: return from && from->at != to.at;
    case Tool::flip: return static_cast<bool>(to.record.halfedge());
    case Tool::erase: return to.record.halfedge() || to.record.vertex();
    case Tool::name:
    case Tool::none: break;
  }
  return false;
}

Outcome apply(Editor& editor, const Intent& intent) {
  const Aim& to = intent.to;
  const Aim from = intent.from.value_or(Aim());
  if (intent.tool == Tool::cut) return {"insert-segment", insertSegment(editor, from.at, to.at).front()};
  if (intent.tool == Tool::ray) return {"insert-ray", insertRay(editor, from.at, to.at - from.at).back()};
  if (intent.tool == Tool::line) return {"insert-line", insertLine(editor, from.at, to.at - from.at).back()};
  if (intent.tool == Tool::move) return {"move", editor.moveVertex(from.record.vertex(), to.at)};
  if (intent.tool == Tool::flip) return {"flip", editor.flipEdge(to.record.halfedge())};
  if (intent.tool == Tool::erase) return erase(editor, to.record);
  if (!intent.from) return addVertex(editor, to);
  if (from.record.vertex()) return drawFrom(editor, from.record.vertex(), to);
  // Only a typed edge starts where there is no vertex yet. That one may divide the edge under the other end.
  const Outcome first = addVertex(editor, from);
  const Outcome second =
      drawFrom(editor, first.result.vertex(), to.record.vertex() ? to : aimAt(editor.locate(to.at), to.at));
  return {concat(first.operation, ", then ", second.operation), second.result};
}

Outcome applyIfItChanges(Editor& editor, const Intent& intent) {
  Outcome outcome = apply(editor, intent);
  if (editor.history.underWay().size() == 0) throw Refusal("That is part of the graph already.");
  return outcome;
}

template <class Run>
Outcome attempt(Document& document, const Intent& intent, Run run) {
  if (!meansSomething(intent)) return {};
  try {
    return document.edit(run);
  } catch (const Refusal& refusal) {
    // It may name a record that the edit itself had made.
    const Subdivision& s = document.loaded().subdivision;
    return {"not possible",
            {},
            refusal.what(),
            s.has(refusal.vertex) ? refusal.vertex : Vertex(),
            s.has(refusal.edge) ? refusal.edge : Edge()};
  } catch (const Error& error) {
    return {"not possible", {}, error.what()};
  }
}

}  // namespace

std::string_view toText(Tool tool) {
  constexpr std::array<std::string_view, 9> names{"none",  "draw", "cut",  "move", "flip",
                                                  "erase", "ray",  "line", "name"};
  return names[static_cast<std::size_t>(tool)];
}

Aim aimAt(const Location& location, Point p) {
  if (location.edge) return {firstHalf(location.edge), p};
  return {location.vertex ? Record(location.vertex) : Record(location.face), p};
}

bool beginsDrag(const Subdivision& s, Tool tool, Record record) {
  const bool isOnVertex = record.vertex() && !s.isInfinite(record.vertex());
  return tool == Tool::cut || tool == Tool::ray || tool == Tool::line ||
         (isOnVertex && (tool == Tool::draw || tool == Tool::move));
}

Outcome carryOut(Document& document, const Intent& intent) {
  return attempt(document, intent, [&](Editor& editor) {
    return editor.history.asOneStep([&](Journal&) { return applyIfItChanges(editor, intent); });
  });
}

Outcome rehearse(Document& document, const Intent& intent) {
  return attempt(document, intent, [&](Editor& editor) {
    return editor.history.rehearse([&] { return applyIfItChanges(editor, intent); });
  });
}

double roundStep(double scale, double pixels) {
  const double least = pixels / scale;
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double factor : {1, 2, 5}) {
    if (factor * power >= least) return factor * power;
  }
  return 10 * power;
}

// Dividing by a whole number gives 0.3 where multiplying by 0.1 would not.
Point snapped(Point p, double step) {
  const auto snap = [&](double value) {
    return step >= 1 ? std::round(value / step) * step : std::round(value / step) / std::round(1 / step);
  };
  return {snap(p.x), snap(p.y)};
}

}  // namespace dcel::model
