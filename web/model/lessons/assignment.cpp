#include "model/lessons/assignment.hpp"

#include "model/table.hpp"

namespace dcel::model {
namespace {

bool isDeletion(const Write& write) { return std::get<Index>(write.after) == 0; }

std::string namesOf(const Notation& n, Record record) {
  if (!record.halfedge()) return n.name(record);
  return concat(n.name(record), " and ", n.name(Subdivision::twin(record.halfedge())));
}

std::string quotedName(const Subdivision& s, const Write& write) {
  const LabelId label(std::get<Index>(write.after));
  return concat("“", label ? shortened(s.labels()[label.index].name, 40) : "", "”");
}

std::string sentenceForExistence(const Notation& n, const Write& write, Record record) {
  if (isDeletion(write)) return concat("Delete ", namesOf(n, record), ", to which nothing else points any more.");
  if (record.halfedge()) return concat("Make the twins ", namesOf(n, record), ", with their other pointers empty.");
  if (record.face()) return concat("Make a new face, ", n.name(record), ", which has no boundary yet.");
  if (n.s.isInfinite(record.vertex()))
    return concat("Make the infinite vertex, ", n.name(record), ", where unbounded edges end.");
  return concat("Make a new vertex, ", n.name(record), ", at ", briefly(n.s.point(record.vertex())), ".");
}

std::string sentenceForPointer(const Notation& n, const Assignment& assignment) {
  const std::string owner = n.name(assignment.owner);
  const std::string before = n.name(assignment.before);
  const std::string after = n.name(assignment.after);
  const std::string instead = assignment.before ? concat(" instead of ", before, ".") : ".";
  const auto either = [&](std::string_view set, std::string_view cleared) {
    return assignment.after ? concat(owner, set, after, instead) : concat(owner, cleared);
  };
  switch (assignment.field) {
    case Pointer::origin: return either(" now starts at ", " starts nowhere.");
    case Pointer::target: return either(" now ends at ", " ends nowhere.");
    case Pointer::next: return either(" is now followed by ", " is followed by nothing.");
    case Pointer::prev: return either(" now comes after ", " comes after nothing.");
    case Pointer::halfedge: return either(" now finds its edges through ", " has no edge left to point to.");
    case Pointer::outer: return either(" now finds its outer boundary through ", " has no outer boundary now.");
    case Pointer::hole:
      return concat(owner,
                    assignment.after ? " now has a hole, round which " + after
                                     : " no longer lists the hole round which " + before,
                    " runs.");
    case Pointer::isolated:
      return concat(owner, assignment.after ? " now lists " + after : " no longer lists " + before,
                    " as an isolated vertex.");
    default: break;
  }
  if (assignment.owner.vertex()) return either(" has no edge, and lies in ", " has an edge now, so it names no face.");
  return either(" now borders ", " borders no face.");
}

}  // namespace

Assignment assignmentOf(const Notation& n, const Write& write) {
  const auto read = [&](Record owner, Pointer field, auto toRecord) {
    return Assignment{owner, field, toRecord(std::get<Index>(write.before)), toRecord(std::get<Index>(write.after))};
  };
  const auto vertex = [](Index id) { return Vertex(id); };
  const auto face = [](Index id) { return Face(id); };
  const auto side = [&](Index id) { return n.stored(Halfedge(id)); };
  const Index id = write.record;
  const bool isMirrored = n.convention.hasFaceOnRight;
  switch (write.field) {
    case Field::vertexExists:
    case Field::isInfinite: return {Vertex(id)};
    case Field::edgeExists: return {firstHalf(Edge(id))};
    case Field::faceExists: return {Face(id)};
    case Field::point: return {Vertex(id), Pointer::point};
    case Field::anchor:
    case Field::direction: return {firstHalf(Edge(id)), Pointer::direction};
    case Field::vertexLabel: return {Vertex(id), Pointer::name};
    case Field::edgeLabel: return {firstHalf(Edge(id)), Pointer::name};
    case Field::faceLabel: return {Face(id), Pointer::name};
    case Field::halfedge: return read(Vertex(id), Pointer::halfedge, [&](Index h) { return n.incident(Halfedge(h)); });
    case Field::enclosingFace: return read(Vertex(id), Pointer::face, face);
    case Field::origin: return read(n.incident(Halfedge(id)), n.end(), vertex);
    case Field::next: return read(side(id), isMirrored ? Pointer::prev : Pointer::next, side);
    case Field::prev: return read(side(id), isMirrored ? Pointer::next : Pointer::prev, side);
    case Field::face: return read(side(id), Pointer::face, face);
    case Field::outer: return read(Face(id), Pointer::outer, side);
    case Field::hole: return read(Face(id), Pointer::hole, side);
    case Field::isolated: return read(Face(id), Pointer::isolated, vertex);
  }
  return {};
}

std::string statementOf(const Notation& n, const Write& write) {
  const auto [owner, field, before, after] = assignmentOf(n, write);
  if (field == Pointer::none) return (isDeletion(write) ? "delete " : "new ") + namesOf(n, owner);
  const std::string place = concat(field == Pointer::hole ? "holes" : n.name(field), "(", n.name(owner), ")");
  if (field == Pointer::hole || field == Pointer::isolated)
    return after ? concat("add ", n.name(after), " to ", place) : concat("take ", n.name(before), " from ", place);
  if (field == Pointer::name) return concat(place, " ← ", quotedName(n.s, write));
  const Point* p = std::get_if<Point>(&write.after);
  if (p == nullptr) return concat(place, " ← ", n.name(after));
  return concat(place, " ← ", field == Pointer::direction && *p == Point{} ? "none" : briefly(*p));
}

std::string sentenceFor(const Notation& n, const Write& write) {
  const Assignment assignment = assignmentOf(n, write);
  const std::string owner = n.name(assignment.owner);
  switch (assignment.field) {
    case Pointer::none: return sentenceForExistence(n, write, assignment.owner);
    case Pointer::name: return concat(owner, " is now called ", quotedName(n.s, write), ".");
    case Pointer::point:
      return concat(owner, " moves from ", briefly(std::get<Point>(write.before)), ", and its edges go with it.");
    case Pointer::direction:
      return owner + (std::get<Point>(write.after) == Point{} ? " has two finite ends now, so it needs no direction."
                                                              : " has an end at ∞, so it stores which way it runs.");
    default: return sentenceForPointer(n, assignment);
  }
}

}  // namespace dcel::model
