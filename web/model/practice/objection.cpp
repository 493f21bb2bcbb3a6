#include "dcel/topology/measures.hpp"
#include "model/practice/exercise.hpp"

namespace dcel::model {
namespace {

std::string runs(const Notation& n, Halfedge h) {
  return concat(n.name(h), " runs from ", n.name(n.s.origin(h)), " to ", n.name(n.s.target(h)));
}

std::string againstLink(const Notation& n, Halfedge h, Pointer field, Halfedge given) {
  const bool isNext = field == Pointer::next;
  const Vertex corner = isNext ? n.s.target(h) : n.s.origin(h);
  const std::string meets = concat(isNext ? "leave " : "arrive at ", n.name(corner));
  if ((isNext ? n.s.origin(given) : n.s.target(given)) != corner) {
    const bool isReversed = Record(Subdivision::twin(given)) == n.follow(h, field);
    return concat(runs(n, given), isReversed ? ": the right edge, but the wrong way" : "", ". The ", n.name(field),
                  " of ", n.name(h), " must ", meets, ", where ", n.name(h), isNext ? " ends." : " starts.");
  }
  if (n.face(given) != n.face(h)) {
    return concat(n.name(given), " does ", meets, ", but it belongs to ", n.name(n.face(given)), ". The ",
                  n.name(field), " of ", n.name(h), " stays in ", n.name(n.face(h)), ".");
  }
  return concat(n.name(given), " does ", meets, " in ", n.name(n.face(h)),
                ", but at another corner. No edge may lie between ", n.name(h), " and its ", n.name(field), ".");
}

std::string againstEntry(const Notation& n, const Exercise::Slot& slot, Halfedge given) {
  if (n.face(given) != slot.owner.face())
    return concat(n.name(given), " belongs to ", n.name(n.face(given)), ", not to ", n.name(slot.owner), ".");
  if (entryOf(n.s, n.stored(given)) == entryOf(n.s, n.stored(slot.right.halfedge()))) return {};
  return concat(n.name(given), " lies on another boundary of ", n.name(slot.owner), ".");
}

}  // namespace

std::string nameOf(const Notation& n, const Exercise::Slot& slot) {
  return concat(n.name(slot.owner), ".", n.name(slot.field));
}

std::string objection(const Exercise& exercise, const Exercise::Slot& slot, Record value) {
  const Notation n = exercise.notation();
  if (value == slot.right) return {};
  if (value.kind != slot.right.kind) return concat("It needs a ", slot.right.kind, ".");
  if (!exists(n.s, value))
    return concat(Notation(exercise.drawn->subdivision, n.convention).name(value),
                  " goes, so nothing may point to it.");
  const Halfedge h = slot.owner.halfedge();
  const Halfedge given = value.halfedge();
  switch (slot.field) {
    case Pointer::next:
    case Pointer::prev: return againstLink(n, h, slot.field, given);
    case Pointer::twin:
      return concat(runs(n, given), ". The twin of ", n.name(h), " runs back along the same edge, from ",
                    n.name(n.s.target(h)), " to ", n.name(n.s.origin(h)), ".");
    case Pointer::origin:
    case Pointer::target:
      if (value != n.follow(Subdivision::twin(h), slot.field))
        return concat(n.name(value), " is no end of ", n.name(h), ".");
      return concat(n.name(value), " is the other end. The ", n.name(slot.field), " is where the arrow of ", n.name(h),
                    slot.field == Pointer::origin ? " starts." : " ends.");
    case Pointer::face:
      if (value.face() != n.face(Subdivision::twin(h)))
        return concat(n.name(h), " does not border ", n.name(value), ".");
      return concat(n.name(value), " is the face of the twin. The arrow of ", n.name(h), " lies inside its own face.");
    case Pointer::halfedge:
      if (n.follow(given, n.end()) == slot.owner) return {};
      return concat(runs(n, given), ". A vertex points to a half-edge that ",
                    n.convention.storesTarget ? "arrives at it." : "leaves it.");
    default: return againstEntry(n, slot, given);
  }
}

}  // namespace dcel::model
