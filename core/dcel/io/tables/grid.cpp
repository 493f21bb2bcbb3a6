#include "dcel/io/tables/grid.hpp"

#include <algorithm>
#include <utility>

#include "dcel/io/tables/columns.hpp"
#include "dcel/io/tables/numerals.hpp"
#include "dcel/io/wkt_reader.hpp"

namespace dcel {
namespace {

/// Several numbers in one cell show that the row was split at the wrong places.
bool isJumble(std::string_view cell) {
  if (isWkt(cell)) return std::count(cell.begin(), cell.end(), '(') != std::count(cell.begin(), cell.end(), ')');
  if (cell.find_first_of(" \t,;|&()[]") == std::string_view::npos || Numeral(cell).isNumber()) return false;
  // Accountants mean a minus by these brackets, which must not pass for punctuation.
  if (cell.starts_with('(') && cell.ends_with(')') && parseNumber(cell.substr(1, cell.size() - 2))) return false;
  return cell.find_first_of("0123456789") != std::string_view::npos && !hasLetter(cell);
}

struct Fit {
  std::size_t rows = 0;
  std::size_t numbers = 0;
  std::size_t pairs = 0;  // Rows of two cells, each with a comma.
  bool hasHeader = false;
  std::string_view firstLine;
};

Fit fitOf(const Source& source, Separator separator) {
  Fit fit;
  RowReader reader(source, source.text, separator);
  for (int left = 200; left > 0 && reader.next(); left -= reader.isComment ? 0 : 1) {
    const Row row = reader.cells;
    const std::size_t numbers = countNumbers(row);
    if (numbers < 2 && !fit.hasHeader) fit.hasHeader = Columns::named(row).has_value();
    // Quotes, like a header, show where the cells end.
    const auto isLoose = [&](std::string_view cell) {
      return isJumble(cell) && (cell.data() == source.text.data() || cell.data()[-1] != '"');
    };
    if (reader.isComment || (numbers < 2 && std::none_of(row.begin(), row.end(), isWkt)) ||
        std::any_of(row.begin(), row.end(), isLoose))
      continue;
    if (fit.rows++ == 0) fit.firstLine = reader.line;
    fit.numbers += numbers;
    const auto hasComma = [](std::string_view cell) { return cell.find(',') != std::string_view::npos; };
    if (row.size() == 2 && hasComma(row[0]) && hasComma(row[1])) ++fit.pairs;
  }
  return fit;
}

/// In "New York 1 2" the first two words are one cell.
void joinWords(std::vector<std::string_view>& cells, std::size_t width) {
  std::vector<std::string_view> joined;
  bool followsWord = false;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const bool isWord = !Numeral(cells[i]).isNumber();
    if (isWord && followsWord && joined.size() + cells.size() - i > width) {
      joined.back() = {joined.back().data(),
                       static_cast<std::size_t>(cells[i].data() + cells[i].size() - joined.back().data())};
    } else {
      joined.push_back(cells[i]);
    }
    followsWord = isWord;
  }
  cells = std::move(joined);
}

}  // namespace

std::size_t countNumbers(Row row) {
  return static_cast<std::size_t>(
      std::count_if(row.begin(), row.end(), [](std::string_view cell) { return Numeral(cell).isNumber(); }));
}

bool announcesEdges(Row row) {
  std::string_view first = row[0];
  return row.size() < 3 && countNumbers(row) < 2 && isOneOf(keyOf(takeWord(first)), "edges segments kanten");
}

/// As in "x 1 4 6" above "y 2 5 1".
void Grid::turnIfSideways() {
  std::vector<std::string_view> titles;
  const std::size_t width = size() > 1 && size() < 8 ? (*this)[0].size() : 0;
  for (Index row = 0; row < size() && (*this)[row].size() == width; ++row) titles.push_back((*this)[row][0]);
  if (titles.size() != size() || countNumbers(titles) > 0 || Columns::named((*this)[0]) || !Columns::named(titles))
    return;
  const std::vector<std::string_view> cells = std::exchange(cells_, {});
  ends_.assign(1, 0);
  for (std::size_t column = 0; column < width; ++column) {
    for (std::size_t row = 0; row < titles.size(); ++row) cells_.push_back(cells[row * width + column]);
    while (cells_.size() > ends_.back() && cells_.back().empty()) cells_.pop_back();
    if (cells_.size() > ends_.back()) ends_.push_back(cells_.size());
  }
}

Grid::Grid(const Source& source, Separator separator) {
  Progress progress(Phase::reading, source.text.size());
  std::size_t headerWidth = 0;
  for (RowReader reader(source, source.text, separator); reader.next();) {
    std::vector<std::string_view>& cells = reader.cells;
    progress.report(static_cast<std::size_t>(reader.line.data() - source.text.data()));
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
    const bool isHeader = (reader.isComment || separator >= Separator::space) && hasLetter(reader.line) &&
                          countNumbers(cells) == 0 && Columns::named(cells);
    if (reader.isComment && countNumbers(cells) > 1 && (size() == 0 || cells.size() == (*this)[size() - 1].size()))
      commentedOut.push_back(trimmed(reader.line));
    if (cells.empty() || (reader.isComment && !isHeader && !announcesEdges(cells))) continue;
    if (isHeader) headerWidth = cells.size();
    if (separator >= Separator::space && !isHeader && cells.size() > headerWidth && hasLetter(reader.line))
      joinWords(cells, headerWidth);
    cells_.insert(cells_.end(), cells.begin(), cells.end());
    ends_.push_back(cells_.size());
    if (size() > limits::edges + limits::edges / 2) refuseTooManyEdges();
  }
  if (size() > 0) turnIfSideways();
}

std::optional<Separation> findSeparation(const Source& source) {
  std::optional<Separation> best;
  Fit bestFit;
  for (const Separator separator : separators) {
    const Fit fit = fitOf(source, separator);
    // A row or two of titles may split into numbers at any separator.
    const auto score = [](const Fit& f) { return f.rows == 0 ? 0 : 3 * f.rows + (f.hasHeader ? 2 * f.rows + 7 : 0); };
    const bool isClearlyBetter =
        bestFit.rows == 0 ? fit.rows > 0 || (fit.hasHeader && !best)
                          : score(fit) > score(bestFit) + (separator >= Separator::gap && bestFit.rows > 1 ? 6 : 0);
    const bool splitsPairs = separator == Separator::mixed && best && best->separator >= Separator::gap &&
                             !bestFit.hasHeader && bestFit.pairs == bestFit.rows && fit.numbers == 4 * fit.rows;
    if (!isClearlyBetter && !splitsPairs) continue;
    best = {separator, splitsPairs ? trimmed(fit.firstLine) : std::string_view()};
    bestFit = fit;
  }
  return best;
}

}  // namespace dcel
