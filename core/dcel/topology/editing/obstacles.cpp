#include "dcel/topology/editing/obstacles.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "dcel/geometry/far_crossing.hpp"
#include "dcel/topology/embedding.hpp"
#include "dcel/topology/location.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {
namespace {

/// Without the last digits, which are only those of rounding.
Point roughly(Point p) {
  const auto shorten = [](double value) {
    if (!std::isnormal(value)) return value;
    double digits = value;
    int exponent = 0;
    for (; std::abs(digits) >= 1e11; ++exponent) digits /= 10;
    for (; std::abs(digits) < 1e10; --exponent) digits *= 10;
    return parseNumber(concat(std::round(digits), "e", exponent)).value_or(value);
  };
  return {shorten(p.x), shorten(p.y)};
}

void requireMisses(const Subdivision& s, Vertex v, const Proposal& proposal, const std::string& attempt) {
  if (s.isInfinite(v) || v == proposal.from || v == proposal.to || !liesOn({s.point(v)}, proposal.stretch)) return;
  const bool isAtEnd = Place{s.point(v)} == proposal.stretch.from || Place{s.point(v)} == proposal.stretch.to;
  throw Refusal(
      concat(attempt, isAtEnd ? ": there is already " : ": an edge would pass through ", v, " at ", s.point(v), "."),
      v);
}

void requireMisses(const Subdivision& s, Halfedge h, const Proposal& proposal, const std::string& attempt) {
  const Stretch edge = s.stretch(h);
  const Stretch& own = proposal.stretch;
  const auto refuse = [&](const auto&... cause) { throw Refusal(concat(attempt, ": ", cause...), {}, edgeOf(h)); };
  if (crossProperly(own, edge)) {
    refuse("an edge would cross edge ", endsOf(s, edgeOf(h)), " at ", roughly(crossingOf(own, edge)), ".",
           proposal.isNew ? " Add a vertex there first." : "");
  }
  const auto holds = [](const Stretch& a, const Stretch& b) { return liesOn(b.from, a) && liesOn(b.to, a); };
  const bool sharesFarEnd = (own.from.isFar() && liesOn(own.from, edge)) || (own.to.isFar() && liesOn(own.to, edge));
  if (holds(own, edge) || holds(edge, own) || sharesFarEnd)
    refuse("an edge would run along edge ", endsOf(s, edgeOf(h)), ".");
  for (const Place& end : {own.from, own.to}) {
    if (end != edge.from && end != edge.to && liesOn(end, edge))
      refuse(end.at, " lies on edge ", endsOf(s, edgeOf(h)), ".");
  }
}

void requireInOrder(const Subdivision& s, Vertex v, const std::string& attempt) {
  std::size_t rises = 0;
  for (const Halfedge h : s.outgoing(v))
    rises += spokeBefore(s, v, tipOf(s, h), tipOf(s, s.next(Subdivision::twin(h)))) ? 1 : 0;
  if (rises > 1) throw Refusal(concat(attempt, ": the edges at ", v, " would change their order."), v);
}

void requireSameSides(const Subdivision& s, Halfedge entry, const std::string& attempt) {
  const Face f = s.face(entry);
  if (shapeOfCycle(s, entry).isHole == (entry == s.outer(f)))
    throw Refusal(concat(attempt, ": ", f, " would turn inside out."));
  const auto requireInside = [&](Vertex v) {
    if (!isOnFaceSide(s, entry, s.point(v)))
      throw Refusal(concat(attempt, ": an edge would sweep over ", v, ", which lies in ", f, "."), v);
  };
  for (const Vertex v : s.isolatedVertices(f)) requireInside(v);
  for (const Halfedge hole : s.holes(f)) {
    if (hole != entry) requireInside(s.origin(hole));
  }
}

}  // namespace

std::string endsOf(const Subdivision& s, Edge e) {
  const auto name = [&](Vertex v) { return s.isInfinite(v) ? std::string("∞") : toText(v); };
  return concat(name(s.origin(firstHalf(e))), "–", name(s.target(firstHalf(e))));
}

void requireClear(const Subdivision& s, Face f, const Proposal& proposal, const std::string& attempt, Edge except) {
  for (const Vertex v : s.isolatedVertices(f)) requireMisses(s, v, proposal, attempt);
  s.forEachHalfedgeOf(f, [&](Halfedge h) { requireMisses(s, s.origin(h), proposal, attempt); });
  s.forEachHalfedgeOf(f, [&](Halfedge h) {
    if (edgeOf(h) != except) requireMisses(s, h, proposal, attempt);
  });
}

// A changed edge starts out inside the old faces, so the first thing that it hits is on the boundary of one of them.
void requireStillPlane(const Subdivision& s, std::span<const Halfedge> changed, const std::string& attempt) {
  std::set<Face> faces;
  std::set<Vertex> ends;
  std::set<Halfedge> entries;
  for (const Halfedge half : changed) {
    if (s.stretch(half).from == s.stretch(half).to)
      throw Refusal(concat(attempt, ": edge ", endsOf(s, edgeOf(half)), " would have no length."), {}, edgeOf(half));
    for (const Halfedge h : {half, Subdivision::twin(half)}) {
      faces.insert(s.face(h));
      ends.insert(s.origin(h));
      entries.insert(entryOf(s, h));
    }
  }
  for (const Halfedge h : changed) {
    for (const Face f : faces) requireClear(s, f, {s.stretch(h), s.origin(h), s.target(h), false}, attempt, edgeOf(h));
  }
  for (const Vertex v : ends) requireInOrder(s, v, attempt);
  for (const Halfedge entry : entries) requireSameSides(s, entry, attempt);
}

}  // namespace dcel
