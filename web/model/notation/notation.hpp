#pragma once

#include <span>
#include <string>

#include "dcel/io/records/review.hpp"
#include "model/notation/convention.hpp"
#include "model/record.hpp"

namespace dcel::model {

/// A subdivision as a convention reads and names it. A half-edge keeps its id and its direction in every convention.
///
/// Single pointers and names can be read while an edit is half done.
class Notation {
 public:
  /// `later` gives the ends of half-edges that do not have theirs yet.
  Notation(const Subdivision& subdivision, const Convention& chosen = {}, const Subdivision* later = nullptr)
      : s(subdivision), convention(chosen), later_(later) {}

  const Subdivision& s;
  Convention convention;
  /// If set, records go by their names in those tables, which are the user's text.
  const Review* review = nullptr;

  /// If set, a vertex goes by its name if it has one, as in the drawing. That is the user's text too.
  bool usesVertexNames = false;

  Notation namedBy(const Review* tables, bool byVertexNames = false) const {
    Notation named = *this;
    named.review = tables;
    named.usesVertexNames = byVertexNames && tables == nullptr && !convention.namesByEnds;
    return named;
  }

  bool isQuad() const { return convention.structure == Structure::quad; }

  /// The half of the same edge that the core, which keeps faces on the left, has in the face of `h`. Its own inverse.
  Halfedge stored(Halfedge h) const { return convention.hasFaceOnRight ? twinOrNone(h) : h; }
  Halfedge next(Halfedge h) const { return convention.hasFaceOnRight ? stored(s.prev(stored(h))) : s.next(h); }
  Halfedge prev(Halfedge h) const { return convention.hasFaceOnRight ? stored(s.next(stored(h))) : s.prev(h); }
  Face face(Halfedge h) const { return s.face(stored(h)); }
  /// For a half-edge that leaves a vertex, the one that the vertex would point to. Its own inverse.
  Halfedge incident(Halfedge leaving) const { return convention.storesTarget ? twinOrNone(leaving) : leaving; }
  /// The end that a half-edge stores.
  Pointer end() const { return convention.storesTarget ? Pointer::target : Pointer::origin; }

  /// The pointers that are shown for a record.
  std::span<const Pointer> pointersOf(Record record) const;
  /// Nothing if the pointer is null, or means nothing for that record.
  Record follow(Record from, Pointer pointer) const;

  /// "h7", "e₁,₂" or "none". A dual edge has a star.
  std::string name(Record record) const;
  std::string name(Edge e) const;
  std::string_view name(Pointer pointer) const;
  /// With "∞" after the infinite vertex.
  std::string shown(Record record) const;
  /// Respells the ids and pointers in a text that has the default ones. Precondition: none of it is the user's.
  std::string retell(std::string_view text) const;
  /// The record with this name, in which subscripts may be plain digits. Nothing if there is none.
  Record find(std::string_view name) const;

  /// "h3, from v1 to v2, face f1"
  std::string describe(Record record) const;

 private:
  /// Among the names in the user's own tables or vertices.
  Record findByGivenName(std::string_view name) const;
  static Halfedge twinOrNone(Halfedge h) { return h ? Subdivision::twin(h) : h; }
  Record followDual(Halfedge h, Pointer pointer) const;
  std::string number(Index id) const;
  std::string nameByEnds(Halfedge h) const;

  const Subdivision* later_;
};

inline Record recordOf(RecordRef record) {
  return {static_cast<Record::Kind>(static_cast<int>(record.kind) + 1), record.id};
}

/// Whether a small graph has names on its vertices that fit a table's cell, and can be told apart from all else.
bool hasShortVertexNames(const Subdivision& s);

/// Subscripts become plain digits, and capitals small letters.
std::string plainly(std::string_view name);

}  // namespace dcel::model
