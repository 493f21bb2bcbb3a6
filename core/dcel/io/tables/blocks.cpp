#include "dcel/io/tables/blocks.hpp"

#include <algorithm>
#include <utility>

#include "dcel/io/tables/numerals.hpp"
#include "dcel/io/wkt_reader.hpp"

namespace dcel {
namespace {

using Kind = Columns::Kind;

std::string_view firstFilled(Row row) {
  return *std::find_if(row.begin(), row.end(), [](std::string_view cell) { return !cell.empty(); });
}

std::size_t countFilled(Row row) {
  return row.size() - static_cast<std::size_t>(std::count(row.begin(), row.end(), ""));
}

class BlockFinder {
 public:
  BlockFinder(const Source& source, const Grid& grid) : source_(source), grid_(grid) {}

  std::vector<Block> find(std::vector<Note>& notes) && {
    Index row = skipTitles();
    if (const Index vertices = countedVertices(row); vertices > 0) {
      notes.push_back({"assumed", 1, "took the first row as the numbers of vertices and edges"});
      edgesFrom_ = ++row + vertices;
    }
    if (edgesFrom_ == noIndex && (edgesFrom_ = edgesAfterGap(row)) != noIndex)
      notes.push_back({"assumed", 1, "took the rows after the blank line as edges"});
    for (; row < grid_.size(); ++row) place(row);
    std::erase_if(blocks_, [](const Block& block) { return block.rows.empty(); });
    if (!skipped_.empty()) {
      notes.push_back({"skipped-rows", skipped_.size(),
                       concat("skipped ", counted(skipped_.size(), "row", "rows"), " of text (\"",
                              shortened(skipped_[0], 24), skipped_.size() > 1 ? "\", …)" : "\")")});
    }
    return std::move(blocks_);
  }

 private:
  std::optional<Columns> asHeader(Index row) const {
    std::optional<Columns> columns = countNumbers(grid_[row]) < 2 ? Columns::named(grid_[row]) : std::nullopt;
    // Under "start" and "end" may stand whole points.
    const bool headsPoints = blocks_.empty() && row + 1 < grid_.size() && countNumbers(grid_[row + 1]) > 3;
    return columns && columns->kind == Kind::edges && headsPoints ? std::nullopt : columns;
  }

  /// Above a header, even a row with a date in it is a title.
  Index skipTitles() {
    // A data frame numbers its columns.
    const bool isNumbering = grid_.size() > 1 && grid_[0].size() > 2 && grid_[0][0].empty() && grid_[0][1] == "0" &&
                             grid_[0][2] == "1" && grid_[1][0] == "0";
    if (isNumbering) return 1;
    for (Index row = 0; row < std::min<Index>(grid_.size(), 30); ++row) {
      const std::optional<Columns> columns = asHeader(row);
      if (columns && columns->kind != Kind::edges) {
        for (Index title = 0; title < row; ++title) skipped_.push_back(firstFilled(grid_[title]));
        return row;
      }
      if (countNumbers(grid_[row]) > 1 && countNumbers(grid_[row]) == countFilled(grid_[row])) break;
    }
    return 0;
  }

  /// n, if "n m" is followed by n points and m edges. Otherwise 0.
  Index countedVertices(Index first) const {
    if (first >= grid_.size() || grid_[first].size() != 2) return 0;
    const Index n = wholeIn(grid_[first][0]);
    const Index m = wholeIn(grid_[first][1]);
    if (n < 2 || m == 0 || std::uint64_t{n} + m + first + 1 != grid_.size()) return 0;
    for (Index row = first + 1 + n; row < grid_.size(); ++row) {
      if (grid_[row].size() < 2 || wholeIn(grid_[row][0]) > n || wholeIn(grid_[row][1]) > n) return 0;
    }
    return n;
  }

  /// The row after the only blank line, if pairs of numbers stand before it, and from it on pairs of their row numbers.
  Index edgesAfterGap(Index first) const {
    Index gap = noIndex;
    for (Index row = first; row < grid_.size(); ++row) {
      const Row cells = grid_[row];
      if (cells.size() != 2 || (row == first && countNumbers(cells) != 2)) return noIndex;
      std::string_view between =
          row > first && grid_[row - 1][1].data() < cells[0].data()
              ? std::string_view(grid_[row - 1][1].data(),
                                 static_cast<std::size_t>(cells[0].data() - grid_[row - 1][1].data()))
              : "";
      takeLine(between);
      if (between.find_first_of("\r\n") != std::string_view::npos && std::exchange(gap, row) != noIndex) return noIndex;
      const Index from = wholeIn(cells[0]);
      if (gap != noIndex && (from == wholeIn(cells[1]) || std::max(from, wholeIn(cells[1])) > gap - first))
        return noIndex;
    }
    return gap != noIndex && gap - first > 2 ? gap : noIndex;
  }

