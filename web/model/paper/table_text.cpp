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

std::string spelledRow(const Dialect& dialect, const std::vector<CellText>& cells) {
  std::string text;
  for (const CellText& cell : cells)
    text += concat(&cell == cells.data() ? dialect.rowStart : dialect.between, dialect.spell(cell));
  return concat(text, dialect.rowEnd);
}

/// Where an unbounded half-edge runs, which its ends do not say.
void addCourse(const Subdivision& s, Halfedge h, std::vector<CellText>& cells) {
  const Stretch course = s.stretch(h);
  const bool isLine = s.origin(h) == s.target(h);
  for (const double value : {course.direction().x, course.direction().y})
    cells.push_back({course.isBounded() ? "" : dcel::toText(value + 0.0)});
  for (const double value : {course.from.at.x, course.from.at.y}) cells.push_back({isLine ? dcel::toText(value) : ""});
}

std::string writeTable(const Notation& n, const Dialect& dialect, Kind kind) {
  const bool hasCourses =
      kind == Kind::halfedge && n.s.infiniteVertex() && n.convention.structure == Structure::halfedges;
  std::vector<CellText> titles;
  for (const Column& column : columnsOf(n, kind)) titles.push_back({std::string(column.title)});
  if (hasCourses) titles.insert(titles.end(), {{"dx"}, {"dy"}, {"x"}, {"y"}});

  const bool isLatex = dialect.name == "latex";
  std::string head = spelledRow(dialect, titles);
  if (dialect.name == "markdown") head += spelledRow(dialect, std::vector<CellText>(titles.size(), {"---"}));
  if (isLatex)
    head = concat("\\noindent\\begin{tabular}{", std::string(titles.size(), 'l'), "}\n\\hline\n", head, "\\hline\n");
  const std::string_view foot = isLatex ? "\\hline\n\\end{tabular}\\par\\medskip\n" : "";
  // A tabular cannot break across pages.
  constexpr Index rowsInTabular = 36;

  std::string text = isLatex ? concat("\\noindent\\textbf{", titleOf(n.convention.structure, kind),
                                      "}\\par\\nopagebreak\\smallskip\n", head)
                             : head;
  for (Index row = 0, written = 0; row < rowCount(n, kind); ++row) {
    const Record record = recordInRow(n, kind, row);
    std::vector<CellText> cells = rowInFull(n, record);
    if (cells.empty()) continue;
    if (hasCourses) addCourse(n.s, record.halfedge(), cells);
    if (isLatex && written > 0 && written % rowsInTabular == 0) text += concat(foot, head);
    text += spelledRow(dialect, cells);
    ++written;
  }
  return concat(text, foot);
}

}  // namespace

std::vector<CellText> rowInFull(const Notation& n, Record record, std::size_t mostPointers) {
  const std::vector<Column> columns = columnsOf(n, record.kind);
  std::vector<CellText> texts;
  for (const Cell& cell : rowOf(n, record, mostPointers)) {
    const Column& column = columns[texts.size()];
    CellText& text = texts.emplace_back();
    for (const Record to : cell.pointers) text.text += (text.text.empty() ? "" : " ") + entryFor(n, to);
    text.isName = n.review != nullptr && !cell.pointers.empty();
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
