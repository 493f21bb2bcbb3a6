#include "dcel/algorithms/insertion.hpp"
#include "dcel/geometry/conflicts.hpp"
#include "dcel/io/document_writer.hpp"
#include "dcel/topology/numbering.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

/// Every field of every record.
std::vector<double> fieldsOf(const Subdivision& s) {
  std::vector<double> fields;
  const auto add = [&](auto... ids) { (fields.push_back(ids.index), ...); };
  const auto addPoint = [&](Point p) { fields.insert(fields.end(), {p.x, p.y}); };
  add(s.infiniteVertex());
  for (const Vertex v : s.vertices()) {
    add(v, s.halfedge(v), s.enclosingFace(v), s.labelId(v));
    addPoint(s.point(v));
  }
  for (const Halfedge h : s.halfedges()) {
    add(h, s.origin(h), s.next(h), s.prev(h), s.face(h), s.labelId(edgeOf(h)));
    if (!s.hasCarrier(edgeOf(h))) continue;
    addPoint(s.carrier(edgeOf(h)).anchor);
    addPoint(s.carrier(edgeOf(h)).direction);
  }
  for (const Face f : s.faces()) {
    add(f, s.outer(f), s.labelId(f));
    for (const Halfedge h : s.holes(f)) add(h);
    for (const Vertex v : s.isolatedVertices(f)) add(v);
  }
  return fields;
}

/// In all but which half-edge stands for a vertex or a cycle.
bool areAlike(const Subdivision& a, const Subdivision& b) {
  bool isSame = a.vertexCount() == b.vertexCount() && a.edgeCount() == b.edgeCount() && a.faceCount() == b.faceCount();
  for (const Halfedge h : a.halfedges()) {
    isSame = isSame && b.has(h) && a.origin(h) == b.origin(h) && a.next(h) == b.next(h) && a.face(h) == b.face(h) &&
             a.stretch(h).to == b.stretch(h).to;
  }
  for (const Vertex v : a.vertices()) isSame = isSame && b.has(v) && a.enclosingFace(v) == b.enclosingFace(v);
  return isSame;
}

Subdivision builtAfresh(const Subdivision& s) {
  const Flattened flat(s);
  return renumbered(build(flat.graph), numberingOf(s, flat.ids));
}

enum class Kind : std::uint8_t {
  isolated,
  hang,
  splitFace,
  connect,
  ray,
  line,
  segment,
  crossingRay,
  crossingLine,
  split,
  move,
  flip,
  merge,
  join,
  remove
};
constexpr Index kinds = 15;

class Monkey {
 public:
  Monkey(Editor& editor, Index seed)
      : editor_(editor), s_(editor.subdivision()), random_(seed), isBounded_(seed % 2 == 0) {}

  /// Mostly removals once the graph is large, which keeps the test quick.
  Kind choose() {
    if (s_.edgeCount() == 0) return random_.below(2) == 0 ? Kind::segment : Kind::isolated;
    if (s_.edgeCount() + s_.vertexCount() > 26) return static_cast<Kind>(kinds - 1 - random_.below(5));
    const auto kind = static_cast<Kind>(random_.below(kinds));
    const bool isUnbounded =
        kind == Kind::ray || kind == Kind::line || kind == Kind::crossingRay || kind == Kind::crossingLine;
    return isBounded_ && isUnbounded ? Kind::connect : kind;
  }