  bool isInData() const { return !blocks_.empty() && !blocks_.back().rows.empty(); }

  bool isNumbered(Index first) const {
    const Index start = wholeIn(firstFilled(grid_[first]));
    Index row = first;
    while (row < grid_.size() && grid_[row].size() == grid_[first].size() &&
           wholeIn(firstFilled(grid_[row])) == start + row - first)
      ++row;
    return start < 2 && row > first + 1 && (row == grid_.size() || grid_[row].size() != grid_[first].size());
  }

  void openUntitled(Index row) {
    const Row cells = grid_[row];
    const auto wkt = std::find_if(cells.begin(), cells.end(), isWkt);
    // A flaw in the first row must not pass for a column of names.
    Row fullest = cells;
    for (Index other = row; other < std::min(row + 20, grid_.size()); ++other) {
      if (grid_[other].size() == cells.size() && countNumbers(grid_[other]) > countNumbers(fullest))
        fullest = grid_[other];
    }
    std::optional<Columns> columns = Columns::guessed(fullest, isNumbered(row));
    if (wkt != cells.end()) columns = {Kind::geometries, {static_cast<Index>(wkt - cells.begin())}};
    const bool hasThreePoints = countNumbers(cells) == 6 && std::count(cells[0].data(), cells.back().data(), ')') == 2;
    if (hasThreePoints)
      source_.fail(cells[0], "This row has three points. Give one point, or the two ends of one segment, in each row.");
    if (!columns)
      source_.fail(cells[0], concat("This row has ", countNumbers(cells),
                                    " numbers. Name the columns in a row above it, such as x1, y1, x2, y2."));
    blocks_.push_back({*columns, {}});
  }

  /// A row that is narrower than the data, or says "Total", and has no numbers where they belong.
  bool isText(Row cells) const {
    const std::string_view first = firstFilled(cells);
    if (blocks_.empty()) return countNumbers(cells) < 2 && std::none_of(cells.begin(), cells.end(), isWkt);
    if (isOneOf(keyOf(first), "total totals sum summe gesamt mean average count")) return true;
    const Block& block = blocks_.back();
    if (block.columns.kind == Kind::geometries) return cells.size() <= block.columns.used[0] && countFilled(cells) == 1;
    const bool isUnits = block.rows.empty() && block.columns.kind != Kind::edges && countNumbers(cells) == 0 &&
                         std::none_of(cells.begin(), cells.end(), [](std::string_view cell) {
                           return std::any_of(cell.begin(), cell.end(), isDigit);
                         });
    return isUnits || (hasLetter(first) && countNumbers(cells) < 2 &&
                       countFilled(cells) < std::max<std::size_t>(block.columns.used.size(), 2));
  }

  void place(Index row) {
    const Row cells = grid_[row];
    const bool followsPoints = isInData() && blocks_.back().columns.kind == Kind::points;
    const bool isCount =
        cells.size() == 1 && wholeIn(cells[0]) != noIndex &&
        (blocks_.empty() || (followsPoints && wholeIn(cells[0]) == grid_.size() - row - 1 && hasCount_));
    const bool saysEdges = announcesEdges(cells);
    if (row == edgesFrom_ || (followsPoints && (isCount || saysEdges))) blocks_.push_back({{Kind::edges, {0, 1}}, {}});
    hasCount_ = hasCount_ || isCount;
    if (isCount || saysEdges) return;
    if (std::optional<Columns> columns = asHeader(row)) {
      if (columns->used.size() > 4)
        source_.fail(cells[0], "These columns give more than two points a row. Keep those of a segment's two ends.");
      blocks_.push_back({std::move(*columns), cells});
    } else if (isText(cells)) {
      skipped_.push_back(firstFilled(cells));
    } else {
      if (blocks_.empty()) openUntitled(row);
      blocks_.back().rows.push_back(row);
    }
  }

  const Source& source_;
  const Grid& grid_;
  std::vector<Block> blocks_;
  std::vector<std::string_view> skipped_ = grid_.commentedOut;
  Index edgesFrom_ = noIndex;
  bool hasCount_ = false;
};

}  // namespace

Index wholeIn(std::string_view cell) {
  const double value = parseNumber(cell).value_or(-1);
  return value >= 0 && value < noIndex && value == std::floor(value) ? static_cast<Index>(value) : noIndex;
}

std::vector<Block> findBlocks(const Source& source, const Grid& grid, std::vector<Note>& notes) {
  return BlockFinder(source, grid).find(notes);
}

}  // namespace dcel
