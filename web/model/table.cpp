#include "model/table.hpp"

#include <array>
#include <cstdio>

namespace dcel::model {
namespace {

using Kind = Record::Kind;

template <class IdType>
Cell listCell(std::span<const IdType> ids) {
  const std::span<const IdType> shown = ids.first(std::min(ids.size(), Cell::mostPointers));
  return {{}, {shown.begin(), shown.end()}, ids.size() - shown.size()};
}

Cell pointerCell(Record to) { return to ? Cell{{}, {to}} : Cell{}; }

}  // namespace

std::span<const Column> columnsOf(Kind kind) {
  static constexpr std::array ofVertices{Column{"id", 0.9F},        Column{"x", 1.15F},   Column{"y", 1.15F},
                                         Column{"halfedge", 1.15F}, Column{"face", 0.8F}, Column{"name", 0.9F}};
  static constexpr std::array ofHalfedges{Column{"id"},
                                          Column{"origin"},
                                          Column{"twin", 1, Pointer::twin},
                                          Column{"next", 1, Pointer::next},
                                          Column{"prev", 1, Pointer::prev},
                                          Column{"face"}};
  static constexpr std::array ofFaces{Column{"id", 0.9F}, Column{"outer", 0.9F}, Column{"holes", 1.3F},
                                      Column{"isolated"}, Column{"name", 1.4F}};
  if (kind == Kind::vertex) return ofVertices;
  if (kind == Kind::face) return ofFaces;
  return ofHalfedges;
}

Index rowCount(const Subdivision& s, Kind kind) {
  if (kind == Kind::vertex) return s.vertexBound();
  return kind == Kind::face ? s.faceBound() : s.halfedgeBound();
}

std::vector<Cell> rowOf(const Subdivision& s, Record record) {
  if (!exists(s, record)) return {};
  const auto to = [&](Pointer pointer) { return pointerCell(follow(s, record, pointer)); };
  const Cell id = pointerCell(record);
  const Cell name{shortened(nameOf(s, record), 60)};
  if (const Vertex v = record.vertex()) {
    const auto coordinate = [&](double Point::*axis) {
      return Cell{s.isInfinite(v) ? "–" : briefly(s.point(v).*axis)};
    };
    return {id, coordinate(&Point::x), coordinate(&Point::y), to(Pointer::halfedge), to(Pointer::face), name};
  }
  if (const Face f = record.face()) {
    return {id, to(Pointer::outer), listCell(s.holes(f)), listCell(s.isolatedVertices(f)), name};
  }
  return {id, to(Pointer::origin), to(Pointer::twin), to(Pointer::next), to(Pointer::prev), to(Pointer::face)};
}

std::string briefly(double value) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.7g", value);
  return text.data();
}

}  // namespace dcel::model
