// The edits for JavaScript. web/js/library/native.ts declares the same functions, and its callers check ids first.
#include "bindings/library.hpp"
#include "dcel/algorithms/insertion.hpp"
#include "dcel/algorithms/triangulation.hpp"
#include "dcel/io/commands.hpp"

namespace dcel::bindings {
namespace {

using emscripten::val;

template <char Letter>
val toJavaScript(Id<Letter> id) {
  return val(id.index);
}
val toJavaScript(bool value) { return val(value); }
val toJavaScript(Index count) { return val(count); }
val toJavaScript(const std::vector<Halfedge>& halfedges) { return copyOut(halfedges); }

template <class Action>
val edit(Handle& handle, Action action) {
  return attempt([&] { return toJavaScript(handle.document->edit(action)); });
}

/// Ids cross the boundary as plain numbers.
template <class Argument>
using Plain = std::conditional_t<std::is_same_v<Argument, Point> || std::is_same_v<Argument, double>, Argument, Index>;

template <auto Operation, class... Arguments>
val call(Handle& handle, Plain<Arguments>... arguments) {
  return edit(handle, [&](Editor& editor) { return std::invoke(Operation, editor, Arguments(arguments)...); });
}

Vertex splitInMiddle(Editor& editor, Halfedge h) { return editor.splitEdge(h); }

bool undo(Editor& editor) { return editor.history.undo(); }
bool redo(Editor& editor) { return editor.history.redo(); }

val runText(Handle& handle, const std::string& text) {
  return edit(handle, [&](Editor& editor) { return runCommands(editor, text), true; });
}

val rename(Handle& handle, char letter, Index index, const std::string& name) {
  return edit(handle, [&](Editor& editor) {
    return withId(letter, index, [&](auto id) { return static_cast<bool>(editor.rename(id, name)); });
  });
}

}  // namespace

void bindEdits(const emscripten::class_<Handle>& handle) {
  handle.function("addIsolatedVertex", &call<&Editor::addIsolatedVertex, Point>)
      .function("addVertexAt", &call<&Editor::addVertexAt, Halfedge, Point>)
      .function("splitFace", &call<&Editor::splitFace, Halfedge, Vertex>)
      .function("connect", &call<&Editor::connect, Vertex, Vertex>)
      .function("joinFace", &call<&Editor::joinFace, Halfedge>)
      .function("removeVertex", &call<&Editor::removeVertex, Vertex>)
      .function("splitEdge", &call<&splitInMiddle, Halfedge>)
      .function("splitEdgeAt", &call<&Editor::splitEdgeAt, Halfedge, double>)
      .function("splitEdgeNear", &call<&Editor::splitEdge, Halfedge, Point>)
      .function("mergeEdges", &call<&Editor::mergeEdges, Vertex>)
      .function("flipEdge", &call<&Editor::flipEdge, Halfedge>)
      .function("moveVertex", &call<&Editor::moveVertex, Vertex, Point>)
      .function("insertSegment", &call<&insertSegment, Point, Point>)
      .function("insertRay", &call<&insertRay, Point, Point>)
      .function("insertLine", &call<&insertLine, Point, Point>)
      .function("rename", &rename)
      .function("triangulate", &call<&triangulate>)
      .function("run", &runText)
      .function("undo", &call<&undo>)
      .function("redo", &call<&redo>);
}

}  // namespace dcel::bindings
