// Records as programs print them: one a line, with each field as `name=value` or `name: value`.
#include <algorithm>

#include "dcel/io/records/record_tables.hpp"

namespace dcel {
namespace {

/// Words, bracketed groups and the signs "=". "e1:" and "next->" give a word and a sign.
std::vector<std::string_view> tokensIn(std::string_view line) {
  // As in `HalfEdge(id=3, …)`.
  if (const std::size_t open = line.find_first_of("({");
      open != std::string_view::npos && line.back() == (line[open] == '(' ? ')' : '}') &&
      line.find_first_of("=:") > open && line.find_first_of("=:") != std::string_view::npos)
    line = line.substr(open + 1, line.size() - open - 2);
  std::vector<std::string_view> tokens;
  while (!(line = withoutLeadingSpace(line)).empty()) {
    std::size_t length = line.starts_with("->") ? 2 : 1;
    if (line[0] == '=' || line[0] == ':' || length == 2) {
      tokens.emplace_back("=");
    } else if (line[0] == '(' || line[0] == '[') {
      length = std::min(line.find_first_of(")]"), line.size() - 1) + 1;
      tokens.push_back(line.substr(0, length));
    } else if (std::string_view(",;|").find(line[0]) == std::string_view::npos) {
      const auto ends = [&](std::size_t at) {
        const bool isInName = line[at] == ',' && at + 1 < line.size() && isDigit(line[at + 1]);
        return (std::string_view(" \t=:,;|(").find(line[at]) != std::string_view::npos && !isInName) ||
               line.substr(at, 2) == "->";
      };
      while (length < line.size() && !ends(length)) ++length;
      const bool isQuoted = length > 2 && (line[0] == '\'' || line[0] == '"') && line[length - 1] == line[0];
      tokens.push_back(isQuoted ? line.substr(1, length - 2) : line.substr(0, length));
    }
    line.remove_prefix(length);
  }
  return tokens;
}

/// As a table of one row. What stands before the first field ends in the record's name, and may have its position.
RecordTable recordIn(std::string_view line) {
  const std::vector<std::string_view> tokens = tokensIn(line);
  const auto isSign = [&](std::size_t i) { return i < tokens.size() && tokens[i] == "="; };
  RecordTable record{{}, {}, {{}}};
  bool hasField = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (isSign(i)) continue;
    const bool isPosition = tokens[i].starts_with('(');
    const bool endsName = !hasField && i + 2 < tokens.size() &&
                          (isSign(i + 3) || (tokens[i + 2].starts_with('(') &&
                                             !isOneOf(keyOf(tokens[i]), "pos position point coords coordinates")));
    if (isSign(i + 1) && !isPosition && !endsName) {
      record.put(tokens[i], i + 2 < tokens.size() ? std::string(tokens[i + 2]) : "");
      hasField = true;
      i += 2;
    } else if (!hasField && keyOf(tokens[i]) != "at") {
      record.put(isPosition ? "position" : "id", std::string(tokens[i]));
    }
  }
  return record;
}

}  // namespace

std::optional<RecordTables> readPrintedRecords(const Source& source) {
  const std::string_view start = source.text.substr(0, 1'000'000);
  const auto mentions = [&](std::string_view word) { return start.find(word) != std::string_view::npos; };
  if (!(mentions("ext") || mentions("win") || mentions("succ")) || start.find_first_of("=:>") == std::string_view::npos)
    return std::nullopt;
  RecordTables tables;
  std::vector<std::string> latestTitles;
  std::optional<TableKind> kind;
  for (std::string_view rest = source.text; !rest.empty();) {
    const std::string_view line = trimmed(takeLine(rest));
    if (line.empty() || line.size() > 10'000 || line.find_first_of("=:>") == std::string_view::npos) continue;
    RecordTable record = recordIn(line);
    if (record.titles != latestTitles) kind = kindOfTable(latestTitles = record.titles);
    if (!kind) continue;
    tables[*kind].rows.emplace_back();
    for (std::size_t i = 0; i < record.titles.size(); ++i)
      tables[*kind].put(record.titles[i], std::move(record.rows[0][i]));
  }
  for (const TableKind each : {TableKind::vertices, TableKind::halfedges, TableKind::faces})
    tables[each].assignRoles(each);
  return tables[TableKind::halfedges].rows.empty() ? std::nullopt : std::optional(std::move(tables));
}

}  // namespace dcel
