#include "dcel/topology/editing/surgery.hpp"

#include <algorithm>

#include "dcel/topology/embedding.hpp"
#include "dcel/topology/location.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {
namespace {

Halfedge twin(Halfedge h) { return Subdivision::twin(h); }

bool isOnCycle(const Subdivision& s, Halfedge start, Halfedge h) {
  const auto cycle = s.cycle(start);
  return std::find(cycle.begin(), cycle.end(), h) != cycle.end();
}

/// The lists change while they are gone through.
template <class IdType>
std::vector<IdType> copyOf(std::span<const IdType> ids) {
  return {ids.begin(), ids.end()};
}

}  // namespace

/// Links the origin of `out` into the corner after `corner`, or to itself if there is none.
void Surgery::attach(Halfedge out, Halfedge corner) {
  const Vertex v = s_.origin(out);
  if (corner) {
    const Halfedge onward = s_.next(corner);
    link(corner, out);
    link(twin(out), onward);
    return;
  }
  link(twin(out), out);
  s_.setHalfedge(v, out);
  if (const Face f = s_.enclosingFace(v)) {
    s_.removeIsolated(f, v);
    s_.setEnclosingFace(v, {});
  }
}

void Surgery::detach(Halfedge out) {
  const Halfedge onward = s_.next(twin(out));
  if (onward != out) link(s_.prev(out), onward);
  if (s_.halfedge(s_.origin(out)) == out) s_.setHalfedge(s_.origin(out), onward == out ? Halfedge() : onward);
}

Halfedge Surgery::addEdge(Vertex from, Vertex to, Face left, Face right) {
  const Halfedge h = s_.addEdge(from, to);
  s_.setFace(h, left);
  s_.setFace(twin(h), right);
  return h;
}

/// Gives `h` the direction of `line` if it is unbounded, and no carrier if it is not.
void Surgery::setCarrier(Halfedge h, const Stretch& line) {
  const int farEnds = (s_.isInfinite(s_.origin(h)) ? 1 : 0) + (s_.isInfinite(s_.target(h)) ? 1 : 0);
  const Edge e = edgeOf(h);
  if (farEnds > 0) {
    s_.setCarrier(e, {farEnds == 2 ? line.from.at : Point{}, (h == firstHalf(e) ? line : line.reversed()).direction()});
  } else if (s_.hasCarrier(e)) {
    s_.setCarrier(e, {});
  }
}

/// Does nothing unless `f` lists `before`.
void Surgery::replaceEntry(Face f, Halfedge before, Halfedge after) {
  if (s_.outer(f) == before) return s_.setOuter(f, after);
  if (!std::binary_search(s_.holes(f).begin(), s_.holes(f).end(), before)) return;
  s_.removeHole(f, before);
  if (after) s_.addHole(f, after);
}

void Surgery::moveHole(Halfedge hole, Face to) {
  s_.removeHole(s_.face(hole), hole);
  s_.addHole(to, hole);
  relabelCycle(hole, to);
}

void Surgery::moveIsolated(Vertex v, Face to) {
  s_.removeIsolated(s_.enclosingFace(v), v);
  s_.addIsolated(to, v);
  s_.setEnclosingFace(v, to);
}

void Surgery::moveIslandsInside(Face from, Face to, Halfedge staying) {
  for (const Halfedge hole : copyOf(s_.holes(from))) {
    if (hole != staying && isOnFaceSide(s_, s_.outer(to), s_.point(s_.origin(hole)))) moveHole(hole, to);
  }
  for (const Vertex v : copyOf(s_.isolatedVertices(from))) {
    if (isOnFaceSide(s_, s_.outer(to), s_.point(v))) moveIsolated(v, to);
  }
}

Vertex Surgery::addIsolated(Point p, Face f) {
  enter(Line::newIsolatedVertex);
  const Vertex v = s_.addVertex(p);
  enter(Line::listIsolated);
  journal_.bind('v', v.index);
  s_.setEnclosingFace(v, f);
  s_.addIsolated(f, v);
  return v;
}

void Surgery::removeIsolated(Vertex v) {
  enter(Line::unlistIsolated);
  journal_.bind('v', v.index);
  s_.removeIsolated(s_.enclosingFace(v), v);
  enter(Line::deleteVertex);
  s_.remove(v);
}

