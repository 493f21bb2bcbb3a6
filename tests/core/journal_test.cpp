#include "support.hpp"

using namespace dcel;

namespace {

std::string everyField(const Subdivision& s) {
  std::string text = concat(s.vertexBound(), " ", s.edgeBound(), " ", s.faceBound(), " ", s.infiniteVertex(), "\n");
  for (const Vertex v : s.vertices())
    text += concat(v, s.point(v), s.halfedge(v), s.enclosingFace(v), s.labelId(v), "\n");
  for (const Halfedge h : s.halfedges()) {
    text += concat(h, s.origin(h), s.next(h), s.prev(h), s.face(h), s.labelId(edgeOf(h)), "\n");
  }
  for (const Face f : s.faces()) {
    text += concat(f, s.outer(f), s.labelId(f));
    for (const Halfedge h : s.holes(f)) text += toText(h);
    for (const Vertex v : s.isolatedVertices(f)) text += toText(v);
  }
  return text;
}

/// Removes the sampler's triangle, which leaves gaps in the ids, and adds an isolated vertex.
void replaceHole(Subdivision& s) {
  s.removeHole(Face(1), Halfedge(9));
  s.remove(Face(2));
  for (Index i = 4; i <= 6; ++i) {
    s.remove(Edge(i));
    s.remove(Vertex(i));
  }
  const Vertex v = s.addVertex({5, 5});
  s.setEnclosingFace(v, Face(1));
  s.addIsolated(Face(1), v);
  s.setLabel(v, s.addLabel({"new", {}}));
}

}  // namespace

TEST_CASE("a journal holds the record, field, old value, new value and line of a write") {
  Subdivision s = build(sampler());
  Journal journal;
  s.logTo(&journal);
  journal.enterLine(3);
  s.setNext(Halfedge(0), Halfedge(5));
  s.logTo(nullptr);
  s.setNext(Halfedge(0), Halfedge(2));

  REQUIRE(journal.writes().size() == 1);
  const Write write = journal.writes()[0];
  CHECK(write.field == Field::next);
  CHECK(write.record == 0);
  CHECK(std::get<Index>(write.before) == 2);
  CHECK(std::get<Index>(write.after) == 5);
  CHECK(write.line == 3);
}

TEST_CASE("a journal undoes and redoes additions and removals, and other ids hold still") {
  Subdivision s = build(sampler());
  s.setLabel(Face(2), s.addLabel({"lake", {}}));
  const std::string before = everyField(s);
  Journal journal;
  s.logTo(&journal);
  replaceHole(s);
  const std::string after = everyField(s);
  requireSound(s);
  CHECK(stats(s) == Stats{8, 5, 2, 1, 4});
  CHECK_FALSE(s.has(Halfedge(8)));
  CHECK(s.target(Halfedge(14)) == Vertex(7));

  const std::vector<Write>& writes = journal.writes();
  for (auto write = writes.rbegin(); write != writes.rend(); ++write) s.replay(write->inverse());
  CHECK(everyField(s) == before);
  for (const Write& write : writes) s.replay(write);
  CHECK(everyField(s) == after);
}

TEST_CASE("a line is a loop at the infinite vertex, between two unbounded faces") {
  Subdivision s;
  const Vertex infinity = s.addInfiniteVertex();
  const Halfedge line = s.addEdge(infinity, infinity);
  s.setCarrier(edgeOf(line), {{0, 1}, {2, 0}});
  s.setHalfedge(infinity, line);
  for (const Halfedge h : s.halfedges()) {
    s.setNext(h, h);
    s.setPrev(h, h);
    s.setFace(h, s.addFace());
    s.setOuter(s.face(h), h);
  }
  requireSound(s);
  CHECK(stats(s) == Stats{0, 1, 2, 2, 1});
  CHECK(degree(s, infinity) == 2);
  CHECK(s.carrier(edgeOf(line)).direction == Point{2, 0});
}

TEST_CASE("a long journal gives the same writes singly and as a list, also after it forgets some") {
  Journal journal;
  const std::vector<Write>& listed = journal.writes();
  const auto logUpTo = [&](Index count, double y) {
    for (Index i = sizeOf(journal); i < count; ++i) {
      if (i % 3 == 0) {
        journal.log(Field::point, i, Point{}, Point{1.0 * i, y});
      } else {
        journal.log(Field::next, i, i + 1, i + 2);
      }
    }
  };
  logUpTo(10'000, 1);
  journal.forgetFrom(4096);
  logUpTo(9000, 2);
  REQUIRE(journal.size() == 9000);
  REQUIRE(listed.size() == 9000);
  for (Index i = 0; i < 9000; ++i) {
    const Write::Value expected = i % 3 == 0 ? Write::Value(Point{1.0 * i, i < 4096 ? 1.0 : 2.0}) : Write::Value(i + 2);
    REQUIRE((journal[i].record == i && journal[i].after == expected && listed[i].after == expected));
  }
}
