// The cells of half-edges and vertices, but for their faces.
#include "dcel/io/records/marker.hpp"

namespace dcel {
namespace {

constexpr TableKind ofHalves = TableKind::halfedges;

Halfedge opposite(Halfedge h) { return Subdivision::twin(h); }

/// `next` or `prev` of `h`, if its face is on that side.
Halfedge along(const Subdivision& s, Halfedge h, Role role, bool hasFaceOnRight) {
  if (!hasFaceOnRight) return role == Role::next ? s.next(h) : s.prev(h);
  return opposite(role == Role::next ? s.prev(opposite(h)) : s.next(opposite(h)));
}

void markEnd(Marker& m, Index row, Role role) {
  const RecordTable& table = m.claims.tables[ofHalves];
  const bool isTarget = role == Role::target;
  const Role column = !table.has(role) && isTarget == m.recovery.storesTarget ? Role::end : role;
  const Halfedge h = m.halfedgeIn(row);
  const Index given = isTarget ? m.claims.halves[row].target : m.claims.halves[row].origin;
  const Vertex right = isTarget ? m.s.target(h) : m.s.origin(h);
  if (!table.has(column) || given == m.recovery.rowOfVertex[right.index]) return;
  WrongCell& cell = m.mark(ofHalves, row, column, isTarget ? "target" : "origin",
                           concat(m.deadEnd(ofHalves, row, column, given, "vertex"), "By its twin and its neighbours, ",
                                  m.name(h), " runs ", m.course(h), "."),
                           m.claims.vertices.names[m.recovery.rowOfVertex[right.index]]);
  cell.right = refTo(right);
  if (m.claims.vertices.has(given)) cell.given = refTo(m.recovery.vertexOf[given]);
}

void markTwin(Marker& m, Index row) {
  const Halfedge h = m.halfedgeIn(row);
  const Halfedge given = m.halfedgeIn(m.claims.halves[row].twin);
  const bool hasColumn = m.claims.tables[ofHalves].has(Role::twin);
  const bool isMissing = m.entry(opposite(h)).empty();
  if (hasColumn ? given == opposite(h) : !isMissing) return;
  WrongCell& cell =
      m.mark(ofHalves, row, Role::twin, "twin",
             concat(hasColumn ? m.deadEnd(ofHalves, row, Role::twin, m.claims.halves[row].twin, "half-edge") : "",
                    "The twin of ", m.name(h), " must run ", m.course(opposite(h)),
                    given ? concat(", but ", m.name(given), " runs ", m.course(given)) : "",
                    isMissing ? ". That half-edge needs a row." : "."),
             m.entry(opposite(h)));
  cell.given = refTo(given);
  cell.right = refTo(opposite(h));
}

Mistake mistakeIn(const Marker& m, Halfedge h, Role role, Halfedge given) {
  if (given == opposite(along(m.s, h, role, m.hasFaceOnRight))) return Mistake::twinOfNext;
  if (given == along(m.s, h, role, !m.hasFaceOnRight)) return Mistake::turnsWrongWay;
  return given == along(m.s, h, role == Role::next ? Role::prev : Role::next, m.hasFaceOnRight) ? Mistake::nextForPrev
                                                                                                : Mistake::none;
}

std::string whyNotAlong(const Marker& m, Halfedge h, Role role, Halfedge given) {
  const bool isNext = role == Role::next;
  const Vertex corner = isNext ? m.s.target(h) : m.s.origin(h);
  const Halfedge right = along(m.s, h, role, m.hasFaceOnRight);
  if (!given)
    return concat("Round the face on its ", m.side(), ", ", m.name(right), isNext ? " follows " : " comes before ",
                  m.name(h), " at ", m.name(corner), ".");
  if ((isNext ? m.s.origin(given) : m.s.target(given)) != corner) {
    return concat(m.name(h), isNext ? " ends at " : " starts at ", m.name(corner),
                  isNext ? ", so its next must start there, but " : ", so its prev must end there, but ", m.name(given),
                  " runs ", m.course(given), given == opposite(right) ? ": it is the twin of the right one." : ".");
  }
  return concat(m.name(given), isNext ? " does leave " : " does arrive at ", m.name(corner), ", but turning ",
                isNext == m.hasFaceOnRight ? "counter-clockwise" : "clockwise", " there from ", m.name(opposite(h)),
                ", the edge of ", m.name(right), " comes first.");
}

void markAlong(Marker& m, Index row, Role role) {
  const Halfedge h = m.halfedgeIn(row);
  const Index pointer = role == Role::next ? m.claims.halves[row].next : m.claims.halves[row].prev;
  const Halfedge given = m.halfedgeIn(pointer);
  const Halfedge right = along(m.s, h, role, m.hasFaceOnRight);
  if (!m.claims.tables[ofHalves].has(role) || given == right) return;
  WrongCell& cell =
      m.mark(ofHalves, row, role, role == Role::next ? "next" : "prev",
             m.deadEnd(ofHalves, row, role, pointer, "half-edge") + whyNotAlong(m, h, role, given), m.entry(right));
  cell.given = refTo(given);
  cell.right = refTo(right);
  cell.mistake = mistakeIn(m, h, role, given);
}

/// Where half-edges store their target, a vertex may name one that arrives or one that leaves. The most decide.
void markVertexEdges(Marker& m) {
  const RecordTable& table = m.claims.tables[TableKind::vertices];
  std::vector<Index> pointers;
  int arriving = 0;
  for (Index row = 0; row < table.rows.size(); ++row) {
    pointers.push_back(m.claims.halfedges.find(table.cell(row, Role::edge)));
    if (const Halfedge h = m.halfedgeIn(pointers[row])) arriving += m.s.origin(h) == m.recovery.vertexOf[row] ? -1 : 1;
  }
  const bool arrives = m.recovery.storesTarget && arriving >= 0;
  for (Index row = 0; row < table.rows.size(); ++row) {
    const Vertex v = m.recovery.vertexOf[row];
    const Halfedge given = m.halfedgeIn(pointers[row]);
    if (!v ||
        (given ? (arrives ? m.s.target(given) : m.s.origin(given)) == v : pointers[row] == noIndex && !m.s.halfedge(v)))
      continue;
    if (!m.s.halfedge(v)) {
      m.mark(TableKind::vertices, row, Role::edge, "vertex-edge",
             concat("No edge ends at ", m.name(v), ", so this pointer must be null."), "null")
          .given = refTo(given);
      continue;
    }
    const bool isTwinRight = given && (m.s.origin(given) == v || m.s.target(given) == v);
    const Halfedge right = isTwinRight ? opposite(given) : (arrives ? opposite(m.s.halfedge(v)) : m.s.halfedge(v));
    WrongCell& cell = m.mark(TableKind::vertices, row, Role::edge, "vertex-edge",
                             concat(m.deadEnd(TableKind::vertices, row, Role::edge, pointers[row], "half-edge"),
                                    m.name(v), " must name a half-edge that ", arrives ? "arrives at it" : "leaves it",
                                    given ? concat(", but ", m.name(given), " runs ", m.course(given)) : "", "."),
                             m.entry(right));
    cell.given = refTo(given);
    cell.right = refTo(right);
  }
}

}  // namespace

void Marker::markPointers() {
  if (claims.tables[TableKind::vertices].has(Role::edge)) markVertexEdges(*this);
  for (Index row = 0; row < claims.halves.size(); ++row) {
    if (!halfedgeIn(row)) {
      mark(ofHalves, row, Role::id, "ends",
           concat("Neither this row nor its twin and neighbours say between which vertices ",
                  shortened(claims.halfedges.names[row], 40), " runs."));
      continue;
    }
    if (row >= claims.rowCount()) {
      mark(ofHalves, row, Role::id, "missing-halfedge",
           concat(name(halfedgeIn(row)), ", which runs ", course(halfedgeIn(row)),
                  ", is named by other cells but has no row."))
          .right = refTo(halfedgeIn(row));
      continue;
    }
    markEnd(*this, row, Role::origin);
    markEnd(*this, row, Role::target);
    markTwin(*this, row);
    markAlong(*this, row, Role::next);
    markAlong(*this, row, Role::prev);
  }
}

}  // namespace dcel
