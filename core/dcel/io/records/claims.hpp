#pragma once

#include "dcel/geometry/graph.hpp"
#include "dcel/io/records/roster.hpp"

namespace dcel {

/// What record tables say, in numbers of rows. Any pointer may be null, unknown or wrong.
struct Claims {
  struct Half {
    Index origin;
    Index target;
    Index twin;
    Index next;
    Index prev;
    Index face;
    Graph::Line course;  // Of an unbounded one, if it is given.
  };

  /// Throws an Error if a vertex has no coordinates. `given` must outlive this.
  explicit Claims(const RecordTables& given);

  const RecordTables& tables;
  Index firstNumber;
  Roster vertices;
  Roster halfedges;
  Roster faces;  // Those that only half-edges name come last.

  std::vector<Point> points;
  Index infinite = noIndex;
  /// A column that does not say which end it holds gives both.
  std::vector<Half> halves;

  /// Half-edges from here on have no row, though the tables name them.
  Index rowCount() const { return sizeOf(tables[TableKind::halfedges].rows); }

 private:
  void addForgottenHalves();
};

}  // namespace dcel
