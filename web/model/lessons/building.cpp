#include "model/lessons/building.hpp"

#include "dcel/error.hpp"
#include "model/camera.hpp"

namespace dcel::model {
namespace {

using Move = Construction::Move;

/// Of a beat. For the rest of it the new state stands.
constexpr double growingTime = 0.55;

const Subdivision& admitted(const Subdivision& s) {
  if (s.vertexCount() + s.edgeCount() <= Building::mostRecords) return s;
  throw Error("limit", concat("Build is limited to graphs with ", grouped(Building::mostRecords),
                              " vertices and edges in all."));
}

std::string explainMove(const Notation& n, const Construction::Step& step, bool isUndone) {
  const char* change = isUndone ? " fall by 1." : " grow by 1.";
  if (!step.halfedge)
    return concat(isUndone ? "Remove" : "Add", " the isolated vertex ", n.name(step.vertex), ": V and C", change);
  const std::string edge = concat(n.shown(n.s.origin(step.halfedge)), " to ", n.shown(n.s.target(step.halfedge)));
  const std::string act = concat(isUndone ? "Remove " : "Add ", n.name(step.halfedge), " and its twin, from ", edge);
  if (step.face && step.vertex)
    return concat(act, ". As the only line, it ", isUndone ? "takes away ∞ and " : "brings ∞ and ", n.name(step.face),
                  ": V, E, F and C", change);
  if (step.face)
    return concat(act, isUndone ? ", and with it " : ", which closes ", n.name(step.face), ": E and F", change);
  if (step.vertex)
    return concat(act, isUndone ? ", and with it " : ", with the new vertex ", n.name(step.vertex), ": V and E",
                  change);
  return act + (isUndone ? ", which parts a component: E falls by 1 and C grows by 1."
                         : ", which joins two components: E grows by 1 and C falls by 1.");
}

}  // namespace

Building::Building(const Scene& original, Construction::Start from)
    : start(from),
      original_(original),
      construction_(construct(admitted(original.subdivision()), from)),
      reel_(original, construction_.writes, 0) {}

Building::Growth Building::growth(const Player& player) const {
  const double done = eased(ramp(player.progress(), 0, growingTime));
  const bool isUndoing = player.previousStep() > player.step();
  const std::size_t later = std::max(player.previousStep(), player.step());
  if (later == 0) return {nullptr, 1};
  return {&construction_.steps[later - 1], isUndoing ? 1 - done : (player.previousStep() == later ? 1 : done)};
}

Reel::Change Building::follow(const Player& player) {
  const std::size_t later = std::max(player.previousStep(), player.step());
  const std::size_t whole = growth(player).share < 1 ? later - 1 : later;
  return reel_.windTo(whole == 0 ? 0 : construction_.steps[whole - 1].end);
}

Listing Building::listing(const Player& player) const {
  const bool isFromNothing = start == Construction::Start::nothing;
  const std::size_t step = std::max(player.step(), player.previousStep());
  Listing listing{{{0, isFromNothing ? "for each vertex: add-isolated" : "start with one edge"},
                   {0, isFromNothing ? "for each edge:" : "for each further edge:"},
                   {1, isFromNothing ? "if it joins two components: connect" : "if one end is new: add-vertex-at"},
                   {1, "else: split-face"}}};
  if (player.previousStep() > player.step()) {
    listing.lines = {{0, isFromNothing ? "last, for each vertex: remove-isolated" : "stop at one edge"},
                     {0, "for each edge, the latest first:"},
                     {1, isFromNothing ? "if it has one face: remove it" : "if it dangles: remove it with its tip"},
                     {1, "else: join-face"}};
  }
  if (step == 0) {
    listing.active = isFromNothing ? noIndex : 0;
  } else if (const Move move = construction_.steps[step - 1].move; move == Move::addIsolated) {
    listing.active = 0;
  } else {
    listing.active = move == Move::splitFace ? 3 : 2;
  }
  return listing;
}

std::string Building::explain(const Convention& convention, const Player& player) const {
  if (const Construction::Step* step = growth(player).step)
    return explainMove(Notation(finished(), convention), *step, player.previousStep() > player.step());
  return start == Construction::Start::nothing
             ? "The empty plane is one face, and 0 − 0 + 1 = 1 + 0."
             : "One edge to start with. Every step keeps the graph connected, and V − E + F at 2.";
}

}  // namespace dcel::model
