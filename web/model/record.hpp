#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "dcel/topology/subdivision.hpp"

namespace dcel::model {

/// A vertex, a half-edge, a face, or nothing.
struct Record {
  enum class Kind : std::uint8_t { none, vertex, halfedge, face };

  Kind kind = Kind::none;
  Index id = noIndex;

  Record() = default;
  Record(Kind ofKind, Index number) : kind(number == noIndex ? Kind::none : ofKind), id(number) {}
  Record(Vertex v) : Record(Kind::vertex, v.index) {}
  Record(Halfedge h) : Record(Kind::halfedge, h.index) {}
  Record(Face f) : Record(Kind::face, f.index) {}

  // None for a record of another kind.
  Vertex vertex() const { return Vertex(kind == Kind::vertex ? id : noIndex); }
  Halfedge halfedge() const { return Halfedge(kind == Kind::halfedge ? id : noIndex); }
  Face face() const { return Face(kind == Kind::face ? id : noIndex); }

  explicit operator bool() const { return kind != Kind::none; }
  friend bool operator==(const Record&, const Record&) = default;
};

/// "h7", or "none".
std::string toText(Record record);

/// "half-edge"
std::string_view toText(Record::Kind kind);

/// The reverse of `toText`; nothing for any other text.
Record parseRecord(std::string_view text);

bool exists(const Subdivision& s, Record record);

/// Precondition: the record exists. A half-edge has its edge's.
const Label& labelOf(const Subdivision& s, Record record);

/// Its name, or "∞" for the infinite vertex. Precondition: the record exists.
std::string_view nameOf(const Subdivision& s, Record record);

/// As `toText`, with "∞" after the id of the infinite vertex.
std::string shownAs(const Subdivision& s, Record record);

enum class Pointer : std::uint8_t { none, next, prev, twin, origin, target, face, halfedge, outer };

std::string_view toText(Pointer pointer);

/// The pointers that a record of this kind has.
std::span<const Pointer> pointersOf(Record::Kind kind);

/// Nothing if the pointer is null, or not one of that record's.
Record follow(const Subdivision& s, Record from, Pointer pointer);

/// "h3, from v1 to v2, face f1"
std::string describe(const Subdivision& s, Record record);

}  // namespace dcel::model
