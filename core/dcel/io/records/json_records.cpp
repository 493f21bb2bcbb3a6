// Record tables as JSON: lists of objects, or objects of objects by name.
#include <algorithm>

#include "dcel/io/loose_graph.hpp"
#include "dcel/io/records/record_tables.hpp"

namespace dcel {
namespace {

constexpr std::size_t mostFields = 64;

std::string cellOf(Json value) {
  if (value.isString()) return std::string(value.string());
  if (value.isObject()) {
    const auto x = findAny(value, "x");
    const auto y = findAny(value, "y");
    if (x && y) return concat("(", x->dump(), ", ", y->dump(), ")");
  }
  if (!value.isArray()) return value.dump();
  std::string items;
  for (const Json item : value) items += concat(items.empty() ? "" : ", ", cellOf(item));
  return concat("[", items, "]");
}

void put(RecordTable& table, std::string_view title, std::string cell) {
  const auto column =
      static_cast<std::size_t>(std::find(table.titles.begin(), table.titles.end(), title) - table.titles.begin());
  if (column == mostFields) return;
  if (column == table.titles.size()) table.titles.emplace_back(title);
  table.rows.back().resize(table.titles.size());
  table.rows.back()[column] = std::move(cell);
}

void addRecord(RecordTable& table, TableKind kind, std::optional<std::string_view> name, Json record) {
  table.rows.emplace_back();
  if (name) put(table, "id", std::string(*name));
  if (!record.isObject()) {
    if (kind == TableKind::halfedges) record.failExpecting("a half-edge, as an object");
    return put(table, kind == TableKind::vertices ? "position" : "edge", cellOf(record));
  }
  for (const auto& [key, value] : record.members()) put(table, key, cellOf(value));
}

RecordTable tableOf(Json records, TableKind kind) {
  RecordTable table;
  if (records.isObject()) {
    for (const auto& [name, record] : records.members()) addRecord(table, kind, name, record);
  } else {
    for (const Json record : records) addRecord(table, kind, std::nullopt, record);
  }
  for (std::vector<std::string>& row : table.rows) row.resize(table.titles.size());
  table.assignRoles(kind);
  return table;
}

bool holdsHalfedges(Json records) {
  if (records.isObject() ? records.members().empty() : !records.isArray() || records.size() == 0) return false;
  const Json first = records.isObject() ? records.members()[0].value : records[0];
  if (!first.isObject()) return false;
  std::vector<std::string> titles;
  for (const auto& [key, value] : first.members()) titles.emplace_back(key);
  return titles.size() <= mostFields && kindOfTable(titles) == TableKind::halfedges;
}

}  // namespace

std::optional<RecordTables> readRecordTables(Json root) {
  const auto halfedges = root.isObject() ? findAny(root, "halfedges hedges halfedge darts he h edges e") : std::nullopt;
  if (!halfedges || !holdsHalfedges(*halfedges)) return std::nullopt;
  RecordTables tables;
  tables[TableKind::halfedges] = tableOf(*halfedges, TableKind::halfedges);
  if (const auto vertices = findAny(root, vertexKeys))
    tables[TableKind::vertices] = tableOf(*vertices, TableKind::vertices);
  if (const auto faces = findAny(root, "faces f")) tables[TableKind::faces] = tableOf(*faces, TableKind::faces);
  return tables;
}

}  // namespace dcel
