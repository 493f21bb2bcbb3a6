#include "model/paper/table_text.hpp"

#include "dcel/error.hpp"
#include "model/paper/tex.hpp"

namespace dcel::model {
namespace {

using Kind = Record::Kind;

/// A spreadsheet would run a name that begins like a formula, so that gets an apostrophe.
std::string forCsv(const CellText& cell) {
  const bool looksLikeFormula = cell.isName && cell.text.find_first_of("=+-@\t\r") == 0;
  std::string text = looksLikeFormula ? "'" : "";
  for (const char c : cell.text) text.append(c == '"' ? 2 : 1, c);
  return looksLikeFormula || text.find_first_of(",;\"\r\n") != std::string::npos ? concat("\"", text, "\"") : text;
}

std::string forMarkdown(const CellText& cell) {
  std::string text;
  for (const char c : cell.text) {
    // Not every dialect lets a backslash escape these, and Jekyll would read braces as its own.
    if (std::string_view("<>&$|{}~@").find(c) != std::string_view::npos) {
      text += concat("&#", static_cast<int>(c), ";");
      continue;
    }
    if (std::string_view("\\`*_[]#!").find(c) != std::string_view::npos) text += '\\';
    text += c == '\n' || c == '\r' ? ' ' : c;
  }
  return text;
}

struct Dialect {
  std::string_view name;
  std::string (*spell)(const CellText&);
  std::string_view rowStart, between, rowEnd;
};

constexpr std::array dialects{
    Dialect{"csv", forCsv, "", ",", "\r\n"},
    Dialect{"markdown", forMarkdown, "| ", " | ", " |\n"},
    Dialect{"latex", [](const CellText& cell) { return texText(cell.text); }, "", " & ", " \\\\\n"},
};

std::string writeTable(const Notation& n, const Dialect& dialect, Kind kind) {
  const std::vector<Column> columns = columnsOf(n, kind);
  const bool isLatex = dialect.name == "latex";
  std::string text = isLatex ? concat("\\begin{tabular}{", std::string(columns.size(), 'l'), "}\n\\hline\n") : "";
  const auto addRow = [&](const std::vector<CellText>& cells) {
    for (const CellText& cell : cells)
      text += concat(&cell == cells.data() ? dialect.rowStart : dialect.between, dialect.spell(cell));
    if (!cells.empty()) text += dialect.rowEnd;
  };
  std::vector<CellText> titles;
  titles.reserve(columns.size());
  for (const Column& column : columns) titles.push_back({std::string(column.title)});
  addRow(titles);
  if (dialect.name == "markdown") addRow(std::vector<CellText>(columns.size(), {"---"}));
  if (isLatex) text += "\\hline\n";
  for (Index row = 0; row < rowCount(n, kind); ++row) addRow(rowInFull(n, recordInRow(n, kind, row)));
  return isLatex ? text + "\\hline\n\\end{tabular}\n" : text;
}

}  // namespace

std::vector<CellText> rowInFull(const Notation& n, Record record, std::size_t mostPointers) {
  const std::vector<Column> columns = columnsOf(n, record.kind);
  std::vector<CellText> texts;
  for (const Cell& cell : rowOf(n, record, mostPointers)) {
    const Column& column = columns[texts.size()];
    CellText& text = texts.emplace_back();
    for (const Record to : cell.pointers) text.text += (text.text.empty() ? "" : " ") + entryFor(n, to);
    if (cell.omitted > 0) text.text += concat(" and ", cell.omitted, " more");
    if (column.pointer == Pointer::name) text = {std::string(nameOf(n.s, record)), true};
    if (column.pointer != Pointer::point || n.s.isInfinite(record.vertex())) continue;
    const Point p = n.s.point(record.vertex());
    text.text = dcel::toText(column.title == "x" ? p.x : p.y);
  }
  return texts;
}

std::string writeTables(const Notation& n, std::string_view format, Kind kind) {
  const auto dialect =
      std::find_if(dialects.begin(), dialects.end(), [&](const Dialect& d) { return d.name == format; });
  if (dialect == dialects.end())
    throw Error("unsupported", concat("There is no table format \"", shortened(format, 24), "\"."));
  std::string text = format == "latex" ? concat(texPreamble, "\n") : "";
  for (const Kind table : {Kind::vertex, Kind::halfedge, Kind::face}) {
    const bool isOnlyOne = n.convention.structure == Structure::lists;
    if (isOnlyOne ? table != Kind::vertex : kind != Kind::none && kind != table) continue;
    text += concat(text.empty() ? "" : (format == "csv" ? "\r\n" : "\n"), writeTable(n, *dialect, table));
  }
  return text;
}

}  // namespace dcel::model
