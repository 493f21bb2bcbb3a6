#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "dcel/io/json.hpp"
#include "dcel/io/text/source.hpp"

namespace dcel {

enum class TableKind : std::uint8_t { vertices, halfedges, faces };

/// What a column holds.
enum class Role : std::uint8_t {
  other,
  id,
  label,
  x,
  y,
  position,  // Both coordinates.
  dx,
  dy,
  origin,
  target,
  end,  // One of those two.
  twin,
  next,
  prev,
  face,
  edge,  // Any half-edge of a vertex or a face.
  outer,
  holes,
  isolated,
};

/// A table of a DCEL's records, as someone wrote it.
struct RecordTable {
  /// Of a record that names its own.
  static constexpr std::size_t mostFields = 64;

  std::vector<std::string> titles;
  std::vector<Role> roles;
  std::vector<std::vector<std::string>> rows;  // Each as long as the titles.

  /// `noIndex` if there is none.
  Index column(Role role) const;
  bool has(Role role) const { return column(role) != noIndex; }
  /// Empty if there is no such column.
  std::string_view cell(Index row, Role role) const {
    return has(role) ? std::string_view(rows[row][column(role)]) : "";
  }

  /// Sets a cell of the last row, and adds its column if there is none yet.
  void put(std::string_view title, std::string cell);

  /// Gives each title its role in a table of this kind, and each row its length.
  void assignRoles(TableKind kind);
};

struct RecordTables {
  std::array<RecordTable, 3> tables;

  RecordTable& operator[](TableKind kind) { return tables[static_cast<std::size_t>(kind)]; }
  const RecordTable& operator[](TableKind kind) const { return tables[static_cast<std::size_t>(kind)]; }
};

/// The kind of table that these titles head, if any.
std::optional<TableKind> kindOfTable(const std::vector<std::string>& titles);

// Each gives nothing unless it finds a table of half-edges.
/// CSV, Markdown, LaTeX or aligned columns.
std::optional<RecordTables> readRecordTables(const Source& source);
std::optional<RecordTables> readRecordTables(Json root);
/// Lines such as "HalfEdge e1: origin=v1 twin=e2".
std::optional<RecordTables> readPrintedRecords(const Source& source);

/// Without what Markdown, LaTeX and subscripts add: `$e_{1,2}$` gives "e1,2".
std::string withoutMarkup(std::string_view cell);

}  // namespace dcel
