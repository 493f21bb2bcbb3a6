#include "dcel/io/tables/columns.hpp"

#include <algorithm>

#include "dcel/io/tables/numerals.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace {

/// Without a unit, as in "x [m]".
std::string titleKey(std::string_view title) { return keyOf(title.substr(0, title.find_first_of("([", 1))); }

/// The x and y whose titles are otherwise alike, such as "start x" and "start y".
struct ColumnPair {
  std::string tag;
  std::array<Index, 2> columns{noIndex, noIndex};
  bool isGeographic = false;

  /// 0 for a word that means the start, 1 for the end, 2 for any other.
  int rank() const {
    if (isOneOf(tag, "1 a p p1 v1 pt1 point1 start begin from source src origin orig s u von anfang")) return 0;
    return isOneOf(tag, "2 b q p2 v2 pt2 point2 end stop to target dst dest destination e t v bis nach ende") ? 1 : 2;
  }
};

void offerAxis(const std::string& key, Index column, std::vector<ColumnPair>& pairs) {
  constexpr std::array<std::string_view, 2> axes{
      "longitude long lon lng easting rechtswert xcoordinate xcoord xkoordinate x",
      "latitude lat northing hochwert ycoordinate ycoord ykoordinate y"};
  for (std::size_t axis = 0; axis < 2; ++axis) {
    for (std::string_view words = axes[axis]; !words.empty();) {
      const std::string_view word = takeWord(words);
      if (!key.starts_with(word) && !key.ends_with(word)) continue;
      const std::string tag = key.substr(key.starts_with(word) ? word.size() : 0, key.size() - word.size());
      auto pair = std::find_if(pairs.begin(), pairs.end(),
                               [&](const ColumnPair& p) { return p.tag == tag && p.columns[axis] == noIndex; });
      if (pair == pairs.end()) pair = pairs.insert(pair, {tag});
      pair->columns[axis] = column;
      pair->isGeographic = word.starts_with('l');
      break;
    }
  }
}

/// Those that make the geometry, the start first.
std::vector<ColumnPair> chosenPairs(const std::vector<std::string>& keys) {
  std::vector<ColumnPair> pairs;
  for (Index column = 0; column < keys.size() && pairs.size() < 64; ++column) offerAxis(keys[column], column, pairs);
  std::erase_if(pairs, [](const ColumnPair& p) { return p.columns[0] == noIndex || p.columns[1] == noIndex; });
  const auto count = [&](int rank) {
    return std::count_if(pairs.begin(), pairs.end(), [&](const ColumnPair& p) { return p.rank() == rank; });
  };
  const bool hasThirdCorner =
      std::any_of(pairs.begin(), pairs.end(), [](const ColumnPair& p) { return isOneOf(p.tag, "3 c"); });
  if (count(0) == 1 && count(1) == 1 && !hasThirdCorner) {
    std::erase_if(pairs, [](const ColumnPair& p) { return p.rank() == 2; });
    sortBy(pairs, [](const ColumnPair& a, const ColumnPair& b) { return a.rank() < b.rank(); });
  } else {
    sortBy(pairs, [](const ColumnPair& a, const ColumnPair& b) { return a.tag < b.tag; });
  }
  return pairs;
}

Index firstTitled(const std::vector<std::string>& keys, std::string_view words) {
  while (!words.empty()) {
    const auto found = std::find(keys.begin(), keys.end(), takeWord(words));
    if (found != keys.end()) return static_cast<Index>(found - keys.begin());
  }
  return noIndex;
}

}  // namespace

std::optional<Columns> Columns::named(Row header) {
  std::vector<std::string> keys(header.size());
  std::transform(header.begin(), header.end(), keys.begin(), titleKey);
  Columns columns;
  columns.id = firstTitled(keys, "id vertex node point index no nr");
  columns.name = firstTitled(keys, "name label title bezeichnung nom nombre");
  if (const Index wkt = firstTitled(keys, "wkt ewkt geometry geom thegeom wktgeom stastext"); wkt != noIndex) {
    columns.kind = Kind::geometries;
    columns.used = {wkt};
    return columns;
  }
  const std::vector<ColumnPair> pairs = chosenPairs(keys);
  if (pairs.empty()) {
    columns.kind = Kind::edges;
    columns.used = {firstTitled(keys, "from source start u v1 node1 vertex1"),
                    firstTitled(keys, "to target end v v2 node2 vertex2")};
    return columns.used[0] != noIndex && columns.used[1] != noIndex ? std::optional(columns) : std::nullopt;
  }
  for (const ColumnPair& pair : pairs)
    columns.used.insert(columns.used.end(), pair.columns.begin(), pair.columns.end());
  columns.isGeographic = pairs[0].isGeographic;
  if (pairs.size() == 1) return columns;
  columns.kind = Kind::segments;
  columns.endIsOffset = pairs[0].tag.empty() && pairs[1].tag == "d";
  if (!(pairs[0].rank() == 0 && pairs[1].rank() == 1) && !(pairs[0].tag == "0" && pairs[1].tag == "1")) {
    const auto title = [&](std::size_t i) { return shortened(header[columns.used[i]], 24); };
    columns.assumption = concat("took each row as a segment from (", title(0), ", ", title(1),
                                columns.endIsOffset ? ") along (" : ") to (", title(2), ", ", title(3), ")");
  }
  return columns;
}

std::optional<Columns> Columns::guessed(Row first, bool isNumbered) {
  Columns columns;
  std::vector<Index>& used = columns.used;
  for (Index column = 0; column < first.size(); ++column) {
    if (Numeral(first[column]).isNumber()) {
      used.push_back(column);
    } else if (columns.name == noIndex && !first[column].empty()) {
      columns.name = column;
    }
  }
  if (used.size() < 2 || used.size() > 7) return std::nullopt;
  if (isNumbered && used.size() % 2 == 1) {
    columns.id = used[0];
    used.erase(used.begin());
  }
  if (used.size() == 7) return std::nullopt;
  const std::string_view meaning = std::array{"x, y", "x, y, height", "x1, y1, x2, y2", "x1, y1, x2, y2, weight",
                                              "x1, y1, z1, x2, y2, z2"}[used.size() - 2];
  columns.assumption = concat("took the numbers of each row as ", columns.id == noIndex ? "" : "id, ", meaning);
  if (used.size() == 6) used.erase(used.begin() + 2);
  columns.kind = used.size() < 4 ? Kind::points : Kind::segments;
  used.resize(used.size() < 4 ? 2 : 4);
  return columns;
}

}  // namespace dcel
