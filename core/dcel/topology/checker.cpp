#include "dcel/topology/checker.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "dcel/topology/findings.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {
namespace {

using checking::Cycles;
using checking::Findings;

template <class Owner, class Pointee>
bool checkExists(const Subdivision& s, const char* field, Owner owner, Pointee pointee, Findings& out) {
  if (s.has(pointee)) return true;
  out.report(Rule::pointer, field, "(", owner, ") is ", pointee, pointee ? ", which does not exist." : ".");
  return false;
}

void checkHalfedge(const Subdivision& s, Halfedge h, Findings& out) {
  checkExists(s, "origin", h, s.origin(h), out);
  checkExists(s, "face", h, s.face(h), out);
  const Halfedge prev = s.prev(h);
  if (checkExists(s, "prev", h, prev, out) && s.next(prev) != h) {
    out.report(Rule::pointer, "prev(", h, ") is ", prev, ", whose next is ", s.next(prev), ".");
  }
  const Halfedge next = s.next(h);
  if (!checkExists(s, "next", h, next, out)) return;
  if (s.prev(next) != h) out.report(Rule::pointer, "next(", h, ") is ", next, ", whose prev is ", s.prev(next), ".");
  if (s.origin(next) != s.target(h)) {
    out.report(Rule::pointer, h, " ends at ", s.target(h), ", but its next, ", next, ", starts at ", s.origin(next),
               ".");
  }
  if (s.face(next) != s.face(h)) {
    out.report(Rule::faceLabel, h, " has face ", s.face(h), ", but its next, ", next, ", has ", s.face(next), ".");
  }
}

void checkIsolatedVertex(const Subdivision& s, Vertex v, Findings& out) {
  const Face f = s.enclosingFace(v);
  if (!checkExists(s, "face", v, f, out)) return;
  const auto listed = s.isolatedVertices(f);
  if (!std::binary_search(listed.begin(), listed.end(), v)) {
    out.report(Rule::faceLabel, "The isolated vertex ", v, " names ", f, ", which does not list it.");
  }
}

void checkVertices(const Subdivision& s, Findings& out) {
  std::vector<Halfedge> leaving(s.vertexBound());
  for (const Halfedge h : s.halfedges()) {
    if (s.has(s.origin(h))) leaving[s.origin(h).index] = h;
  }
  for (const Vertex v : s.vertices()) {
    const Halfedge h = s.halfedge(v);
    if (!h && !leaving[v.index]) {
      if (s.isInfinite(v)) {
        out.report(Rule::pointer, "The infinite vertex ", v, " has no edge.");
      } else {
        checkIsolatedVertex(s, v, out);
      }
      continue;
    }
    if (checkExists(s, "halfedge", v, h, out) && s.origin(h) != v) {
      out.report(Rule::pointer, "halfedge(", v, ") is ", h, ", which starts at ", s.origin(h), ".");
    }
    if (leaving[v.index] && s.enclosingFace(v)) {
      out.report(Rule::faceLabel, v, " claims to be isolated in ", s.enclosingFace(v), ", but ", leaving[v.index],
                 " leaves it.");
    }
  }
}

Cycles findCycles(const Subdivision& s) {
  Cycles cycles{{}, std::vector<Index>(s.halfedgeBound(), noIndex)};
  std::vector<Halfedge> reachedFrom(s.halfedgeBound());
  for (const Halfedge start : s.halfedges()) {
    if (reachedFrom[start.index]) continue;
    Halfedge h = start;
    for (; s.has(h) && !reachedFrom[h.index]; h = s.next(h)) reachedFrom[h.index] = start;
    if (!s.has(h) || reachedFrom[h.index] != start) continue;
    for (const Halfedge member : s.cycle(h)) cycles.of[member.index] = sizeOf(cycles.starts);
    cycles.starts.push_back(h);
  }
  return cycles;
}

/// Each cycle must be listed once, by its own face.
void checkBoundaries(const Subdivision& s, const Cycles& cycles, Findings& out) {
  std::vector<Face> listedBy(cycles.starts.size());
  const auto checkEntry = [&](const char* field, Face f, Halfedge h) {
    if (!checkExists(s, field, f, h, out)) return;
    if (s.face(h) != f) out.report(Rule::faceLabel, field, "(", f, ") is ", h, ", whose face is ", s.face(h), ".");
    if (!cycles.closes(h)) return;
    if (const Face earlier = std::exchange(listedBy[cycles.of[h.index]], f)) {
      out.report(Rule::faceLabel, "The cycle of ", h, " is listed twice, by ", earlier, " and by ", f, ".");
    }
  };
  for (const Face f : s.faces()) {
    if (s.outer(f)) checkEntry("outer", f, s.outer(f));
    for (const Halfedge h : s.holes(f)) checkEntry("hole", f, h);
  }
  for (const Halfedge h : cycles.starts) {
    if (listedBy[cycles.of[h.index]]) continue;
    out.report(Rule::faceLabel, "The cycle of ", h, " is neither the outer boundary nor a hole of ", s.face(h), ".");
  }
}

void checkIsolatedLists(const Subdivision& s, Findings& out) {
  for (const Face f : s.faces()) {
    Vertex previous;
    for (const Vertex v : s.isolatedVertices(f)) {
      if (!checkExists(s, "isolated", f, v, out)) continue;
      if (s.enclosingFace(v) != f) {
        out.report(Rule::faceLabel, f, " lists ", v, " as isolated, but its face is ", s.enclosingFace(v), ".");
      }
      if (v == std::exchange(previous, v)) out.report(Rule::faceLabel, f, " lists ", v, " twice.");
    }
  }
}

void checkOuterFace(const Subdivision& s, Findings& out) {
  std::vector<Face> open;
  for (const Face f : s.faces()) {
    if (!s.outer(f)) open.push_back(f);
  }
  const std::size_t expected = s.infiniteVertex() ? 0 : 1;
  if (open.size() == expected) return;
  out.report(Rule::containment, "Faces without an outer boundary: ", open.size(), ", not ", expected, ".");
  out.violations.back().faces = open;
}

void checkEuler(const Subdivision& s, Findings& out) {
  const std::int64_t left = std::int64_t{s.vertexCount()} - s.edgeCount() + s.faceCount();
  const std::int64_t right = std::int64_t{1} + countComponents(s);
  if (left == right) return;
  out.report(Rule::euler, "V − E + F = ", s.vertexCount(), " − ", s.edgeCount(), " + ", s.faceCount(), " = ", left,
             ", but 1 + C = ", right, ".");
}

}  // namespace

std::string_view toText(Rule rule) {
  constexpr std::array<std::string_view, 8> names{"pointer",     "face-label", "order",      "orientation",
                                                  "containment", "crossing",   "coordinate", "euler"};
  return names[static_cast<std::size_t>(rule)];
}

std::vector<Violation> check(const Subdivision& s) {
  Findings findings;
  bool originsExist = true;
  for (const Halfedge h : s.halfedges()) {
    checkHalfedge(s, h, findings);
    originsExist = originsExist && s.has(s.origin(h));
  }
  checkVertices(s, findings);
  const Cycles cycles = findCycles(s);
  checkBoundaries(s, cycles, findings);
  checkIsolatedLists(s, findings);
  checkOuterFace(s, findings);
  if (originsExist) {
    checking::checkGeometry(s, cycles, findings);
    checkEuler(s, findings);
  }
  return std::move(findings.violations);
}

}  // namespace dcel
