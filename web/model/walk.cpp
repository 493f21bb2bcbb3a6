#include "model/walk.hpp"

#include <algorithm>

#include "dcel/topology/measures.hpp"

namespace dcel::model {
namespace {

std::string variableFor(Record record) { return toText(record).substr(0, 1); }

std::string named(const Subdivision& s, Vertex v) { return s.isInfinite(v) ? concat(v, " (∞)") : toText(v); }

Listing statementsUpTo(const Walk& walk, std::size_t step) {
  Listing listing;
  const std::size_t last = std::min(walk.steps.size(), std::max(step + 2, Listing::height));
  const std::size_t first = last - std::min(last, Listing::height);
  for (std::size_t i = first; i < last; ++i) {
    const auto [at, via, closesLoop] = walk.steps[i];
    const std::string value = i == 0 ? toText(at) : concat(via, "(", variableFor(walk.steps[i - 1].at), ")");
    listing.lines.push_back({0, concat(variableFor(at), " ← ", value)});
  }
  listing.active = step - first;
  return listing;
}

std::string explainStart(const Subdivision& s, const Walk& walk, Record at, bool isMirrored) {
  const Halfedge h = at.halfedge();
  if (walk.kind == Walk::Kind::roundVertex)
    return concat("Start at ", h, ", which leaves ", named(s, s.origin(h)), ".");
  if (walk.kind == Walk::Kind::free) return concat("Start at ", at, ".");
  const auto outer = s.boundary(s.face(h));
  const bool isHole = std::find(outer.begin(), outer.end(), h) == outer.end();
  if (!isHole && !isBounded(s, s.face(h)))
    return concat("Start at ", h, ". The boundary of ", s.face(h), " passes through ∞.");
  return concat("Start at ", h, isHole ? ", on a hole of " : ", on the outer boundary of ", s.face(h), ". It runs ",
                isHole != isMirrored ? "clockwise." : "counter-clockwise.");
}

std::string explainClosing(const Subdivision& s, const Walk& walk, std::size_t step) {
  const Halfedge h = walk.steps[step].at.halfedge();
  if (walk.kind == Walk::Kind::roundVertex) {
    return concat("Back at ", h, ": ", named(s, s.origin(h)), " has degree ", degree(s, s.origin(h)), ".");
  }
  const bool isLast = step + 1 == walk.steps.size();
  return concat("Back at ", h, " after ", counted(count(s.cycle(h)), "half-edge", "half-edges"), ". ",
                isLast ? concat("That was all of ", s.face(h), ".") : "Another boundary follows.");
}

}  // namespace

Walk roundFace(const Subdivision& s, Halfedge start) {
  Walk walk{Walk::Kind::roundFace, {}};
  const auto goRound = [&](Halfedge first) {
    walk.steps.push_back({first});
    for (const Halfedge h : s.cycle(first)) walk.steps.push_back({s.next(h), Pointer::next, s.next(h) == first});
  };
  goRound(start);

  std::vector<Halfedge> done = collect(s.cycle(start));
  std::stable_sort(done.begin(), done.end());
  const auto goRoundIfNew = [&](Halfedge first) {
    if (first && !std::binary_search(done.begin(), done.end(), first)) goRound(first);
  };
  goRoundIfNew(s.outer(s.face(start)));
  for (const Halfedge hole : s.holes(s.face(start))) goRoundIfNew(hole);
  return walk;
}

Walk roundVertex(const Subdivision& s, Halfedge start) {
  Walk walk{Walk::Kind::roundVertex, {{start}}};
  Halfedge h = start;
  do {
    h = Subdivision::twin(h);
    walk.steps.push_back({h, Pointer::twin});
    h = s.next(h);
    walk.steps.push_back({h, Pointer::next, h == start});
  } while (h != start);
  return walk;
}

Listing listingOf(const Walk& walk, std::size_t step) {
  if (walk.kind == Walk::Kind::free && !walk.steps.empty()) return statementsUpTo(walk, step);
  Listing listing;
  const bool isRoundVertex = walk.kind == Walk::Kind::roundVertex;
  if (isRoundVertex) {
    listing.lines = {{0, "h ← start"}, {0, "repeat"}, {1, "h ← twin(h)"}, {1, "h ← next(h)"}, {0, "until h = start"}};
  } else {
    listing.lines = {
        {0, "for each boundary of f:"}, {1, "h ← start"}, {1, "repeat"}, {2, "h ← next(h)"}, {1, "until h = start"}};
  }
  if (walk.steps.empty()) return listing;
  const Step& current = walk.steps[step];
  if (current.closesLoop) {
    listing.active = 4;
  } else if (current.via == Pointer::none) {
    listing.active = isRoundVertex ? 0 : 1;
  } else {
    listing.active = current.via == Pointer::twin ? 2 : 3;
  }
  return listing;
}

std::string explain(const Subdivision& s, const Walk& walk, std::size_t step, bool isMirrored) {
  const auto [at, via, closesLoop] = walk.steps[step];
  if (via == Pointer::none) return explainStart(s, walk, at, isMirrored);
  if (closesLoop) return explainClosing(s, walk, step);
  const std::string equation = concat(via, "(", walk.steps[step - 1].at, ") = ", at);
  const Halfedge h = at.halfedge();
  const auto side = [&] { return concat(", with ", s.face(h), " on its ", isMirrored ? "right." : "left."); };
  switch (via) {
    case Pointer::next:
      return concat(equation, s.isInfinite(s.origin(h)) ? ": it comes back from " : ": it goes on from ",
                    named(s, s.origin(h)), side());
    case Pointer::prev: return concat(equation, ": it arrives at ", named(s, s.target(h)), side());
    case Pointer::twin: return concat(equation, ": the same edge the other way", side());
    default: return equation + ".";
  }
}

}  // namespace dcel::model