Halfedge Surgery::hangVertex(Halfedge corner, Point p) {
  enter(Line::newTip);
  const Vertex v = s_.addVertex(p);
  enter(Line::newDanglingEdge);
  const Halfedge h = addEdge(s_.target(corner), v, s_.face(corner), s_.face(corner));
  enter(Line::hangEdge);
  journal_.bind('h', corner.index);
  journal_.bind('v', v.index);
  journal_.bind('n', h.index);
  attach(h, corner);
  enter(Line::turnAtTip);
  attach(twin(h), {});
  return h;
}

Halfedge Surgery::insertEdge(Face f, const Proposal& edge) {
  enter(Line::newEdge);
  if (!edge.stretch.isBounded() && !s_.infiniteVertex()) s_.addInfiniteVertex();
  const Vertex from = edge.from ? edge.from : s_.infiniteVertex();
  const Vertex to = edge.to ? edge.to : s_.infiniteVertex();
  const Place startTip = edge.from ? edge.stretch.to : edge.stretch.from;
  const Place endTip = edge.to ? edge.stretch.from : edge.stretch.to;
  const Halfedge startCorner = cornerFor(s_, from, startTip);
  const Halfedge endCorner = cornerFor(s_, to, endTip);
  const Halfedge first = startCorner ? entryOf(s_, startCorner) : Halfedge();
  const Halfedge second = endCorner ? entryOf(s_, endCorner) : Halfedge();

  const Halfedge h = addEdge(from, to, f, f);
  setCarrier(h, edge.stretch);
  enter(Line::attachOrigin);
  journal_.bind('h', startCorner.index);
  journal_.bind('v', to.index);
  journal_.bind('n', h.index);
  attach(h, startCorner);
  // Asked again, because the first end of a line may have divided the corner of the second.
  enter(Line::attachTarget);
  attach(twin(h), cornerFor(s_, to, endTip));

  if (from == to || (first && first == second)) {
    divideFace(h, first);
  } else {
    relistJoined(h, first, second);
  }
  return h;
}

/// `first` and `second` listed the boundaries that `h` has joined. Either is none for a vertex that had no edge.
void Surgery::relistJoined(Halfedge h, Halfedge first, Halfedge second) {
  enter(Line::joinBoundaries);
  const Face f = s_.face(h);
  const bool isFirstRay = !s_.outer(f) && s_.infiniteVertex();
  Halfedge kept = second && (!first || second == s_.outer(f)) ? second : first;
  if (isFirstRay) kept = {};
  for (const Halfedge entry : {first, second}) {
    if (entry && entry != kept) s_.removeHole(f, entry);
  }
  if (isFirstRay) return s_.setOuter(f, h);
  if (!kept) s_.addHole(f, h);
}

/// `entry` listed the cycle that `h` has cut in two. None if `h` is the first line.
void Surgery::divideFace(Halfedge h, Halfedge entry) {
  enter(Line::newFace);
  const Face f = s_.face(h);
  const Halfedge taken = shapeOfCycle(s_, h).isHole ? twin(h) : h;
  const Face added = s_.addFace();
  journal_.bind('g', added.index);
  s_.setOuter(added, taken);
  if (s_.labelId(f)) s_.setLabel(added, s_.labelId(f));
  if (!entry || isOnCycle(s_, taken, entry)) replaceEntry(f, std::exchange(entry, twin(taken)), twin(taken));
  enter(Line::relabelNewFace);
  relabelCycle(taken, added);
  enter(Line::moveIslands);
  moveIslandsInside(f, added, entry);
}

Face Surgery::removeEdge(Halfedge h) {
  // The face that has the edge on a hole surrounds the other, and so is the one to stay.
  if (entryOf(s_, h) != s_.outer(s_.face(h))) h = twin(h);
  const Face gone = s_.face(h);
  const Face f = s_.face(twin(h));
  const Halfedge entry = entryOf(s_, twin(h));
  enter(Line::relabelOldFace);
  journal_.bind('h', h.index);
  if (gone != f) {
    relabelCycle(h, f);
    for (const Halfedge hole : copyOf(s_.holes(gone))) moveHole(hole, f);
    for (const Vertex v : copyOf(s_.isolatedVertices(gone))) moveIsolated(v, f);
  }

  std::vector<Halfedge> remains;
  for (const Halfedge onward : {s_.next(h), s_.next(twin(h))}) {
    if (edgeOf(onward) != edgeOf(h) && (gone == f || remains.empty())) remains.push_back(onward);
  }
  enter(Line::detachOrigin);
  detach(h);
  enter(Line::detachTarget);
  detach(twin(h));

  enter(Line::relistBoundaries);
  relistRemains(f, entry, remains);
  for (const Vertex v : {s_.origin(h), s_.target(h)}) {
    if (s_.halfedge(v) || s_.isInfinite(v)) continue;
    s_.setEnclosingFace(v, f);
    s_.addIsolated(f, v);
  }
  enter(Line::deleteEdge);
  s_.remove(edgeOf(h));
  if (gone != f) s_.remove(gone);
  if (s_.infiniteVertex() && !s_.halfedge(s_.infiniteVertex())) s_.remove(s_.infiniteVertex());
  return f;
}

