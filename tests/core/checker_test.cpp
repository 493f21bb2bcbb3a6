#include <tuple>

#include "support.hpp"

using namespace dcel;

namespace {

bool reports(const Subdivision& s, Rule rule) {
  const std::vector<Violation> found = check(s);
  return std::any_of(found.begin(), found.end(), [&](const Violation& v) { return v.rule == rule; });
}

template <class IdType>
const std::vector<IdType>& involved(const Violation& violation) {
  return std::get<const std::vector<IdType>&>(std::tie(violation.vertices, violation.halfedges, violation.faces));
}

template <class IdType>
bool blames(const Subdivision& s, IdType id) {
  const std::vector<Violation> found = check(s);
  return std::any_of(found.begin(), found.end(), [&](const Violation& v) {
    return std::count(involved<IdType>(v).begin(), involved<IdType>(v).end(), id) == 1;
  });
}

/// Writes every value that `isRight` rejects, none and an id out of range among them, into one field of each record.
template <class Value, class Record, class Step, class IsRight>
void corruptEach(const Orbit<Record, Step>& records, void (Subdivision::*set)(Record, Value), IsRight isRight) {
  const Subdivision sound = build(sampler());
  for (const Record record : records) {
    for (Index number = 0; number < 20; ++number) {
      const Value value = number < 19 ? Value(number) : Value();
      if (isRight(record, value)) continue;
      Subdivision s = sound;
      (s.*set)(record, value);
      CAPTURE(record);
      CAPTURE(value);
      REQUIRE_FALSE(check(s).empty());
      REQUIRE((blames(s, record) || blames(s, value)));
    }
  }
}

}  // namespace

TEST_CASE("every wrong value in every pointer field is reported, with the record") {
  const Subdivision s = build(sampler());
  corruptEach(s.halfedges(), &Subdivision::setNext, [&](Halfedge h, Halfedge to) { return to == s.next(h); });
  corruptEach(s.halfedges(), &Subdivision::setPrev, [&](Halfedge h, Halfedge to) { return to == s.prev(h); });
  corruptEach(s.halfedges(), &Subdivision::setOrigin, [&](Halfedge h, Vertex v) { return v == s.origin(h); });
  corruptEach(s.halfedges(), &Subdivision::setFace, [&](Halfedge h, Face f) { return f == s.face(h); });
  corruptEach(s.vertices(), &Subdivision::setEnclosingFace, [&](Vertex v, Face f) { return f == s.enclosingFace(v); });
  corruptEach(s.vertices(), &Subdivision::setHalfedge,
              [&](Vertex v, Halfedge h) { return h == s.halfedge(v) || (s.has(h) && s.origin(h) == v); });
  corruptEach(s.faces(), &Subdivision::setOuter, [&](Face f, Halfedge h) {
    const std::vector<Halfedge> boundary = collect(s.boundary(f));
    return h == s.outer(f) || std::count(boundary.begin(), boundary.end(), h) == 1;
  });
  corruptEach(s.faces(), &Subdivision::addHole, [](Face /*f*/, Halfedge h) { return !h; });
  corruptEach(s.faces(), &Subdivision::addIsolated, [](Face /*f*/, Vertex v) { return !v; });
}

TEST_CASE("a hole or an isolated vertex missing from its face is reported") {
  Subdivision s = build(sampler());
  s.removeHole(Face(1), Halfedge(9));
  s.removeIsolated(Face(1), Vertex(8));
  CHECK(check(s).size() == 2);
  CHECK(blames(s, Halfedge(9)));
  CHECK(blames(s, Vertex(8)));
}

TEST_CASE("faults that leave every pointer consistent show in the geometry") {
  Subdivision s = build(sampler());
  Rule expected = Rule::euler;
  SUBCASE("a dangling edge swung out of its corner") {
    Graph graph = sampler();
    graph.edges.back() = {1, 7};
    s = build(graph);
    s.setPoint(Vertex(7), {9, 1});
    expected = Rule::order;
  }
  SUBCASE("a triangle turned over") {
    s.setPoint(Vertex(6), {5, 2});
    expected = Rule::orientation;
  }
  SUBCASE("a hole moved out of its face") {
    for (Index v = 4; v <= 6; ++v) s.setPoint(Vertex(v), s.point(Vertex(v)) + Point{20, 0});
    expected = Rule::containment;
  }
  SUBCASE("an isolated vertex moved into the hole") {
    s.setPoint(Vertex(8), {5, 5});
    expected = Rule::containment;
  }
  SUBCASE("an edge stretched across another") {
    s.setPoint(Vertex(7), {9, 1});
    expected = Rule::crossing;
  }
  SUBCASE("a vertex moved onto an edge") {
    s.setPoint(Vertex(8), {0, 6});
    expected = Rule::crossing;
  }
  SUBCASE("a vertex moved onto another") {
    s.setPoint(Vertex(8), {8, 8});
    expected = Rule::crossing;
  }
  SUBCASE("a coordinate that is no number") {
    s.setPoint(Vertex(8), {std::nan(""), 0});
    expected = Rule::coordinate;
  }
  const std::vector<Violation> found = check(s);
  REQUIRE_FALSE(found.empty());
  for (const Violation& violation : found) CHECK_MESSAGE(violation.rule == expected, violation.message);
}

TEST_CASE("a face too many breaks Euler's formula") {
  Subdivision s = build(sampler());
  s.addFace();
  CHECK(reports(s, Rule::euler));
}

TEST_CASE("unrelated faults are all listed") {
  Subdivision s = build(sampler());
  s.setNext(Halfedge(8), Halfedge(99));
  s.setFace(Halfedge(3), Face(1));
  s.setPoint(Vertex(7), {9, 1});
  CHECK(reports(s, Rule::pointer));
  CHECK(reports(s, Rule::faceLabel));
  CHECK(reports(s, Rule::crossing));
}

TEST_CASE("the checker comes through records filled with noise") {
  Random random(5);
  for (int round = 0; round < 500; ++round) {
    Subdivision s = build(sampler());
    s.setNext(Halfedge(0), Halfedge(4 + random.below(14)));
    for (Index i = random.below(12); i > 0; --i) {
      const Halfedge h(1 + random.below(15));
      s.setNext(h, Halfedge(random.below(17)));
      s.setOrigin(h, Vertex(random.below(10)));
      s.setFace(h, Face(random.below(4)));
      s.setPoint(Vertex(random.below(10)), gridPoint(random, 4));
    }
    REQUIRE(blames(s, Halfedge(0)));
  }
}
