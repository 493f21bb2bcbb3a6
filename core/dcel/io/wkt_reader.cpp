#include "dcel/io/wkt_reader.hpp"

#include <algorithm>
#include <array>

namespace dcel {
namespace {

constexpr std::string_view straightTypes =
    "point linestring linearring polygon triangle multipoint multilinestring multipolygon tin polyhedralsurface "
    "geometrycollection";
constexpr std::string_view curvedTypes = "circularstring compoundcurve curvepolygon multicurve multisurface";

std::string_view lettersAt(std::string_view text) {
  return text.substr(0, static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), isLetter) - text.begin()));
}

/// In lower case, and without the Z or M that EWKT joins to it. Empty for any other word.
std::string geometryType(std::string_view word) {
  std::string type = keyOf(word);
  for (const std::string_view suffix : {"", "zm", "z", "m"}) {
    if (!type.ends_with(suffix)) continue;
    std::string stem = type.substr(0, type.size() - suffix.size());
    if (isOneOf(stem, straightTypes) || isOneOf(stem, curvedTypes)) return stem;
  }
  return {};
}

/// Without what stands between the geometries of a list: quotes, separators and comments.
std::string_view atGeometry(std::string_view text) {
  while (true) {
    text = withoutLeadingSpace(text);
    if (text.starts_with('#') || text.starts_with("--")) {
      takeLine(text);
    } else if (!text.empty() && std::string_view(",;\"'").find(text[0]) != std::string_view::npos) {
      text.remove_prefix(1);
    } else {
      return text;
    }
  }
}

class WktReader {
 public:
  WktReader(const Source& source, std::string_view part, FeatureSketch& sketch)
      : source_(source), rest_(part), sketch_(sketch) {}

  bool hasMore() {
    rest_ = atGeometry(rest_);
    return !rest_.empty();
  }

  // The limit on nesting bounds the recursion.
  void readGeometry(std::size_t depth = 1) {
    if (depth > limits::nesting)
      source_.fail(rest_, concat("Collections are nested deeper than the limit of ", limits::nesting, "."), "limit");
    if (takeKeyword("srid")) readReferenceSystem();
    rest_ = withoutLeadingSpace(rest_);
    const std::string_view word = lettersAt(rest_);
    const std::string type = geometryType(word);
    if (type.empty()) failExpecting("a type of geometry such as POLYGON");
    if (isOneOf(type, curvedTypes))
      source_.fail(word, concat("A ", word, " can have arcs, and edges are straight. Linearise it first."),
                   "unsupported");
    rest_.remove_prefix(word.size());
    for (const char* dimensions : {"zm", "z", "m"}) takeKeyword(dimensions);

    if (type == "geometrycollection") return readList([&] { readGeometry(depth + 1); });
    if (type == "point") return readPoint();
    if (type == "multipoint")
      return readList([&] { startsNumber() ? sketch_.addVertex(readPosition()) : readPoint(); });
    if (type.starts_with("line")) return readPath(false);
    if (type == "multilinestring") return readList([&] { readPath(false); });
    if (type == "polygon" || type == "triangle") return readPolygon();
    readList([&] { readPolygon(); });
  }

 private:
  [[noreturn]] void failExpecting(std::string_view what) {
    if (rest_.empty()) source_.fail(rest_, "The text ends before its brackets close. Is the file cut short?", "syntax");
    const std::string_view word = takeWord(rest_);
    source_.fail(word, concat("Expected ", what, ", but found \"", shortened(word, 24), "\"."), "syntax");
  }

  bool take(char token) {
    rest_ = withoutLeadingSpace(rest_);
    const bool isThere = rest_.starts_with(token);
    if (isThere) rest_.remove_prefix(1);
    return isThere;
  }

  bool takeKeyword(std::string_view keyword) {
    rest_ = withoutLeadingSpace(rest_);
    const bool isThere = keyOf(lettersAt(rest_)) == keyword;
    if (isThere) rest_.remove_prefix(keyword.size());
    return isThere;
  }

  std::string_view takeNumeral() {
    std::size_t length = 0;
    while (length < rest_.size() && std::string_view(",();").find(rest_[length]) == std::string_view::npos &&
           spaceLength(rest_.substr(length)) == 0)
      ++length;
    const std::string_view word = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return word;
  }

  bool startsNumber() {
    rest_ = withoutLeadingSpace(rest_);
    return !rest_.empty() && std::string_view(",();Ee").find(rest_[0]) == std::string_view::npos;
  }

  void readReferenceSystem() {
    if (!take('=') || !startsNumber()) failExpecting("SRID=number;");
    if (!isOneOf(takeNumeral(), "0 4326 4258 4269")) sketch_.mayBeGeographic = false;
    if (!take(';')) failExpecting("a semicolon");
  }

  template <class Read>
  void readList(Read readItem) {
    if (takeKeyword("empty")) return;
    if (!take('(')) failExpecting("a bracket or EMPTY");
    do {
      readItem();
    } while (take(','));
    if (!take(')')) failExpecting("a comma or a closing bracket");
  }

  /// Heights and measures are passed over.
  Point readPosition() {
    progress_.report(static_cast<std::size_t>(rest_.data() - source_.text.data()));
    std::array<double, 2> values{};
    for (double& value : values) {
      if (!startsNumber()) failExpecting("a position: x and y with a space between, and decimal points");
      value = source_.coordinate(takeNumeral());
    }
    std::size_t extras = 0;
    for (; extras < 2 && startsNumber(); ++extras) {
      const std::string_view word = takeNumeral();
      if (keyOf(word) != "nan") source_.coordinate(word);
    }
    extras_.push_back(extras);
    return {values[0], values[1]};
  }

  void readPoint() {
    readList([&] { sketch_.addVertex(readPosition()); });
  }

  void readPath(bool isRing) {
    std::vector<Point> points;
    extras_.clear();
    readList([&] {
      const std::string_view start = withoutLeadingSpace(rest_);
      points.push_back(readPosition());
      if (extras_.back() != extras_.front())
        source_.fail(start,
                     concat("This position has ", 2 + extras_.back(), " numbers, and the first of its line ",
                            2 + extras_.front(), ". Is a comma missing?"),
                     "syntax");
    });
    if (!points.empty()) sketch_.addRoute(std::array{sketch_.addChain(points)}, isRing);
  }

  void readPolygon() {
    sketch_.openPolygon();
    readList([&] { readPath(true); });
  }

  const Source& source_;
  std::string_view rest_;
  FeatureSketch& sketch_;
  std::vector<std::size_t> extras_;  // How many numbers follow y, for each position of a path.
  Progress progress_{Phase::reading, source_.text.size()};
};

}  // namespace

bool isWkt(std::string_view text) {
  text = atGeometry(text);
  const std::string_view word = lettersAt(text);
  text = withoutLeadingSpace(text.substr(word.size()));
  if (keyOf(word) == "srid") return text.starts_with('=');
  return !geometryType(word).empty() && (text.starts_with('(') || isOneOf(keyOf(lettersAt(text)), "empty z m zm"));
}

Drawing readWkt(const Source& source) {
  FeatureSketch sketch;
  for (WktReader reader(source, source.text, sketch); reader.hasMore();) {
    sketch.openFeature({});
    reader.readGeometry();
  }
  return sketch.finish();
}

void readWkt(const Source& source, std::string_view part, FeatureSketch& sketch) {
  for (WktReader reader(source, part, sketch); reader.hasMore();) reader.readGeometry();
}

}  // namespace dcel
