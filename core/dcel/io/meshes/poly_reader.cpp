#include "dcel/algorithms/triangulation.hpp"
#include "dcel/geometry/box_tree.hpp"
#include "dcel/io/meshes/mesh_readers.hpp"

namespace dcel {
namespace {

/// The bounded faces that hold these points become gaps.
void markHoles(std::span<const Point> holes, Subdivision& s) {
  std::vector<BoxTree::Item> items;
  items.reserve(holes.size());
  for (Index i = 0; i < holes.size(); ++i) items.push_back({Box::around(holes[i], 0), 0, i});
  const BoxTree tree(std::move(items));
  const LabelId gap = s.addLabel({{}, {}, true});
  Triangulator triangulator;
  for (const Face f : s.faces()) {
    if (!s.outer(f)) continue;
    for (const Triangle& t : triangulator(s, f)) {
      const std::array p{s.point(t[0]), s.point(t[1]), s.point(t[2])};
      Box box = Box::spanning(p[0], p[1]);
      box.add(p[2]);
      const auto isOutside = [&](Index i) {
        const Point hole = flushedToZero(holes[i]);
        return orientation(p[0], p[1], hole) < 0 || orientation(p[1], p[2], hole) < 0 ||
               orientation(p[2], p[0], hole) < 0;
      };
      if (!tree.search(box, 0, isOutside)) s.setLabel(f, gap);
    }
  }
}

class PolyReader {
 public:
  explicit PolyReader(const Source& source) : source_(source) {}

  Drawing read() && {
    readVertices();
    if (lines_.next()) readSegments();
    if (lines_.next()) readHoles();
    if (lines_.next()) {
      for (Index left = sectionSize("the number of regions"); left > 0; --left) lines_.require(3, "a region");
    }
    if (lines_.next()) source_.fail(words_[0], "The file goes on after its last section.");
    return std::move(drawing_);
  }

 private:
  Index sectionSize(const char* what) const {
    if (words_.size() > 2)
      source_.fail(words_[0], concat("Expected ", what, ", but this line has ", words_.size(),
                                     " values. Is a count above too low?"));
    return source_.whole(words_[0], what);
  }

  void readVertices() {
    lines_.require(1, "the number of vertices");
    const Index count = source_.whole(words_[0], "the number of vertices");
    if (words_.size() > 1 && source_.whole(words_[1], "the dimension 2") != 2)
      source_.failExpecting(words_[1], "the dimension 2");
    if (count == 0 && lines_.next() && words_[0] != "0")
      source_.fail(words_[0],
                   "The vertices of this .poly file are in a .node file. Paste that in place of its first line.",
                   "unsupported");
    for (Index v = 0; v < count; ++v) {
      lines_.require(3, "a vertex: its number, x and y");
      const Index number = source_.whole(words_[0], "the number of a vertex");
      if (v == 0) base_ = std::min<Index>(number, 1);
      if (number != base_ + v) source_.failExpecting(words_[0], concat("vertex number ", base_ + v));
      drawing_.graph.addPoint({source_.coordinate(words_[1]), source_.coordinate(words_[2])});
    }
  }

  Index readEnd(std::string_view word) const {
    const Index v = source_.whole(word, "the number of a vertex") - base_;
    if (v >= drawing_.graph.points.size())
      source_.fail(word, concat("There is no vertex ", word, ": the file has ", drawing_.graph.points.size(),
                                ", counted from ", base_, "."));
    return v;
  }

  void readSegments() {
    for (Index left = sectionSize("the number of segments"); left > 0; --left) {
      lines_.require(3, "a segment: its number and its two ends");
      drawing_.graph.edges.push_back({readEnd(words_[1]), readEnd(words_[2])});
    }
  }

  void readHoles() {
    std::vector<Point> holes;
    for (Index left = sectionSize("the number of holes"); left > 0; --left) {
      lines_.require(3, "a hole: its number, x and y");
      holes.push_back({source_.coordinate(words_[1]), source_.coordinate(words_[2])});
    }
    if (!holes.empty())
      drawing_.afterBuilding = [holes](std::span<const Piece>, Subdivision& s) { markHoles(holes, s); };
  }

  const Source& source_;
  WordLines lines_{source_};
  const std::vector<std::string_view>& words_ = lines_.words;
  Drawing drawing_;
  Index base_ = 0;
};

}  // namespace

bool isPoly(const Source& source, bool isNamedSo) {
  WordLines lines(source);
  const std::vector<std::string_view>& words = lines.words;
  const auto isWhole = [](std::string_view word) { return std::all_of(word.begin(), word.end(), isDigit); };
  if (!lines.next() || words.size() < 2 || words.size() > 4 || words[1] != "2" ||
      !std::all_of(words.begin(), words.end(), isWhole))
    return false;
  const std::size_t width = words.size();
  const double count = parseNumber(words[0]).value_or(0);
  if (!lines.next()) return isNamedSo;
  if (count == 0) return words.size() <= 2 && (isNamedSo || width == 4);
  if (words.size() < 3 || !isOneOf(words[0], "0 1")) return false;
  if (isNamedSo || words.size() != width) return isNamedSo || width == 4;
  // Four numbers on every line are segments.
  while (lines.next() && words.size() == width) {
  }
  return words.size() == 2 && isWhole(words[0]) && isOneOf(words[1], "0 1");
}

Drawing readPoly(const Source& source) { return PolyReader(source).read(); }

}  // namespace dcel
