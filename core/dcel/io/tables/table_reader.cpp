#include "dcel/io/tables/table_reader.hpp"

#include <algorithm>
#include <map>

#include "dcel/error.hpp"
#include "dcel/io/json.hpp"
#include "dcel/io/tables/blocks.hpp"
#include "dcel/io/tables/numerals.hpp"
#include "dcel/io/vertex_numbers.hpp"
#include "dcel/io/wkt_reader.hpp"

namespace dcel {
namespace {

/// The columns that are not geometry. A number stays text if it would not be written so again, such as 007.
Label labelOfRow(const Block& block, Row row) {
  const Columns& columns = block.columns;
  Label label;
  for (Index column = 0; column < row.size(); ++column) {
    if (row[column].empty() || std::find(columns.used.begin(), columns.used.end(), column) != columns.used.end())
      continue;
    const std::string text = textOfCell(row[column]);
    const std::optional<double> number = parseNumber(text);
    if (column == columns.name || (column == columns.id && columns.name == noIndex && !number)) {
      label.name = text;
    } else if (column < block.header.size() && !block.header[column].empty()) {
      label.attributes.push_back(
          {textOfCell(block.header[column]), number && toText(*number) == text ? text : jsonString(text)});
    }
  }
  return label;
}

class TableReader {
 public:
  TableReader(const Source& source, Separator separator)
      : source_(source), separator_(separator), grid_(source, separator) {}

  Drawing read() && {
    std::vector<Note> notes;
    const std::vector<Block> blocks = findBlocks(source_, grid_, notes);
    if (blocks.empty()) source_.fail(source_.text, "The table has no rows of numbers.");
    for (const Block& block : blocks) {
      for (const Index row : block.rows) checkWidth(block, grid_[row]);
      if ((block.columns.kind == Kind::geometries) != (blocks[0].columns.kind == Kind::geometries))
        source_.fail(grid_[block.rows[0]][0], "A table of WKT cannot share a file with one of numbers.");
      if (!block.columns.assumption.empty()) notes.push_back({"assumed", 1, block.columns.assumption});
    }
    blocks[0].columns.kind == Kind::geometries ? readGeometries(blocks) : readNumbers(blocks);
    drawing_.notes.insert(drawing_.notes.begin(), notes.begin(), notes.end());
    return std::move(drawing_);
  }

 private:
  using Kind = Columns::Kind;

  /// Between spaces, a missing or an extra value moves the others into the wrong columns. So does a decimal comma
  /// between commas.
  void checkWidth(const Block& block, Row row) const {
    const std::size_t full = block.header.empty() ? grid_[block.rows[0]].size() : block.header.size();
    const std::size_t needed = *std::max_element(block.columns.used.begin(), block.columns.used.end()) + 1;
    const bool mayBeShort =
        separator_ < Separator::gap ||
        (needed == block.columns.used.size() &&
         (!block.header.empty() ||
          countNumbers(grid_[block.rows[0]].subspan(std::min(needed, grid_[block.rows[0]].size()))) == 0));
    const bool isTooLong = row.size() > full && countNumbers(row.subspan(full)) > 0;
    if (row.size() >= (mayBeShort ? needed : std::max(full, needed)) && !isTooLong) return;
    source_.fail(
        row[0],
        concat("This row has ", counted(row.size(), "value", "values"), ", but the table has ", std::max(full, needed),
               " columns.",
               isTooLong && separator_ == Separator::comma ? " Are there decimal commas between the commas?" : ""));
  }

  void readGeometries(const std::vector<Block>& blocks) {
    FeatureSketch sketch;
    for (const Block& block : blocks) {
      for (const Index row : block.rows) {
        sketch.openFeature(labelOfRow(block, grid_[row]));
        readWkt(source_, grid_[row][block.columns.used[0]], sketch);
      }
    }
    drawing_ = sketch.finish();
  }

  void readNumbers(const std::vector<Block>& blocks) {
    CoordinateReader reader(source_, separator_);
    for (const Block& block : blocks) {
      if (block.columns.kind != Kind::points && block.rows.size() > limits::edges) refuseTooManyEdges();
      for (const Index row : block.columns.kind == Kind::edges ? std::span<const Index>() : block.rows) {
        for (const Index column : block.columns.used) reader.add(grid_[row][column]);
      }
    }
    values_ = std::move(reader).finish(drawing_.notes);
    const bool hasEdges =
        std::any_of(blocks.begin(), blocks.end(), [](const Block& b) { return b.columns.kind == Kind::edges; });
    for (const Block& block : blocks) {
      if (block.columns.kind == Kind::points) readPoints(block, hasEdges);
      if (block.columns.kind == Kind::segments && hasEdges)
        source_.fail(grid_[block.rows[0]][0], "Segments cannot share a file with edges that name their ends.");
      if (block.columns.kind == Kind::segments) readSegments(block);
    }
    if (hasEdges) readEdges(blocks);
    if (blocks[0].columns.isGeographic) noteAntimeridian(drawing_);
  }

