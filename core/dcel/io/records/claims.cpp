#include "dcel/io/records/claims.hpp"

#include <algorithm>

#include "dcel/error.hpp"
#include "dcel/io/tables/numerals.hpp"

namespace dcel {
namespace {

/// For tables whose rows have no ids.
Index firstNumberIn(const RecordTable& halfedges) {
  bool hasLast = false;
  for (Index row = 0; row < halfedges.rows.size(); ++row) {
    for (const Role role : {Role::twin, Role::next, Role::prev}) {
      const std::optional<double> number = parseNumber(halfedges.cell(row, role));
      if (number == 0.0) return 0;
      hasLast = hasLast || number == static_cast<double>(halfedges.rows.size());
    }
  }
  return hasLast ? 1 : 0;
}

std::optional<Point> pointIn(const RecordTable& table, Index row, Role xRole, Role yRole) {
  std::array<std::string, 2> words{withoutMarkup(table.cell(row, xRole)), withoutMarkup(table.cell(row, yRole))};
  if (!table.has(xRole) && table.has(Role::position)) {
    const std::string both = withoutMarkup(table.cell(row, Role::position));
    const Source source(both);
    RowReader reader(source, both, Separator::mixed);
    // More than three parts may have been split at decimal commas.
    if (!reader.next() || reader.cells.size() < 2 || reader.cells.size() > 3) return std::nullopt;
    if (reader.cells.size() == 3 && parseNumber(reader.cells[2]) != 0.0) return std::nullopt;
    words = {std::string(reader.cells[0]), std::string(reader.cells[1])};
  }
  std::array<double, 2> values{};
  for (std::size_t i = 0; i < 2; ++i) {
    std::replace(words[i].begin(), words[i].end(), ',', '.');
    const std::optional<double> value = parseNumber(words[i]);
    if (!value || !isInRange(*value)) return std::nullopt;
    values[i] = *value;
  }
  return flushedToZero({values[0], values[1]});
}

}  // namespace

Claims::Claims(const RecordTables& given)
    : tables(given),
      firstNumber(firstNumberIn(given[TableKind::halfedges])),
      vertices(given[TableKind::vertices], firstNumber),
      halfedges(given[TableKind::halfedges], firstNumber),
      faces(given[TableKind::faces], firstNumber) {
  const RecordTable& corners = tables[TableKind::vertices];
  const RecordTable& sides = tables[TableKind::halfedges];
  if (corners.titles.empty() && !sides.rows.empty())
    throw Error("invalid",
                "These half-edges have no drawing to be checked against. Add a table of the vertices, with the columns "
                "id, x and y.");
  if (!sides.has(Role::origin) && !sides.has(Role::target) && !sides.has(Role::end))
    throw Error("invalid", "The table of half-edges needs a column for a vertex, called origin or target.");
  for (Index row = 0; row < corners.rows.size(); ++row) {
    const std::optional<Point> p = pointIn(corners, row, Role::x, Role::y);
    if (!p && (infinite != noIndex || !sides.has(Role::dx))) {
      throw Error("invalid", concat("in row ", row + 1, " of the vertices: ", shortened(vertices.names[row], 40),
                                    " needs two coordinates within ±1e30. If that row heads another table, its titles "
                                    "are not known. For a vertex at infinity, give its "
                                    "half-edges the columns dx and dy."));
    }
    if (!p) infinite = row;
    points.push_back(p.value_or(Point{}));
  }
  for (Index row = 0; row < sides.rows.size(); ++row) {
    const auto end = [&](Role role) { return vertices.find(sides.cell(row, sides.has(role) ? role : Role::end)); };
    const auto half = [&](Role role) { return halfedges.find(sides.cell(row, role)); };
    halves.push_back({end(Role::origin),
                      end(Role::target),
                      half(Role::twin),
                      half(Role::next),
                      half(Role::prev),
                      faces.enrol(sides.cell(row, Role::face)),
                      {pointIn(sides, row, Role::x, Role::y).value_or(Point{}),
                       pointIn(sides, row, Role::dx, Role::dy).value_or(Point{})}});
  }
  addForgottenHalves();
}

// One mention of an unknown name is a slip. A twin that is mentioned again has lost its row.
void Claims::addForgottenHalves() {
  const RecordTable& sides = tables[TableKind::halfedges];
  std::map<std::string_view, Index> mentions;
  for (Index row = 0; row < rowCount(); ++row) {
    if (halves[row].next == Roster::unknown) ++mentions[sides.cell(row, Role::next)];
    if (halves[row].prev == Roster::unknown) ++mentions[sides.cell(row, Role::prev)];
  }
  for (Index row = 0; row < rowCount(); ++row) {
    const std::string_view name = sides.cell(row, Role::twin);
    if (halves[row].twin != Roster::unknown || !mentions.contains(name) || halfedges.find(name) != Roster::unknown)
      continue;
    halves[row].twin = halfedges.enrol(name);
    halves.push_back({noIndex,
                      noIndex,
                      row,
                      noIndex,
                      noIndex,
                      noIndex,
                      {halves[row].course.anchor, Point{} - halves[row].course.direction}});
  }
  for (Index row = 0; row < rowCount(); ++row) {
    Half& half = halves[row];
    if (half.next == Roster::unknown && halfedges.has(half.next = halfedges.find(sides.cell(row, Role::next))))
      halves[half.next].prev = row;
    if (half.prev == Roster::unknown && halfedges.has(half.prev = halfedges.find(sides.cell(row, Role::prev))))
      halves[half.prev].next = row;
  }
}

}  // namespace dcel
