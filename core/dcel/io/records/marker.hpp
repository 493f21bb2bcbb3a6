#pragma once

#include "dcel/io/records/recovery.hpp"
#include "dcel/io/records/review.hpp"

namespace dcel {

/// Compares tables with the subdivision of one recovery, in one convention.
struct Marker {
  const Claims& claims;
  const Recovery& recovery;
  const Subdivision& s;
  bool hasFaceOnRight;

  std::vector<WrongCell> cells = {};
  std::vector<Index> nameOfFace = {};  // By face, in the roster.

  // One file each.
  void markPointers();
  void markFaces();

  /// The half of the same edge that the subdivision has in the face of `h`. Its own inverse.
  Halfedge stored(Halfedge h) const { return hasFaceOnRight ? Subdivision::twin(h) : h; }
  std::string_view side() const { return hasFaceOnRight ? "right" : "left"; }

  /// None for a pointer that leads nowhere.
  Halfedge halfedgeIn(Index row) const { return row < claims.halves.size() ? recovery.halfedgeOf[row] : Halfedge(); }
  std::string name(Vertex v) const { return shortened(claims.vertices.names[recovery.rowOfVertex[v.index]], 40); }
  /// "from A to B"
  std::string course(Halfedge h) const { return concat("from ", name(s.origin(h)), " to ", name(s.target(h))); }
  /// Empty if it has no row.
  std::string entry(Halfedge h) const {
    const Index row = recovery.rowOfHalfedge[h.index];
    return row == noIndex ? "" : claims.halfedges.names[row];
  }
  std::string name(Halfedge h) const {
    return entry(h).empty() ? "the missing half-edge " + course(h) : shortened(entry(h), 40);
  }

  /// Why a cell leads to no record, with a space after it. Empty if it does.
  std::string deadEnd(TableKind table, Index row, Role role, Index found, std::string_view what) const {
    if (found == noIndex) return "This pointer is null. ";
    return found == Roster::unknown
               ? concat("There is no ", what, " ", shortened(claims.tables[table].cell(row, role), 40), ". ")
               : "";
  }

  WrongCell& mark(TableKind table, Index row, Role role, const char* rule, std::string message,
                  std::string expected = {}) {
    const Index column = claims.tables[table].column(role);
    cells.push_back({table, row, column == noIndex ? 0 : column, rule, std::move(message), std::move(expected)});
    return cells.back();
  }
};

inline RecordRef refTo(Vertex v) { return {TableKind::vertices, v.index}; }
inline RecordRef refTo(Halfedge h) { return {TableKind::halfedges, h.index}; }
inline RecordRef refTo(Face f) { return {TableKind::faces, f.index}; }

}  // namespace dcel
