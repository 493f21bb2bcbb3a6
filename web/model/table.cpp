#include "model/table.hpp"

#include <array>
#include <cstdio>

namespace dcel::model {
namespace {

using Kind = Record::Kind;

template <class IdType, class Show>
Cell listCell(std::span<const IdType> ids, std::size_t most, Show show) {
  Cell cell;
  for (const IdType id : ids.first(std::min(ids.size(), most))) cell.pointers.emplace_back(show(id));
  cell.omitted = ids.size() - cell.pointers.size();
  return cell;
}

Cell pointerCell(Record to) { return to ? Cell{{}, {to}} : Cell{}; }

bool isWinged(const Notation& n) { return n.convention.structure == Structure::winged; }

Cell neighboursOf(const Subdivision& s, Vertex v, std::size_t most) {
  std::vector<Halfedge> around = collect(s.outgoing(v));
  if (!around.empty()) std::reverse(around.begin() + 1, around.end());
  return listCell(std::span<const Halfedge>(around), most, [&](Halfedge h) { return s.target(h); });
}

std::vector<Cell> wingsOf(const Subdivision& s, Halfedge h) {
  const Halfedge twin = Subdivision::twin(h);
  std::vector<Cell> cells;
  for (const Record to : std::array<Record, 9>{h, s.origin(h), s.target(h), s.face(h), s.face(twin), s.prev(h),
                                               s.next(h), s.prev(twin), s.next(twin)})
    cells.push_back(pointerCell(to));
  return cells;
}

Cell cellOf(const Notation& n, Record record, const Column& column, std::size_t most) {
  const Subdivision& s = n.s;
  switch (column.pointer) {
    case Pointer::none: return column.title == "id" ? pointerCell(record) : neighboursOf(s, record.vertex(), most);
    case Pointer::name: return {shortened(nameOf(s, record), 60)};
    case Pointer::hole: return listCell(s.holes(record.face()), most, [&](Halfedge h) { return n.stored(h); });
    case Pointer::isolated: return listCell(s.isolatedVertices(record.face()), most, [](Vertex v) { return v; });
    case Pointer::point:
      if (s.isInfinite(record.vertex())) return {"–"};
      return {briefly(column.title == "x" ? s.point(record.vertex()).x : s.point(record.vertex()).y)};
    default: return pointerCell(n.follow(record, column.pointer));
  }
}

}  // namespace

std::string_view titleOf(Structure structure, Kind kind) {
  if (structure == Structure::lists) return kind == Kind::vertex ? "Cyclic adjacency lists" : "";
  if (kind != Kind::halfedge) return kind == Kind::vertex ? "Vertices" : "Faces";
  if (structure == Structure::halfedges) return "Half-edges";
  return structure == Structure::winged ? "Winged edges" : "Quad-edges";
}

std::vector<Column> columnsOf(const Notation& n, Kind kind) {
  const auto of = [&](Pointer pointer, float weight = 1) { return Column{n.name(pointer), weight, pointer}; };
  if (n.convention.structure == Structure::lists) return {{"id"}, {"neighbours, counter-clockwise", 6}};
  if (kind == Kind::vertex) {
    const bool hasHalves = n.convention.structure == Structure::halfedges;
    return {{"id", 0.9F},
            {"x", 1.15F, Pointer::point},
            {"y", 1.15F, Pointer::point},
            {hasHalves ? "halfedge" : "edge", 1.15F, Pointer::halfedge},
            of(Pointer::face, 0.8F),
            of(Pointer::name, 0.9F)};
  }
  if (kind == Kind::face)
    return {{"id", 0.9F},
            of(Pointer::outer, 0.9F),
            {"holes", 1.3F, Pointer::hole},
            of(Pointer::isolated),
            of(Pointer::name, 1.4F)};
  if (n.isQuad()) return {{"id"}, of(Pointer::origin), of(Pointer::rot), of(Pointer::onext)};
  if (!isWinged(n))
    return {{"id"}, of(n.end()), of(Pointer::twin), of(Pointer::next), of(Pointer::prev), of(Pointer::face)};
  const bool saysSucc = n.convention.saysSucc;
  return {{"id"},
          {"from", 1.05F},
          {"to", 0.9F},
          {"left", 0.9F},
          {"right", 1.05F},
          {"pL", 1, Pointer::prev},
          {saysSucc ? "sL" : "nL", 1, Pointer::next},
          {"pR", 1, Pointer::prev},
          {saysSucc ? "sR" : "nR", 1, Pointer::next}};
}

Index rowCount(const Notation& n, Kind kind) {
  if (kind != Kind::halfedge) return kind == Kind::vertex ? n.s.vertexBound() : n.s.faceBound();
  return rowNumber(n, Halfedge(n.s.halfedgeBound()));
}

Index rowNumber(const Notation& n, Record record) {
  if (!record.halfedge()) return record.id;
  if (n.isQuad()) return 2 * record.id + (record.isDual ? 1 : 0);
  return isWinged(n) ? record.id / 2 : record.id;
}

Record recordInRow(const Notation& n, Kind kind, Index row) {
  if (kind != Kind::halfedge) return {kind, row};
  if (n.isQuad()) return row % 2 == 1 ? Record::dualOf(Halfedge(row / 2)) : Halfedge(row / 2);
  return Halfedge(isWinged(n) ? 2 * row : row);
}

std::vector<Cell> rowOf(const Notation& n, Record record, std::size_t mostPointers) {
  if (!exists(n.s, record)) return {};
  if (isWinged(n) && record.halfedge()) return wingsOf(n.s, firstHalf(edgeOf(record.halfedge())));
  std::vector<Cell> cells;
  for (const Column& column : columnsOf(n, record.kind)) cells.push_back(cellOf(n, record, column, mostPointers));
  return cells;
}

std::string entryFor(const Notation& n, Record record) {
  return isWinged(n) && record.halfedge() ? n.name(edgeOf(record.halfedge())) : n.name(record);
}

// A vertex has one pointer, and so has each boundary of a face: there are F + C − 1 of those.
Storage storageOf(Structure structure, const Subdivision& s, Index components) {
  const std::size_t edges = s.edgeCount();
  if (structure == Structure::lists) return {"4E + V", 4 * edges + s.vertexCount()};
  const std::size_t forEachEdge = structure == Structure::halfedges ? 10 : 8;
  return {concat(forEachEdge, "E + V + F", components == 1 ? "" : " + C − 1"),
          forEachEdge * edges + s.vertexCount() + s.faceCount() + components - 1};
}

std::string briefly(double value) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.7g", value);
  return text.data();
}

}  // namespace dcel::model