/// `entry` listed a cycle of `f`, of which these cycles are left. It stays where it can.
void Surgery::relistRemains(Face f, Halfedge entry, std::span<const Halfedge> remains) {
  const auto isOuter = [&](Halfedge h) { return !shapeOfCycle(s_, h).isHole; };
  const auto heir = std::find_if(remains.begin(), remains.end(), [&](Halfedge h) {
    return isOuter(h) == (entry == s_.outer(f)) && isOnCycle(s_, h, entry);
  });
  if (heir == remains.end()) replaceEntry(f, entry, {});
  for (auto h = remains.begin(); h != remains.end(); ++h) {
    if (h != heir) isOuter(*h) ? s_.setOuter(f, *h) : s_.addHole(f, *h);
  }
}

Halfedge Surgery::splitEdge(Halfedge h, Point p) {
  const Stretch line = s_.stretch(h);
  const Vertex end = s_.target(h);
  const Halfedge onward = s_.next(h);
  const Halfedge before = s_.prev(twin(h));
  enter(Line::newMiddleVertex);
  const Vertex v = s_.addVertex(p);
  const Halfedge rest = addEdge(v, end, s_.face(h), s_.face(twin(h)));
  s_.setHalfedge(v, rest);
  setCarrier(rest, line);
  if (s_.labelId(edgeOf(h))) s_.setLabel(edgeOf(rest), s_.labelId(edgeOf(h)));

  enter(Line::shortenEdge);
  journal_.bind('h', h.index);
  journal_.bind('v', v.index);
  journal_.bind('n', rest.index);
  s_.setOrigin(twin(h), v);
  setCarrier(h, line);
  if (s_.halfedge(end) == twin(h)) s_.setHalfedge(end, twin(rest));

  enter(Line::linkSecondPart);
  link(h, rest);
  link(rest, onward == twin(h) ? twin(rest) : onward);
  if (before != h) link(before, twin(rest));
  link(twin(rest), twin(h));
  return rest;
}

void Surgery::absorbNext(Halfedge h) {
  const Halfedge rest = s_.next(h);
  const Vertex v = s_.target(h);
  const Vertex end = s_.target(rest);
  const Stretch line = s_.stretch(s_.isInfinite(end) ? rest : h);
  const Halfedge onward = s_.next(rest);
  const Halfedge before = s_.prev(twin(rest));
  enter(Line::lengthenEdge);
  journal_.bind('v', v.index);
  journal_.bind('h', h.index);
  s_.setOrigin(twin(h), end);
  setCarrier(h, line);
  if (s_.halfedge(end) == twin(rest)) s_.setHalfedge(end, twin(h));
  link(h, onward == twin(rest) ? twin(h) : onward);
  if (before != rest) link(before, twin(h));
  replaceEntry(s_.face(h), rest, h);
  replaceEntry(s_.face(twin(h)), twin(rest), twin(h));

  enter(Line::deleteMiddleVertex);
  s_.remove(edgeOf(rest));
  s_.remove(v);
}

void Surgery::flip(Halfedge h) {
  const Face left = s_.face(h);
  const Face right = s_.face(twin(h));
  const Halfedge leftCorner = s_.next(h);
  const Halfedge rightCorner = s_.next(twin(h));
  enter(Line::unhookDiagonal);
  journal_.bind('h', h.index);
  detach(h);
  detach(twin(h));
  enter(Line::hookDiagonal);
  s_.setOrigin(h, s_.target(rightCorner));
  s_.setOrigin(twin(h), s_.target(leftCorner));
  attach(h, rightCorner);
  attach(twin(h), leftCorner);
  enter(Line::relabelTriangles);
  for (const Halfedge half : {h, twin(h)}) {
    relabelCycle(half, s_.face(half));
    if (s_.outer(s_.face(half)) != half) s_.setOuter(s_.face(half), half);
  }
  moveIslandsInside(left, right, {});
  moveIslandsInside(right, left, {});
}

}  // namespace dcel
