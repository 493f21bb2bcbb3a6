#include "dcel/location/trapezoidal_map.hpp"

#include <algorithm>
#include <utility>

#include "dcel/random.hpp"

namespace dcel {
namespace {

Index& entryFor(std::vector<Index>& entries, Index id) {
  if (id >= entries.size()) entries.resize(std::size_t{id} + 1, noIndex);
  return entries[id];
}

template <class IdType>
void shuffle(std::vector<IdType>& ids, Index seed) {
  Random random(seed);
  for (Index left = sizeOf(ids); left > 1; --left) std::swap(ids[left - 1], ids[random.below(left)]);
}

TrapezoidalMap::Node nodeOf(TrapezoidalMap::Node::Kind kind, Index item, Index first = 0, Index second = 0) {
  return {kind, item & 0x3FFFFFFFU, {first, second}};
}

}  // namespace

TrapezoidalMap::TrapezoidalMap(const Subdivision& s) : s_(s) { open(noIndex, noIndex, noIndex); }

TrapezoidalMap::TrapezoidalMap(const Subdivision& s, Index seed) : TrapezoidalMap(s) {
  nodes_.reserve(std::size_t{8} * s.edgeCount());
  const Region order = shuffled(s, seed);
  for (const Edge e : order.edges) insert(e);
  for (const Vertex v : order.vertices) insert(v);
}

Region TrapezoidalMap::shuffled(const Subdivision& s, Index seed) {
  Region order{collect(s.vertices()), collect(s.edges()), {}};
  std::erase_if(order.vertices, [&](Vertex v) { return static_cast<bool>(s.halfedge(v)); });
  shuffle(order.edges, seed);
  shuffle(order.vertices, seed);
  return order;
}

int TrapezoidalMap::sideOf(Index segment, const Place& p) const {
  if (!hasFarEnds_ && !p.isFar()) return orientation(segments_[segment].left, segments_[segment].right, p.at);
  const auto [left, right] = stretch(segment);
  return orientation(left, right, p);
}

Index TrapezoidalMap::trapezoidFrom(const Place& from, const Place& to, bool takesAbove) const {
  Node node = nodes_[0];
  while (node.kind != Node::leaf) {
    int side = node.kind == Node::end ? (precedes(from, place(node.item)) ? -1 : 1) : sideOf(node.item, from);
    if (side == 0) side = sideOf(node.item, to);
    node = nodes_[node.children[side > 0 || (side == 0 && takesAbove) ? 1 : 0]];
  }
  return node.item;
}

// A trapezoid tells its ends that it lies at their walls, so it needs no pointers to its neighbours. It has no wall on
// the side where its top or bottom ends at that very point.
Index TrapezoidalMap::open(Index top, Index bottom, Index left) {
  if (spare_.empty()) {
    spare_.push_back(sizeOf(trapezoids_));
    trapezoids_.emplace_back();
  }
  const Index t = spare_.back();
  spare_.pop_back();
  trapezoids_[t] = {top, bottom, left, noIndex, sizeOf(nodes_)};
  nodes_.push_back(nodeOf(Node::leaf, t));
  if (left != noIndex && (top == noIndex || spans_[top].left != left)) ends_[left].up[1] = t;
  if (left != noIndex && (bottom == noIndex || spans_[bottom].left != left)) ends_[left].down[1] = t;
  return t;
}

void TrapezoidalMap::close(Index trapezoid, Index right) {
  Trapezoid& t = trapezoids_[trapezoid];
  t.right = right;
  if (right != noIndex && (t.top == noIndex || spans_[t.top].right != right)) ends_[right].up[0] = trapezoid;
  if (right != noIndex && (t.bottom == noIndex || spans_[t.bottom].right != right)) ends_[right].down[0] = trapezoid;
}

/// Every way that led to its leaf now leads to the replacement.
void TrapezoidalMap::retire(Index trapezoid, Node replacement) {
  nodes_[trapezoids_[trapezoid].leaf] = replacement;
  spare_.push_back(trapezoid);
}

Index TrapezoidalMap::addEnd(Vertex v, const Place& at) {
  if (!at.isFar()) entryFor(endOfVertex_, v.index) = sizeOf(ends_);
  ends_.push_back({at.isFar() ? Vertex() : v, {}, {}});
  points_.push_back(at.at);
  hasFarEnds_ = hasFarEnds_ || at.isFar();
  if (hasFarEnds_) {
    directions_.resize(ends_.size());
    directions_.back() = at.toward;
  }
  return sizeOf(ends_) - 1;
}

TrapezoidalMap::Wall TrapezoidalMap::splitAt(Index trapezoid, Index end) {
  const Trapezoid old = trapezoids_[trapezoid];
  const Wall parts{open(old.top, old.bottom, old.left), open(old.top, old.bottom, end)};
  close(parts[0], end);
  close(parts[1], old.right);
  retire(trapezoid, nodeOf(Node::end, end, trapezoids_[parts[0]].leaf, trapezoids_[parts[1]].leaf));
  return parts;
}

void TrapezoidalMap::insert(Vertex v) {
  const Place at{s_.point(v)};
  const Index trapezoid = trapezoidFrom(at, at, true);
  splitAt(trapezoid, addEnd(v, at));
}

void TrapezoidalMap::insert(Edge e) {
  const Halfedge h = rightwardHalf(s_, e);
  const auto [from, to] = s_.stretch(h);
  const auto known = [&](Vertex v) { return s_.isInfinite(v) ? noIndex : entryFor(endOfVertex_, v.index); };
  Index crossed = trapezoidFrom(from, to, true);
  Index left = known(s_.origin(h));
  if (left == noIndex) {
    left = addEnd(s_.origin(h), from);
    crossed = splitAt(crossed, left)[1];
  }
  const bool isRightNew = known(s_.target(h)) == noIndex;
  const Index right = isRightNew ? addEnd(s_.target(h), to) : known(s_.target(h));
  const Index segment = entryFor(segmentOfEdge_, e.index) = sizeOf(spans_);
  spans_.push_back({left, right, h});
  segments_.push_back({from.at, to.at});

  // The edge cuts each wall that it crosses. The part beyond the edge goes, and the trapezoids on that side merge.
  Index upper = noIndex;
  Index lower = noIndex;
  for (Index wall = left; wall != right;) {
    const Index limit = trapezoids_[crossed].right;
    if (isRightNew && (limit == noIndex || precedes(to, place(limit)))) crossed = splitAt(crossed, right)[0];
    const Trapezoid old = trapezoids_[crossed];
    const int side = old.right == right ? 0 : sideOf(segment, place(old.right));
    const Index following = side > 0 ? ends_[old.right].down[1] : ends_[old.right].up[1];
    if (upper == noIndex) upper = open(old.top, segment, wall);
    if (lower == noIndex) lower = open(segment, old.bottom, wall);
    retire(crossed, nodeOf(Node::segment, segment, trapezoids_[lower].leaf, trapezoids_[upper].leaf));
    wall = old.right;
    if (side >= 0) close(std::exchange(upper, noIndex), wall);
    if (side <= 0) close(std::exchange(lower, noIndex), wall);
    crossed = following;
  }
}

/// A balanced search by their left ends. For just one, a test both of whose answers lead there.
TrapezoidalMap::Node TrapezoidalMap::choiceAmong(std::span<const Index> trapezoids) {
  const auto nodeFor = [&](std::span<const Index> some) {
    if (some.size() == 1) return trapezoids_[some[0]].leaf;
    const Node choice = choiceAmong(some);
    nodes_.push_back(choice);
    return sizeOf(nodes_) - 1;
  };
  const std::size_t half = trapezoids.size() / 2;
  if (half == 0) return nodeOf(Node::end, 0, nodeFor(trapezoids), nodeFor(trapezoids));
  const Index before = nodeFor(trapezoids.first(half));
  return nodeOf(Node::end, trapezoids_[trapezoids[half]].left, before, nodeFor(trapezoids.subspan(half)));
}

// The walls that ended on the segment run on through where it was.
void TrapezoidalMap::removeSegment(Index segment) {
  const Span span = spans_[segment];
  std::array<Index, 2> old{};  // Below and above.
  std::array<std::size_t, 2> firstPart{};
  for (const bool isAbove : {false, true})
    old[isAbove ? 1 : 0] = trapezoidFrom(place(span.left), place(span.right), isAbove);
  std::vector<Index> parts;
  for (Index wall = span.left; wall != span.right;) {
    const Trapezoid below = trapezoids_[old[0]];
    const Trapezoid above = trapezoids_[old[1]];
    parts.push_back(open(above.top, below.bottom, wall));
    wall = precedes(place(above.right), place(below.right)) ? above.right : below.right;
    close(parts.back(), wall);
    for (std::size_t side = 0; side < 2; ++side) {
      if ((side == 0 ? below : above).right != wall) continue;
      retire(old[side], choiceAmong(std::span(parts).subspan(std::exchange(firstPart[side], parts.size()))));
      old[side] = side == 0 ? ends_[wall].up[1] : ends_[wall].down[1];
    }
  }
  for (const Index end : {span.left, span.right}) {
    if (!ends_[end].vertex) removeEnd(end);
  }
}

/// Precondition: no segment ends there.
void TrapezoidalMap::removeEnd(Index end) {
  const Wall parts = ends_[end].up;
  const Trapezoid left = trapezoids_[parts[0]];
  const Index whole = open(left.top, left.bottom, left.left);
  close(whole, trapezoids_[parts[1]].right);
  for (const Index part : parts) retire(part, choiceAmong({&whole, 1}));
}

void TrapezoidalMap::update(const Region& changed) {
  for (const Edge e : changed.edges) {
    if (const Index segment = std::exchange(entryFor(segmentOfEdge_, e.index), noIndex); segment != noIndex)
      removeSegment(segment);
  }
  const auto isFinite = [&](Vertex v) { return s_.has(v) && !s_.isInfinite(v); };
  for (const Vertex v : changed.vertices) {
    Index& end = entryFor(endOfVertex_, v.index);
    if (end != noIndex && !(isFinite(v) && s_.point(v) == points_[end])) removeEnd(std::exchange(end, noIndex));
  }
  std::vector<Edge> edges = changed.edges;
  shuffle(edges, sizeOf(nodes_));
  for (const Edge e : edges) {
    if (s_.has(e)) insert(e);
  }
  for (const Vertex v : changed.vertices) {
    if (isFinite(v) && endOfVertex_[v.index] == noIndex) insert(v);
  }
}

Location TrapezoidalMap::locate(Point p, Index leaf, const Horizon& horizon) const {
  const Trapezoid& t = trapezoidAt(leaf);
  if (t.left != noIndex && place(t.left) == Place{p}) return {.vertex = vertex(t.left)};
  if (t.bottom != noIndex) {
    const Halfedge h = halfedge(t.bottom);
    return sideOf(t.bottom, {p}) == 0 ? Location{.edge = edgeOf(h)} : Location{.face = s_.face(h)};
  }
  return {.face = s_.infiniteVertex() ? s_.face(horizon.below(p)) : outerFaceOf(s_)};
}

}  // namespace dcel
