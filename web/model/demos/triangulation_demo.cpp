#include <map>
#include <set>

#include "model/demos/demo.hpp"

namespace dcel::model {
namespace {

using CornerKind = MonotonePieces::Kind;
using Diagonal = std::pair<Vertex, Vertex>;

struct KindWords {
  std::string_view name;
  std::string_view reason;
};

/// In the order of the kinds.
constexpr std::array<KindWords, 7> kindWords{{
    {"end", "is an end vertex: both edges come from above, and a piece ends."},
    {"merge", "is a merge vertex: two stretches of the face meet, so it will need a diagonal downward."},
    {"regular", "is a regular vertex on the left side of a piece."},
    {"regular", "is a regular vertex on the right side of a piece."},
    {"split", "is a split vertex: it parts the face below it, so it needs a diagonal upward."},
    {"start", "is a start vertex: both edges go down, and a piece begins."},
    {"lone", "has no edge, so it needs a diagonal upward and one downward."},
}};

/// What the triangulator did in one face.
struct FaceStory {
  struct Stop {
    Vertex vertex;
    CornerKind kind;
    std::vector<Vertex> joined;
  };

  Face face;
  std::vector<Stop> stops;
  std::vector<Triangle> triangles;
  std::vector<Index> pieceOf;     // By triangle.
  std::vector<Diagonal> fillers;  // The diagonals inside the pieces.
  Index pieces = 0;

  /// Those of the sweep, one that shows the pieces, and one for each filler.
  std::size_t steps() const { return stops.size() + 1 + fillers.size(); }

  FaceStory(const Subdivision& s, Face f) : face(f) {
    Triangulator triangulator;
    const std::span<const Triangle> made = triangulator(s, f);
    triangles.assign(made.begin(), made.end());
    if (triangles.size() == 1) return;
    const std::span<const Corner> corners = triangulator.corners();
    const MonotonePieces& cut = triangulator.pieces();
    std::set<Diagonal> known;
    const auto isNew = [&](Vertex a, Vertex b) { return known.insert(std::minmax(a, b)).second; };
    for (const Corner& corner : corners) isNew(corner.vertex, corners[corner.next].vertex);
    std::map<Index, std::vector<Vertex>> joinedAt;
    for (; pieces < cut.size(); ++pieces) {
      const std::span<const ChainLink> piece = cut[pieces];
      pieceOf.insert(pieceOf.end(), piece.size() - 2, pieces);
      std::array<Vertex, 2> above{corners[piece[0].corner].vertex, corners[piece[0].corner].vertex};
      for (const ChainLink& link : piece.subspan(1)) {
        for (const Side side : {Side::left, Side::right}) {
          if (side != link.side && &link != &piece.back()) continue;
          const Vertex upper = std::exchange(above[static_cast<std::size_t>(side)], corners[link.corner].vertex);
          if (isNew(upper, corners[link.corner].vertex)) joinedAt[link.corner].push_back(upper);
        }
      }
    }
    for (const Index corner : cut.order())
      stops.push_back({corners[corner].vertex, cut.kind(corner), joinedAt[corner]});
    for (std::size_t i = 0; i < 3 * triangles.size(); ++i) {
      const Diagonal side{triangles[i / 3][i % 3], triangles[i / 3][(i + 1) % 3]};
      if (isNew(side.first, side.second)) fillers.push_back(side);
    }
  }
};

/// Step 0 is the graph, and the last all its triangles. A small graph has the story of each face between them.
class TriangulationDemo final : public Demo {
 public:
  explicit TriangulationDemo(const Scene& shown) : Demo(shown) {
    for (const Face f : s.faces()) {
      triangles_ += scene.triangles(f).size();
      if (!isSmall() || scene.triangles(f).size() < 2) continue;
      starts_.push_back(starts_.back() + stories_.emplace_back(s, f).steps());
    }
  }

  std::size_t buildSteps() const override { return starts_.back() + 1; }
  std::size_t querySteps() const override { return 0; }
  void ask(Point) override {}

  std::string explain(std::size_t step, const Notation& n) const override {
    if (step == 0)
      return "Each bounded face is cut into pieces that any level line crosses only once, and these into triangles.";
    const auto [story, part] = positionOf(step);
    if (story == nullptr)
      return concat("The bounded faces make ", counted(triangles_, "triangle. ", "triangles. "),
                    isSmall() ? (stories_.empty() ? "" : "Press play to watch the sweep.")
                              : "This graph is too large to show each step.");
    if (part < story->stops.size()) {
      const FaceStory::Stop& stop = story->stops[part];
      std::string text = concat("In ", n.name(story->face), ", ", n.name(stop.vertex), " ",
                                kindWords[static_cast<std::size_t>(stop.kind)].reason);
      for (const Vertex& v : stop.joined)
        text += concat(&v == stop.joined.data() ? " A diagonal joins it to " : " Another joins it to ", n.name(v), ".");
      return text;
    }
    if (part == story->stops.size())
      return concat("The sweep has left ", n.name(story->face), " in ",
                    counted(story->pieces, "y-monotone piece.", "y-monotone pieces."));
    const auto [a, b] = story->fillers[part - story->stops.size() - 1];
    return concat(n.name(a), " and ", n.name(b),
                  " see each other inside their piece, so a diagonal cuts off a triangle.");
  }

