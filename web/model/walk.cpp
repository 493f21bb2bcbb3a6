#include "model/walk.hpp"

#include <algorithm>

#include "dcel/sort.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel::model {
namespace {

std::string variableFor(Record record) { return toText(record).substr(0, 1); }

std::string named(const Notation& n, Record record) {
  return n.name(record) + (record.vertex() && n.s.isInfinite(record.vertex()) ? " (∞)" : "");
}

Listing statementsUpTo(const Notation& n, const Walk& walk, std::size_t step) {
  Listing listing;
  const std::size_t last = std::min(walk.steps.size(), std::max(step + 2, Listing::height));
  const std::size_t first = last - std::min(last, Listing::height);
  for (std::size_t i = first; i < last; ++i) {
    const auto [at, via, closesLoop] = walk.steps[i];
    const std::string value = i == 0 ? n.name(at) : concat(n.name(via), "(", variableFor(walk.steps[i - 1].at), ")");
    listing.lines.push_back({0, concat(variableFor(at), " ← ", value)});
  }
  listing.active = step - first;
  return listing;
}

/// Follows the pointers in turn until they lead back to `start`.
void addLoop(const Notation& n, Record start, std::initializer_list<Pointer> pointers, Walk& walk) {
  walk.steps.push_back({start});
  do {
    for (const Pointer pointer : pointers) walk.steps.push_back({n.follow(walk.steps.back().at, pointer), pointer});
  } while (walk.steps.back().at != start);
  walk.steps.back().closesLoop = true;
}

/// The end that a walk round a vertex keeps to.
Pointer pivotOf(const Notation& n) { return n.isQuad() ? Pointer::origin : n.end(); }

std::string explainStart(const Notation& n, const Walk& walk, Record at, bool isOnRight) {
  const std::string start = "Start at " + n.name(at);
  if (walk.kind == Walk::Kind::free) return start + ".";
  if (walk.kind == Walk::Kind::roundVertex || n.isQuad()) {
    return concat(start, pivotOf(n) == Pointer::origin ? ", which leaves " : ", which arrives at ",
                  named(n, n.follow(at, pivotOf(n))), ".");
  }
  const Face f = n.face(at.halfedge());
  const auto outer = n.s.boundary(f);
  const bool isHole = std::find(outer.begin(), outer.end(), n.stored(at.halfedge())) == outer.end();
  if (!isHole && !isBounded(n.s, f)) return concat(start, ". The boundary of ", n.name(f), " passes through ∞.");
  return concat(start, isHole ? ", on a hole of " : ", on the outer boundary of ", n.name(f), ". It runs ",
                isHole != isOnRight ? "clockwise." : "counter-clockwise.");
}

std::string explainClosing(const Notation& n, const Walk& walk, std::size_t step) {
  const Record at = walk.steps[step].at;
  const std::string back = "Back at " + n.name(at);
  if (walk.kind == Walk::Kind::roundVertex) {
    const Vertex v = n.follow(at, pivotOf(n)).vertex();
    return concat(back, ": ", named(n, v), " has degree ", degree(n.s, v), ".");
  }
  if (n.isQuad())
    return concat(back, " after ", counted(step, "dual edge", "dual edges"), ", one for each side of this boundary.");
  const bool isLast = step + 1 == walk.steps.size();
  return concat(back, " after ", counted(count(n.s.cycle(n.stored(at.halfedge()))), "half-edge", "half-edges"), ". ",
                isLast ? concat("That was all of ", n.name(n.face(at.halfedge())), ".") : "Another boundary follows.");
}

}  // namespace

Walk roundFace(const Notation& n, Halfedge start) {
  Walk walk{Walk::Kind::roundFace, {}};
  if (n.isQuad()) {
    addLoop(n, Record::dualOf(Subdivision::twin(n.stored(start))), {Pointer::onext}, walk);
    return walk;
  }
  addLoop(n, start, {Pointer::next}, walk);
  std::vector<Halfedge> done = collect(n.s.cycle(n.stored(start)));
  sortBy(done, std::less<>());
  const auto goRoundIfNew = [&](Halfedge first) {
    if (first && !std::binary_search(done.begin(), done.end(), first))
      addLoop(n, n.stored(first), {Pointer::next}, walk);
  };
  goRoundIfNew(n.s.outer(n.face(start)));
  for (const Halfedge hole : n.s.holes(n.face(start))) goRoundIfNew(hole);
  return walk;
}

Walk roundVertex(const Notation& n, Halfedge start) {
  Walk walk{Walk::Kind::roundVertex, {}};
  if (n.isQuad()) {
    addLoop(n, start, {Pointer::onext}, walk);
  } else if (n.convention.storesTarget) {
    addLoop(n, start, {Pointer::next, Pointer::twin}, walk);
  } else {
    addLoop(n, start, {Pointer::twin, Pointer::next}, walk);
  }
  return walk;
}

Listing listingOf(const Notation& n, const Walk& walk, std::size_t step) {
  if (walk.kind == Walk::Kind::free && !walk.steps.empty()) return statementsUpTo(n, walk, step);
  std::vector<Pointer> body{n.isQuad() ? Pointer::onext : Pointer::next};
  const bool isRoundVertex = walk.kind == Walk::Kind::roundVertex;
  if (isRoundVertex && !n.isQuad()) body.insert(n.convention.storesTarget ? body.end() : body.begin(), Pointer::twin);
  const int indent = isRoundVertex || n.isQuad() ? 0 : 1;
  const Step current = walk.steps.empty() ? Step() : walk.steps[step];

  Listing listing;
  const auto add = [&](int depth, std::string text, bool isActive) {
    if (isActive && current.at) listing.active = listing.lines.size();
    listing.lines.push_back({depth, std::move(text)});
  };
  if (indent > 0) add(0, "for each boundary of f:", false);
  add(indent, "h ← start", current.via == Pointer::none);
  add(indent, "repeat", false);
  for (const Pointer pointer : body) add(indent + 1, concat("h ← ", n.name(pointer), "(h)"), current.via == pointer);
  add(indent, "until h = start", current.closesLoop);
  return listing;
}

std::string explain(const Notation& n, const Walk& walk, std::size_t step, bool isMirrored) {
  const bool isOnRight = isMirrored != n.convention.hasFaceOnRight;
  const Record at = walk.steps[step].at;
  const Pointer via = walk.steps[step].via;
  if (via == Pointer::none) return explainStart(n, walk, at, isOnRight);
  if (walk.steps[step].closesLoop) return explainClosing(n, walk, step);
  const std::string equation = concat(n.name(via), "(", n.name(walk.steps[step - 1].at), ") = ", n.name(at));
  const Record origin = n.follow(at, Pointer::origin);
  const std::string from = named(n, origin);
  const std::string to = named(n, n.follow(at, Pointer::target));
  const Record face = n.follow(at, Pointer::face);
  const std::string side = face ? concat(", with ", n.name(face), " on its ", isOnRight ? "right." : "left.") : ".";
  const char* turning = isMirrored ? "clockwise" : "counter-clockwise";
  switch (via) {
    case Pointer::next:
      return concat(equation, n.s.isInfinite(origin.vertex()) ? ": it comes back from " : ": it goes on from ", from,
                    side);
    case Pointer::prev: return concat(equation, ": it arrives at ", to, side);
    case Pointer::twin: return concat(equation, ": the same edge the other way", side);
    case Pointer::rot: return concat(equation, ": a quarter turn ", turning, ", now from ", from, " to ", to, ".");
    case Pointer::onext: return concat(equation, ": the edge that follows ", turning, " round ", from, ".");
    default: return equation + ".";
  }
}

}  // namespace dcel::model
