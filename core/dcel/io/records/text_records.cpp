// Record tables in CSV, Markdown, LaTeX or aligned columns.
#include <algorithm>

#include "dcel/error.hpp"
#include "dcel/geometry/graph.hpp"
#include "dcel/io/records/record_tables.hpp"
#include "dcel/io/tables/rows.hpp"

namespace dcel {
namespace {

constexpr std::size_t longestHeader = 600;

struct Heading {
  TableKind kind;
  Separator separator;
  std::vector<std::string_view> cells;
  std::string_view line;
};

std::vector<std::string> titlesOf(const std::vector<std::string_view>& cells) { return {cells.begin(), cells.end()}; }

/// A quick test, which spares most rows of data the full one.
bool mayBeHeader(std::string_view line, std::string_view words) {
  if (line.size() > longestHeader || std::any_of(line.begin(), line.end(), isDigit)) return false;
  std::string small(line);
  std::transform(small.begin(), small.end(), small.begin(), lowered);
  while (!words.empty()) {
    if (small.find(takeWord(words)) != std::string::npos) return true;
  }
  return false;
}

void refuseOtherStructures(const Source& source, const std::vector<std::string_view>& cells) {
  const auto has = [&](std::string_view title) { return std::find(cells.begin(), cells.end(), title) != cells.end(); };
  if ((has("rot") && has("onext")) || (has("pL") && has("pR")))
    source.fail(cells[0],
                "These are winged-edge or quad-edge records. Only tables of half-edges can be read and checked.",
                "unsupported");
}

/// With the separator that gives the most of its titles a meaning.
std::optional<Heading> asHeading(const Source& source, std::string_view line) {
  std::optional<Heading> best;
  std::ptrdiff_t most = 0;
  for (const Separator separator : separators) {
    RowReader reader(source, line, separator, true);
    if (separator == Separator::mixed || !reader.next()) continue;
    refuseOtherStructures(source, reader.cells);
    RecordTable table{titlesOf(reader.cells), {}, {}};
    const std::optional<TableKind> kind = kindOfTable(table.titles);
    if (!kind) continue;
    table.assignRoles(*kind);
    const auto unknown = std::count(table.roles.begin(), table.roles.end(), Role::other);
    const auto known = static_cast<std::ptrdiff_t>(table.roles.size()) - unknown;
    if (known <= most || unknown > known) continue;
    most = known;
    best = {*kind, separator, reader.cells, line};
  }
  return best;
}

std::vector<Heading> findHeadings(const Source& source, std::string_view words) {
  std::vector<Heading> headings;
  for (std::string_view rest = source.text; !rest.empty();) {
    const std::string_view line = takeLine(rest);
    if (std::optional<Heading> heading = mayBeHeader(line, words) ? asHeading(source, line) : std::nullopt)
      headings.push_back(std::move(*heading));
  }
  return headings;
}

std::size_t columnOf(std::string_view cell, std::string_view line) {
  return static_cast<std::size_t>(
      std::count_if(line.data(), cell.data(), [](char c) { return !continuesCharacter(c); }));
}

/// Between spaces a blank cell shows only by where the others stand.
std::vector<std::string_view> aligned(const Heading& heading, const RowReader& reader) {
  std::vector<std::string_view> cells(heading.cells.size());
  std::size_t place = 0;
  for (std::size_t i = 0; i < reader.cells.size(); ++i, ++place) {
    const std::size_t start = columnOf(reader.cells[i], reader.line);
    while (i > 0 && cells.size() - place > reader.cells.size() - i &&
           columnOf(heading.cells[place + 1], heading.line) <= start)
      ++place;
    cells[place] = reader.cells[i];
  }
  return cells;
}

std::vector<std::string_view> fitted(const Source& source, const Heading& heading, const RecordTable& table,
                                     const RowReader& reader) {
  std::vector<std::string_view> cells = reader.cells;
  const std::size_t width = heading.cells.size();
  while (cells.size() > width && cells.back().empty()) cells.pop_back();
  if (cells.size() < width && heading.separator >= Separator::gap) return aligned(heading, reader);
  if (cells.size() > width && table.roles.back() != Role::holes) {
    source.fail(cells[0], concat("This row has ", cells.size(), " cells under ", width,
                                 " titles. Put quotes round a cell that has the separator in it."));
  }
  if (cells.size() > width)
    cells[width - 1] = {cells[width - 1].data(),
                        static_cast<std::size_t>(cells.back().data() + cells.back().size() - cells[width - 1].data())};
  cells.resize(width);
  return cells;
}

bool isCaption(const RowReader& reader, Separator separator) {
  const std::string key = keyOf(reader.line);
  const bool namesTable =
      key.size() < 40 && (key.find("vert") != std::string::npos || key.find("edge") != std::string::npos ||
                          key.find("face") != std::string::npos);
  const bool hasOneCell =
      std::all_of(reader.cells.begin() + 1, reader.cells.end(), [](std::string_view cell) { return cell.empty(); });
  if (separator >= Separator::gap)
    return reader.isComment || (namesTable && std::none_of(key.begin(), key.end(), isDigit)) ||
           trimmed(reader.line).ends_with(':');
  return reader.isComment || reader.cells.size() == 1 || (hasOneCell && namesTable);
}

void readRows(const Source& source, const Heading& heading, std::string_view body, RecordTable& table) {
  std::vector<std::string> titles = titlesOf(heading.cells);
  if (!table.titles.empty() && table.titles != titles)
    source.fail(heading.line, "An earlier table has the same kind of record under other titles.");
  table.titles = std::move(titles);
  table.assignRoles(heading.kind);
  for (RowReader reader(source, body, heading.separator, true); reader.next();) {
    if (isCaption(reader, heading.separator)) continue;
    if (heading.separator == Separator::gap && reader.cells.size() < heading.cells.size()) {
      // The longest cells may have just one space between them.
      RowReader words(source, reader.line, Separator::space, true);
      if (words.next() && words.cells.size() == heading.cells.size() && !table.has(Role::holes))
        reader.cells = words.cells;
    }
    std::vector<std::string>& row = table.rows.emplace_back();
    for (const std::string_view cell : fitted(source, heading, table, reader)) row.push_back(textOfCell(cell));
    if (table.rows.size() > 2 * limits::edges) refuseTooManyEdges();
  }
}

}  // namespace

std::optional<RecordTables> readRecordTables(const Source& source) {
  const auto isOfHalfedges = [](const Heading& heading) { return heading.kind == TableKind::halfedges; };
  std::vector<Heading> headings = findHeadings(source, "next succ twin opp nxt prev pred right");
  if (std::none_of(headings.begin(), headings.end(), isOfHalfedges)) return std::nullopt;
  headings = findHeadings(source,
                          "next succ twin opp nxt prev pred x coord pos point loc outer hole inner interior edge face");
  RecordTables tables;
  for (std::size_t i = 0; i < headings.size(); ++i) {
    const char* start = headings[i].line.data() + headings[i].line.size();
    const char* end = i + 1 < headings.size() ? headings[i + 1].line.data() : source.text.data() + source.text.size();
    readRows(source, headings[i], {start, static_cast<std::size_t>(end - start)}, tables[headings[i].kind]);
  }
  return tables;
}

}  // namespace dcel