  Listing listing(std::size_t step) const override {
    const auto [story, part] = positionOf(step);
    std::size_t active = step == 0 ? 0 : noIndex;
    if (story != nullptr)
      active = part < story->stops.size() ? (story->stops[part].joined.empty() ? 1 : 2)
                                          : (part == story->stops.size() ? 3 : 4);
    return {{{0, "for each bounded face:"},
             {1, "for each vertex v, from the top down:"},
             {2, "if v splits, or a merge vertex waits: join v to the last one above"},
             {1, "for each monotone piece:"},
             {2, "go down it, and cut off what v sees"}},
            active};
  }

  void draw(Easel& easel, const Moment& moment) const override {
    if (moment.step == 0) return;
    if (!isSmall()) return drawTrianglesInView(easel);
    for (std::size_t i = 0; i < stories_.size() && starts_[i] <= moment.step; ++i)
      drawStory(easel, stories_[i], moment.step - starts_[i]);
  }

 private:
  /// No story at the first and the last step.
  std::pair<const FaceStory*, std::size_t> positionOf(std::size_t step) const {
    const auto later =
        static_cast<std::size_t>(std::upper_bound(starts_.begin(), starts_.end(), step) - starts_.begin());
    if (later == 0 || later == starts_.size()) return {nullptr, 0};
    return {&stories_[later - 1], step - starts_[later - 1]};
  }

  std::vector<Point> cornersOf(const Triangle& t) const { return {s.point(t[0]), s.point(t[1]), s.point(t[2])}; }

  void drawTrianglesInView(Easel& easel) const {
    constexpr std::size_t mostStrokes = 15'000;
    scene.tree(Layer::faces).search(easel.window, easel.window.extent() / 100, [&](Index f) {
      for (const Triangle& t : scene.triangles(Face(f))) {
        if (easel.figure.strokes.size() < mostStrokes) easel.outline(cornersOf(t), 0.7, easel.theme.prev, 0.5);
      }
      return easel.figure.strokes.size() < mostStrokes;
    });
  }

  void drawStory(Easel& easel, const FaceStory& story, std::size_t part) const {
    const Theme& theme = easel.theme;
    const bool isCurrent = part < story.steps();
    const auto diagonal = [&](Vertex a, Vertex b, Rgb colour, bool isLatest) {
      easel.line({{s.point(a)}, {s.point(b)}}, isLatest ? 3.4 : 1.5, colour);
    };
    if (isCurrent && part >= story.stops.size()) {
      for (std::size_t t = 0; t < story.triangles.size(); ++t)
        easel.fill(cornersOf(story.triangles[t]),
                   theme.faces[(scene.colour(story.face) + story.pieceOf[t] * 5 + 5) % paletteSize], 1);
      s.forEachHalfedgeOf(story.face, [&](Halfedge h) { easel.line(s.stretch(h), 1.8, theme.ink); });
      for (const FaceStory::Stop& stop : story.stops) easel.dot(s.point(stop.vertex), 4, theme.ink);
    }
    for (std::size_t i = std::min(part + 1, story.stops.size()); i-- > 0;) {
      const auto& [v, kind, joined] = story.stops[i];
      for (const Vertex upper : joined) diagonal(v, upper, theme.next, i == part);
      const bool needsDiagonal = kind == CornerKind::split || kind == CornerKind::merge || kind == CornerKind::lone;
      if (part >= story.stops.size()) continue;
      easel.dot(s.point(v), i == part ? 7 : 4.5, i == part ? theme.trail : (needsDiagonal ? theme.next : theme.ink));
      easel.tag(s.point(v), std::string(kindWords[static_cast<std::size_t>(kind)].name),
                i == part ? theme.trail : (needsDiagonal ? theme.next : theme.muted));
    }
    if (part < story.stops.size())
      easel.line(Stretch::line(s.point(story.stops[part].vertex), {1, 0}), 1.6, theme.trail, 1, true);
    for (std::size_t i = 0; i < story.fillers.size() && story.stops.size() + 1 + i <= part; ++i)
      diagonal(story.fillers[i].first, story.fillers[i].second, theme.prev, story.stops.size() + 1 + i == part);
  }

  std::vector<FaceStory> stories_;
  std::vector<std::size_t> starts_{1};  // The first step of each story, and then the last step.
  std::size_t triangles_ = 0;
};

}  // namespace

std::unique_ptr<Demo> demoOfTriangulation(const Scene& scene) { return std::make_unique<TriangulationDemo>(scene); }

}  // namespace dcel::model
