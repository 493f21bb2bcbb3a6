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
  /// In the quad-edge: the half-edge turned a quarter counter-clockwise, which runs from its right face to its left.
  bool isDual = false;

  Record() = default;
  Record(Kind ofKind, Index number) : kind(number == noIndex ? Kind::none : ofKind), id(number) {}
  Record(Vertex v) : Record(Kind::vertex, v.index) {}
  Record(Halfedge h) : Record(Kind::halfedge, h.index) {}
  Record(Face f) : Record(Kind::face, f.index) {}
  static Record dualOf(Halfedge h) {
    Record record(h);
    record.isDual = true;
    return record;
  }

  // None for a record of another kind.
  Vertex vertex() const { return Vertex(kind == Kind::vertex ? id : noIndex); }
  Halfedge halfedge() const { return Halfedge(kind == Kind::halfedge ? id : noIndex); }
  Face face() const { return Face(kind == Kind::face ? id : noIndex); }

  explicit operator bool() const { return kind != Kind::none; }
  friend bool operator==(const Record&, const Record&) = default;
};

/// "h7", or "none".
std::string toText(Record record);

char letterOf(Record::Kind kind);

/// "half-edge"
std::string_view toText(Record::Kind kind);

/// The reverse of `toText`; nothing for any other text.
Record parseRecord(std::string_view text);

bool exists(const Subdivision& s, Record record);

/// Precondition: the record exists. A half-edge has its edge's.
const Label& labelOf(const Subdivision& s, Record record);

/// Its name, or "∞" for the infinite vertex. Precondition: the record exists.
std::string_view nameOf(const Subdivision& s, Record record);

/// The fields of records. Those from `hole` on cannot be followed.
enum class Pointer : std::uint8_t {
  none,
  next,
  prev,
  twin,
  origin,
  target,
  face,
  halfedge,
  outer,
  rot,
  onext,
  hole,
  isolated,
  point,
  direction,
  name
};

std::string_view toText(Pointer pointer);

}  // namespace dcel::model
