#include "dcel/algorithms/construction.hpp"

#include <algorithm>
#include <deque>

#include "dcel/error.hpp"
#include "dcel/topology/editing/editor.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {
namespace {

using Move = Construction::Move;
using Step = Construction::Step;

/// Breadth first from `root`, which is there already. An edge comes as soon as both its ends are there, so that faces
/// close early and the boundary stays short.
void addComponent(const Subdivision& s, Vertex root, std::vector<bool>& isReached, std::vector<Step>& steps) {
  std::deque<Vertex> waiting;
  const auto reach = [&](Vertex v, Halfedge arriving) {
    isReached[v.index] = true;
    waiting.push_back(v);
    if (arriving) steps.push_back({Move::addVertexAt, v, arriving});
    for (const Halfedge h : s.outgoing(v)) {
      const bool isRepeat = Subdivision::twin(h) == arriving || (s.target(h) == v && h != firstHalf(edgeOf(h)));
      if (isReached[s.target(h).index] && !isRepeat) steps.push_back({Move::splitFace, {}, h});
    }
  };
  for (reach(root, {}); !waiting.empty(); waiting.pop_front()) {
    const Vertex v = waiting.front();
    // What can be reached in the plane is not reached by way of infinity.
    if (s.isInfinite(v) && waiting.size() > 1) {
      waiting.push_back(v);
      continue;
    }
    for (const Halfedge h : s.outgoing(v)) {
      if (!isReached[s.target(h).index]) reach(s.target(h), h);
    }
  }
}

std::vector<Step> plan(const Subdivision& s, Construction::Start start) {
  std::vector<Step> steps;
  std::vector<bool> isReached(s.vertexBound());
  for (const Vertex v : s.vertices()) {
    if (!s.isInfinite(v) && !isReached[v.index]) addComponent(s, v, isReached, steps);
  }
  if (s.infiniteVertex() && !isReached[s.infiniteVertex().index]) addComponent(s, s.infiniteVertex(), isReached, steps);
  if (start == Construction::Start::oneEdge) return {steps.begin() + 1, steps.end()};

  std::vector<Step> all;
  for (const Vertex v : s.vertices()) {
    if (!s.isInfinite(v)) all.push_back({Move::addIsolated, v});
  }
  for (const Step& step : steps) all.push_back({Move::connect, {}, step.halfedge});
  return all;
}

/// Takes away what `step` is to add, and notes what else went with it.
void takeAway(Editor& editor, Step& step) {
  const Subdivision& s = editor.subdivision();
  if (step.halfedge) {
    const Vertex infinite = s.infiniteVertex();
    const Halfedge twin = Subdivision::twin(step.halfedge);
    const Face left = s.face(step.halfedge);
    const Face right = s.face(twin);
    // The face with the lower id stays, if it can.
    const Face stays = editor.joinFace(left < right ? twin : step.halfedge);
    if (left != right) {
      step.move = Move::splitFace;
      step.face = stays == left ? right : left;
    }
    if (infinite != s.infiniteVertex()) step.vertex = infinite;
  }
  if (s.has(step.vertex)) editor.removeVertex(step.vertex);
}

}  // namespace

// New records get the highest ids, so the edits are found by taking a copy apart, and their inverses are kept.
Construction construct(const Subdivision& s, Construction::Start start) {
  if (start == Construction::Start::oneEdge) {
    if (s.edgeCount() == 0) throw Error("refused", "This graph has no edge to start from.");
    if (const Index components = countComponents(s); components > 1) {
      throw Error("refused", concat("This graph has ", grouped(components),
                                    " components, and only a connected one can be built from one edge."));
    }
  }
  Construction result{plan(s, start), {}};
  Subdivision rest = s;
  Editor editor(rest);
  for (auto step = result.steps.rbegin(); step != result.steps.rend(); ++step) {
    step->end = result.writes.size();
    const std::size_t done = editor.history.done().size();
    takeAway(editor, *step);
    for (const Journal& journal : editor.history.done().subspan(done)) {
      for (const Write& write : journal.writes()) result.writes.push_back(write.inverse());
    }
  }
  std::reverse(result.writes.begin(), result.writes.end());
  for (Step& step : result.steps) step.end = result.writes.size() - step.end;
  return result;
}

}  // namespace dcel