  void apply(Kind kind) {
    const Point p = gridPoint(random_, side_);
    const Point q = gridPoint(random_, side_);
    const Point direction = gridPoint(random_, 4) - Point{2, 1};
    const Halfedge h = any(s_.halfedges());
    const Vertex v = any(s_.vertices());
    const Vertex other = any(s_.vertices());
    switch (kind) {
      case Kind::isolated: editor_.addIsolatedVertex(p); break;
      case Kind::hang: editor_.addVertexAt(h, p); break;
      case Kind::splitFace: editor_.splitFace(h, s_.target(s_.next(s_.next(h)))); break;
      case Kind::connect: editor_.connect(v, other); break;
      case Kind::ray: editor_.addRay(v, direction); break;
      case Kind::line: editor_.addLine(p, direction); break;
      case Kind::segment: insertSegment(editor_, p, q); break;
      case Kind::crossingRay: insertRay(editor_, p, direction); break;
      case Kind::crossingLine: insertLine(editor_, p, direction); break;
      case Kind::split: editor_.splitEdge(h, p.x < q.x ? std::optional(p) : std::nullopt); break;
      case Kind::move: editor_.moveVertex(v, p); break;
      case Kind::flip: editor_.flipEdge(h); break;
      case Kind::merge: editor_.mergeEdges(v); break;
      case Kind::join: editor_.joinFace(h); break;
      case Kind::remove: editor_.removeVertex(v); break;
    }
  }

 private:
  template <class IdType, class Step>
  IdType any(const Orbit<IdType, Step>& range) {
    const std::vector<IdType> ids = collect(range);
    return ids.empty() ? IdType() : ids[random_.below(sizeOf(ids))];
  }

  Editor& editor_;
  const Subdivision& s_;
  Random random_;
  bool isBounded_;
  Index side_ = 3 + random_.below(5);
};

}  // namespace

TEST_CASE("100,000 random edits on small grids keep the structure right, replay alike, and undo exactly") {
  std::array<std::size_t, kinds> applied{};
  std::size_t total = 0;
  for (Index seed = 0; total < 100'000; ++seed) {
    CAPTURE(seed);
    Subdivision s = build({{{0, 0}, {2, 0}, {2, 2}, {0, 2}}, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 2}}});
    Subdivision replayed = s;
    const std::vector<double> start = fieldsOf(s);
    std::vector<double> latest = start;
    Editor editor(s);
    Monkey monkey(editor, seed);
    for (int step = 0; step < 120; ++step) {
      const Kind kind = monkey.choose();
      CAPTURE(step);
      CAPTURE(static_cast<int>(kind));
      if (refusalOf([&] { monkey.apply(kind); }) != "accepted") {
        REQUIRE(fieldsOf(s) == latest);
        continue;
      }
      ++applied[static_cast<Index>(kind)];
      ++total;
      requireSound(s);
      REQUIRE(areAlike(s, builtAfresh(s)));
      for (const Write& write : editor.history.done().back().writes()) replayed.replay(write);
      latest = fieldsOf(s);
      REQUIRE(fieldsOf(replayed) == latest);
    }
    REQUIRE(areAlike(s, load(writeDocument(s)).subdivision));
    while (editor.history.undo()) continue;
    REQUIRE(fieldsOf(s) == start);
    while (editor.history.redo()) continue;
    REQUIRE(fieldsOf(s) == latest);
  }
  for (const std::size_t count : applied) CHECK(count > 200);
}

TEST_CASE("an edge or a move is refused only if the result would not be a plane drawing with those pointers") {
  std::size_t refused = 0;
  for (Index seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Subdivision s = load(seed % 2 == 0 ? randomUnboundedDrawing(seed) : randomDrawing(random, 5, 5)).subdivision;
    const Graph graph = Flattened(s).graph;
    Editor editor(s);
    for (int attempt = 0; attempt < 10 && graph.points.size() > 1 && graph.edgeCount() < 40; ++attempt) {
      const Vertex v(random.below(sizeOf(graph.points)));
      const Vertex other(random.below(sizeOf(graph.points)));
      Graph joined = graph;
      joined.edges.push_back({v.index, other.index});
      REQUIRE((refusalOf([&] { editor.connect(v, other); }) == "accepted") == survey(joined, 1).conflicts.empty());
      editor.history.undo();

      if (!s.halfedge(v)) continue;
      const Point p = gridPoint(random, 10) * 0.5;
      Subdivision moved = s;
      moved.setPoint(v, p);
      const std::string answer = refusalOf([&] { editor.moveVertex(v, p); });
      REQUIRE_MESSAGE((answer == "accepted") == check(moved).empty(), answer, "\n", writeDocument(moved));
      refused += editor.history.undo() ? 0 : 1;
    }
  }
  CHECK(refused > 500);
}
