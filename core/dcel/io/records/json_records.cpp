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

std::optional<Json> firstOf(Json records) {
  if (records.isObject() ? records.members().empty() : !records.isArray() || records.size() == 0) return std::nullopt;
  return records.isObject() ? records.members()[0].value : records[0];
}

/// Nothing, unless `first` has the keys of a half-edge. Not inlined, so that it can go into the rest of the library.
[[gnu::noinline]] std::optional<RecordTables> readJsonTables(Json root, Json halfedges, Json first) {
  std::vector<std::string> titles;
  for (const auto& [key, value] : first.members()) titles.emplace_back(key);
  if (titles.size() > RecordTable::mostFields || kindOfTable(titles) != TableKind::halfedges) return std::nullopt;
  RecordTables tables;
  tables[TableKind::halfedges] = tableOf(halfedges, TableKind::halfedges);
  if (const auto vertices = findAny(root, vertexKeys))
    tables[TableKind::vertices] = tableOf(*vertices, TableKind::vertices);
  if (const auto faces = findAny(root, "faces f")) tables[TableKind::faces] = tableOf(*faces, TableKind::faces);
  return tables;
}

}  // namespace

std::optional<RecordTables> readRecordTables(Json root) {
  const auto halfedges = root.isObject() ? findAny(root, "halfedges hedges halfedge darts he h edges e") : std::nullopt;
  const auto first = halfedges ? firstOf(*halfedges) : std::nullopt;
  return first && first->isObject() ? readJsonTables(root, *halfedges, *first) : std::nullopt;
}

}  // namespace dcel
