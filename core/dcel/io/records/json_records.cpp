// Record tables as JSON: lists of objects, or objects of objects by name.
#include <algorithm>

#include "dcel/io/loose_graph.hpp"
#include "dcel/io/records/record_tables.hpp"

namespace dcel {
namespace {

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

void addRecord(RecordTable& table, TableKind kind, std::optional<std::string_view> name, Json record) {
  table.rows.emplace_back();
  if (name) table.put("id", std::string(*name));
  if (!record.isObject()) {
    if (kind == TableKind::halfedges) record.failExpecting("a half-edge, as an object");
    return table.put(kind == TableKind::vertices ? "position" : "edge", cellOf(record));
  }
  for (const auto& [key, value] : record.members()) table.put(key, cellOf(value));
}

RecordTable tableOf(Json records, TableKind kind) {
  RecordTable table;
  if (records.isObject()) {
    for (const auto& [name, record] : records.members()) addRecord(table, kind, name, record);
  } else {
    for (const Json record : records) addRecord(table, kind, std::nullopt, record);
  }

  table.assignRoles(kind);
  return table;
}

bool holdsHalfedges(Json records) {
  if (records.isObject() ? records.members().empty() : !records.isArray() || records.size() == 0) return false;
  const Json first = records.isObject() ? records.members()[0].value : records[0];
  if (!first.isObject()) return false;
  std::vector<std::string> titles;
  for (const auto& [key, value] : first.members()) titles.emplace_back(key);
  return titles.size() <= RecordTable::mostFields && kindOfTable(titles) == TableKind::halfedges;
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
