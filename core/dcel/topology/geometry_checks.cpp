#include <limits>

#include "dcel/geometry/conflicts.hpp"
#include "dcel/geometry/far_crossing.hpp"
#include "dcel/topology/embedding.hpp"
#include "dcel/topology/findings.hpp"
#include "dcel/topology/numbering.hpp"

namespace dcel::checking {
namespace {

bool isAdmissible(Point p) { return isInRange(p) && flushedToZero(p) == p; }

bool checkCoordinates(const Subdivision& s, Findings& out) {
  const std::size_t before = out.violations.size();
  for (const Vertex v : s.vertices()) {
    if (s.isInfinite(v) || isAdmissible(s.point(v))) continue;
    out.report(Rule::coordinate, v, " is at ", s.point(v), ", outside the range of coordinates.");
  }
  for (const Edge e : s.edges()) {
    const Halfedge h = firstHalf(e);
    if (!s.isInfinite(s.origin(h)) && !s.isInfinite(s.target(h))) continue;
    if (!s.hasCarrier(e) || s.carrier(e).direction == Point{}) {
      out.report(Rule::coordinate, h, " is unbounded, but has no direction.");
    } else if (!isAdmissible(s.carrier(e).anchor) || !isAdmissible(s.carrier(e).direction)) {
      out.report(Rule::coordinate, "The line of ", h, " is given by numbers outside the range of coordinates.");
    }
  }
  return out.violations.size() == before;
}

void reportConflict(const Flattened& flat, Conflict conflict, Findings& out) {
  const auto [kind, first, second] = conflict;
  const auto vertex = [&](Index i) { return flat.ids.vertices[i]; };
  const auto edge = [&](Index i) { return flat.ids.halfedges[i]; };
  switch (kind) {
    case Conflict::Kind::equalVertices:
      return out.report(Rule::crossing, vertex(first), " and ", vertex(second), " are at the same point.");
    case Conflict::Kind::zeroLength: return out.report(Rule::crossing, edge(first), " has no length.");
    case Conflict::Kind::equalEdges:
      return out.report(Rule::crossing, edge(first), " and ", edge(second),
                        flat.graph.stretch(first).isBounded() ? " join the same two vertices." : " coincide.");
    case Conflict::Kind::vertexOnEdge:
      return out.report(Rule::crossing, vertex(first), " lies inside ", edge(second), ".");
    case Conflict::Kind::crossing:
      return out.report(Rule::crossing, edge(first), " crosses ", edge(second), " at ",
                        crossingOf(flat.graph.stretch(first), flat.graph.stretch(second)), ".");
  }
}

void checkOrder(const Subdivision& s, Findings& out) {
  forEachCorner(s, [&](Halfedge h, Halfedge rightful) {
    if (s.next(h) == rightful) return;
    out.report(Rule::order, "next(", h, ") is ", s.next(h), ", but at ", s.target(h),
               " the half-edge just clockwise from its twin is ", rightful, ".");
  });
}

std::vector<CycleShape> checkOrientation(const Subdivision& s, const Cycles& cycles, Findings& out) {
  std::vector<CycleShape> shapes;
  shapes.reserve(cycles.starts.size());
  for (const Halfedge start : cycles.starts) shapes.push_back(shapeOfCycle(s, start));
  for (const Face f : s.faces()) {
    if (const Halfedge h = s.outer(f); cycles.closes(h) && shapes[cycles.of[h.index]].isHole) {
      out.report(Rule::orientation, "The outer boundary of ", f, ", from ", h, ", does not run counter-clockwise.");
    }
    for (const Halfedge h : s.holes(f)) {
      if (!cycles.closes(h) || shapes[cycles.of[h.index]].isHole) continue;
      out.report(Rule::orientation, "The hole of ", f, " at ", h,
                 s.isInfinite(shapes[cycles.of[h.index]].leftmost) ? " is unbounded." : " runs counter-clockwise.");
    }
  }
  return shapes;
}

/// Compares the face of each hole and isolated vertex with the face that is really around it.
class Containment {
 public:
  Containment(const Subdivision& s, const Cycles& cycles, const std::vector<CycleShape>& shapes, const Flattened& flat,
              const std::vector<Index>& edgeBelow)
      : s_(s), cycles_(cycles), flat_(flat), edgeBelow_(edgeBelow), horizon_(s), trueFaces_(shapes.size()) {
    for (const Face f : s.faces()) {
      if (!s.outer(f) && !outside_) outside_ = f;
    }
    std::vector<Index> holes;
    for (Index cycle = 0; cycle < shapes.size(); ++cycle) {
      const Face f = trueFaces_[cycle] = s.face(cycles.starts[cycle]);
      // An outer boundary that runs the wrong way is a fault of orientation, not a hole.
      const bool isOuter = s.has(f) && cycles.closes(s.outer(f)) && cycles.of[s.outer(f).index] == cycle;
      if (shapes[cycle].isHole && !isOuter) holes.push_back(cycle);
    }
    // From left to right, so that a misplaced hole does not pass its fault on to those above it.
    sortBy(holes, [&](Index a, Index b) { return precedes(s.point(shapes[a].leftmost), s.point(shapes[b].leftmost)); });
    for (const Index cycle : holes) trueFaces_[cycle] = faceBelow(shapes[cycle].leftmost);
  }

  void check(Findings& out) const {
    for (Index cycle = 0; cycle < trueFaces_.size(); ++cycle) {
      const Halfedge h = cycles_.starts[cycle];
      if (const Face f = trueFaces_[cycle]; f && f != s_.face(h)) {
        out.report(Rule::containment, "The hole at ", h, " is given to ", s_.face(h), ", but lies in ", f, ".");
      }
    }
    for (const Vertex v : s_.vertices()) {
      if (!s_.enclosingFace(v) || s_.halfedge(v) || s_.isInfinite(v)) continue;
      if (const Face f = faceBelow(v); f && f != s_.enclosingFace(v)) {
        out.report(Rule::containment, v, " is given to ", s_.enclosingFace(v), ", but lies in ", f, ".");
      }
    }
  }

 private:
  /// None if broken pointers leave it unknown.
  Face faceBelow(Vertex v) const {
    const Index below = edgeBelow_[flat_.positionOf[v.index]];
    const Halfedge h =
        below == noIndex ? horizon_.below(s_.point(v)) : rightwardHalf(s_, edgeOf(flat_.ids.halfedges[below]));
    if (!h) return outside_;
    return cycles_.closes(h) ? trueFaces_[cycles_.of[h.index]] : Face();
  }

  const Subdivision& s_;
  const Cycles& cycles_;
  const Flattened& flat_;
  const std::vector<Index>& edgeBelow_;
  Horizon horizon_;
  std::vector<Face> trueFaces_;  // By cycle.
  Face outside_;
};

}  // namespace

void checkGeometry(const Subdivision& s, const Cycles& cycles, Findings& findings) {
  if (!checkCoordinates(s, findings)) return;
  const Flattened flat(s);
  const Survey found = survey(flat.graph, std::numeric_limits<std::size_t>::max());
  for (const Conflict conflict : found.conflicts) reportConflict(flat, conflict, findings);
  checkOrder(s, findings);
  const std::vector<CycleShape> shapes = checkOrientation(s, cycles, findings);
  if (found.conflicts.empty()) Containment(s, cycles, shapes, flat, found.edgeBelow).check(findings);
}

}  // namespace dcel::checking