  Point takePoint() {
    taken_ += 2;
    return {values_[taken_ - 2], values_[taken_ - 1]};
  }

  void addLabel(const Block& block, Index row, Index record, std::vector<Drawing::Run>& runs) {
    Label label = labelOfRow(block, grid_[row]);
    if (label.isEmpty()) return;
    runs.push_back({record, record + 1, sizeOf(drawing_.labels)});
    drawing_.labels.push_back(std::move(label));
  }

  void readPoints(const Block& block, bool areNamedLater) {
    const Index key = block.columns.id != noIndex ? block.columns.id : block.columns.name;
    for (const Index row : block.rows) {
      const Index v = drawing_.graph.addPoint(takePoint());
      addLabel(block, row, v, drawing_.vertexLabels);
      if (areNamedLater && key < grid_[row].size() && !vertexNamed_.emplace(grid_[row][key], v).second)
        source_.fail(grid_[row][key],
                     concat("An earlier vertex is also called \"", shortened(grid_[row][key], 40), "\"."));
    }
  }

  void readSegments(const Block& block) {
    Graph& graph = drawing_.graph;
    drawing_.repeatsPositions = true;
    for (const Index row : block.rows) {
      const Point from = takePoint();
      const Point to = block.columns.endIsOffset ? from + takePoint() : takePoint();
      addLabel(block, row, sizeOf(graph.edges), drawing_.edgeLabels);
      graph.edges.push_back({graph.addPoint(from), graph.addPoint(to)});
    }
  }

  void readEdges(const std::vector<Block>& blocks) {
    Graph& graph = drawing_.graph;
    std::vector<std::string_view> ends;
    for (const Block& block : blocks) {
      for (const Index row : block.columns.kind == Kind::edges ? block.rows : std::span<const Index>()) {
        addLabel(block, row, sizeOf(ends) / 2, drawing_.edgeLabels);
        for (const Index column : block.columns.used) ends.push_back(grid_[row][column]);
      }
    }
    if (graph.points.empty())
      source_.fail(ends[0], "These edges have no coordinates. Put a table with the columns id, x and y above them.");
    const bool areNamed = vertexNamed_.contains(ends[0]);
    const auto vertexOf = [&](std::string_view end) {
      const auto found = vertexNamed_.find(end);
      return areNamed ? (found == vertexNamed_.end() ? noIndex : found->second) : wholeIn(end);
    };
    for (std::size_t i = 0; i < ends.size(); i += 2) graph.edges.push_back({vertexOf(ends[i]), vertexOf(ends[i + 1])});
    if (!areNamed) settleFirstNumber(drawing_, true);
    for (std::size_t i = 0; i < ends.size(); ++i) {
      if ((i % 2 == 0 ? graph.edges[i / 2].from : graph.edges[i / 2].to) < graph.points.size()) continue;
      source_.fail(ends[i],
                   concat("There is no vertex \"", shortened(ends[i], 40), "\"",
                          areNamed ? "." : concat(": the numbers run from 0 to ", graph.points.size() - 1, ".")));
    }
  }

  const Source& source_;
  Separator separator_;
  Grid grid_;
  Drawing drawing_;
  std::vector<double> values_;
  std::size_t taken_ = 0;
  std::map<std::string_view, Index> vertexNamed_;
};

}  // namespace

std::optional<Drawing> readTable(const Source& source) {
  const std::optional<Separation> found = findSeparation(source);
  if (!found) return std::nullopt;
  try {
    Drawing drawing = TableReader(source, found->separator).read();
    if (!found->doubtfulLine.empty())
      drawing.notes.push_back(
          {"assumed", 1,
           concat("read \"", shortened(found->doubtfulLine, 40), "\" as two points, not as one with decimal commas")});
    return drawing;
  } catch (const Error& error) {
    if ((found->separator != Separator::tab && found->separator != Separator::gap) ||
        error.code() != std::string_view("invalid"))
      throw;
    // Columns may be lined up by as many tabs or spaces as it takes.
    try {
      return TableReader(source, Separator::space).read();
    } catch (const Error&) {
      throw Error(error);
    }
  }
}

}  // namespace dcel
