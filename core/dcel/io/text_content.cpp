// Tells the formats of text apart.
#include "dcel/error.hpp"
#include "dcel/io/content.hpp"
#include "dcel/io/meshes/mesh_readers.hpp"
#include "dcel/io/svg_document.hpp"
#include "dcel/io/tables/table_reader.hpp"
#include "dcel/io/wkt_reader.hpp"

namespace dcel {
namespace {

bool opensList(std::string_view text) {
  return !text.empty() && std::string_view("[({").find(text[0]) != std::string_view::npos;
}

/// As in `edges = [`, `const points: Point[] = [` or `V = np.array(`.
bool assignsList(std::string_view line) {
  const std::size_t sign = line.find('=') != std::string_view::npos ? line.find('=') : line.find(':');
  if (sign == std::string_view::npos || line.find('=', sign + 1) < line.find_first_of("[({", sign) ||
      !(isLetter(line[0]) || line[0] == '_'))
    return false;
  const std::string_view value = withoutLeadingSpace(line.substr(sign + 1));
  const std::size_t name = value.find_first_not_of("abcdefghijklmnopqrstuvwxyz.");
  return value.starts_with('[') || value.starts_with('{') ||
         (line[sign] == '=' && name != std::string_view::npos && value[name] == '(');
}

/// Rows such as "(0, 0) (4, 0)" and titles such as "[Sheet 3]" begin with a bracket too, but belong to tables.
bool isLiteral(std::string_view text) {
  bool isFirst = true;
  for (int lines = 0; lines < 50 && !text.empty(); ++lines) {
    text = withoutLeadingSpace(text);
    const std::string_view line = trimmed(takeLine(text));
    if (line.empty() || line.starts_with('#') || line.starts_with("//") || line.starts_with("```")) continue;
    if (line.starts_with("/*") || line.starts_with('\x1E') || line.starts_with("array(") || assignsList(line))
      return true;
    if (std::exchange(isFirst, false) && opensList(line)) {
      const std::string_view inside = withoutLeadingSpace(line.substr(1));
      const bool closes = inside.find_first_of("])") != std::string_view::npos;
      return line[0] == '{' || opensList(inside) || !closes || trimmed(text).empty() ||
             (isLetter(inside[0]) && inside.find('(') != std::string_view::npos);
    }
  }
  return false;
}

/// A table may have names with hyphens, and a list of edges may have numbers for names.
std::optional<Content> readTableOrEdgeList(const Source& source) {
  if (std::optional<AbstractGraph> graph = readEdgeList(source, 1)) return {{std::move(*graph)}};
  try {
    if (std::optional<Drawing> drawing = readTable(source)) return {{std::move(*drawing)}};
  } catch (const Error&) {
    if (std::optional<AbstractGraph> graph = readEdgeList(source, 0.5)) return {{std::move(*graph)}};
    throw;
  }
  if (std::optional<AbstractGraph> graph = readEdgeList(source, 0.25)) return {{std::move(*graph)}};
  if (std::optional<AbstractGraph> graph = readNamePairs(source)) return {{std::move(*graph)}};
  return std::nullopt;
}

}  // namespace

Content readContent(const Source& source, const LoadOptions& options) {
  const std::string_view text = source.text;
  if (trimmed(text).empty()) throw Error("syntax", "There is nothing in it.");
  if (isMarkup(text)) {
    const std::string document = documentInSvg(text);
    return readContent(JsonText(document, false).root(), options);
  }
  if (isDot(text)) return {readDot(source)};
  if (!options.citesLines || isLiteral(text)) return readContent(JsonText(text, options.citesLines).root(), options);
  if (isWkt(text)) return {readWkt(source)};
  if (isOff(source)) return {readOff(source)};
  if (isObj(source)) return {readObj(source)};
  const std::string extension = keyOf(std::string_view(options.name).substr(options.name.rfind('.') + 1));
  if (isPoly(source, isOneOf(extension, "poly node"))) return {readPoly(source)};
  if (std::optional<RecordTables> tables = readPrintedRecords(source)) return {std::move(*tables)};
  if (std::optional<RecordTables> tables = readRecordTables(source)) return {std::move(*tables)};
  // A reader that the name calls for can say best what is wrong.
  if (extension == "obj" && text.find("\nv ") != std::string_view::npos) return {readObj(source)};
  if (std::optional<Content> content = readTableOrEdgeList(source)) return std::move(*content);
  if (isOneOf(extension, "dot gv")) return {readDot(source)};
  if (extension == "wkt") return {readWkt(source)};
  if (extension.ends_with("json")) return readContent(JsonText(text, true).root(), options);
  std::string_view rest = withoutLeadingSpace(text);
  const std::string_view line = takeLine(rest);
  source.fail(
      line,
      concat("\"", shortened(line, 40),
             "\" begins no known format. Expected JSON, a table of numbers or of records, edges such as a-b, DOT, WKT, "
             "OBJ, OFF or .poly."),
      "syntax");
}

}  // namespace dcel
