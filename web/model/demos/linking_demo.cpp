#include <numbers>

#include "dcel/topology/measures.hpp"
#include "model/demos/demo.hpp"

namespace dcel::model {
namespace {

/// How a DCEL is made from a list of edges.
class LinkingDemo final : public Demo {
 public:
  explicit LinkingDemo(const Scene& shown) : Demo(shown) {
    if (isSmall()) plan();
    steps_.push_back({Act::done});
  }

  std::size_t buildSteps() const override { return steps_.size(); }
  std::size_t querySteps() const override { return 0; }
  void ask(Point /*p*/) override {}
  Box bounds() const override { return scene.bounds().grown(scene.bounds().extent() / 25); }
  bool showsFaces(std::size_t step) const override { return steps_[step].act == Act::done; }

  std::string explain(std::size_t step, const Notation& n) const override {
    const auto [act, v, turn, entry] = steps_[step];
    switch (act) {
      case Act::list:
        return concat("The input is a list of ", counted(s.edgeCount(), "edge", "edges"), ", each with its two ends.");
      case Act::pair: return "Each edge becomes two half-edges, which are twins. Nothing else is linked yet.";
      case Act::sort: {
        std::string order;
        for (const Halfedge h : fan(v, n)) order += concat(order.empty() ? "" : ", ", n.name(h));
        return concat("Sort the half-edges that leave ", n.shown(v), " ", sense(n), ": ", shortened(order, 80), ".");
      }
      case Act::link: {
        const Halfedge out = fan(v, n)[turn];
        const Halfedge in = Subdivision::twin(out);
        return concat(n.name(in), " arrives along ", n.name(out), ", so its ", n.name(Pointer::next), " is ",
                      n.name(n.next(in)), n.next(in) == out ? ", the only way on." : ", the one after that.");
      }
      case Act::trace:
        return concat("The cycle of ", n.name(n.stored(entry)), " is ",
                      entry == s.outer(s.face(entry)) ? "the outer boundary of " : "turned the other way: a hole in ",
                      n.name(s.face(entry)), ".");
      default:
        return isSmall() ? concat("Done: ", counted(s.faceCount(), "face", "faces"),
                                  ". The sorting took O(n log n), and the linking O(n).")
                         : concat("The steps are shown for graphs of up to ", mostRecords, " edges.");
    }
  }

  Listing listing(std::size_t step) const override {
    constexpr std::array<std::size_t, 6> lineOf{0, 0, 2, 4, 6, 7};
    return {{{0, "make two twins of each edge"},
             {0, "for each vertex v:"},
             {1, "sort the half-edges leaving v by angle"},
             {1, "for each h, and the one g after it:"},
             {2, "link twin(h) to g"},
             {0, "for each cycle that this makes:"},
             {1, "give it a face, or find the face round it"},
             {0, "done"}},
            lineOf[static_cast<std::size_t>(steps_[step].act)]};
  }

  void draw(Easel& easel, const Moment& moment) const override {
    const auto [act, v, turn, entry] = steps_[moment.step];
    const Theme& theme = easel.theme;
    if (!isSmall()) return;
    if (act != Act::done) easel.veil();
    for (const Edge e : s.edges()) easel.line(s.stretch(firstHalf(e)), 1.6, theme.ink);
    for (const Vertex w : s.vertices()) {
      if (!s.isInfinite(w)) easel.dot(s.point(w), w == v ? 5.5 : 3.5, w == v ? theme.trail : theme.ink);
    }
    if (act == Act::list) return;
    for (const Halfedge h : s.halfedges()) easel.arrow(h, 1.1, theme.arrow);
    for (const Step& earlier : std::span(steps_).first(moment.step + 1)) {
      if (earlier.act == Act::link) join(easel, Subdivision::twin(fan(earlier.v, moment.n)[earlier.turn]), moment.n);
    }
    if (act == Act::sort) drawFan(easel, v, moment.n);
    if (act == Act::link) {
      const Halfedge in = Subdivision::twin(fan(v, moment.n)[turn]);
      easel.arrow(in, 3, theme.ink, moment.n.name(in));
      easel.arrow(moment.n.next(in), 3, theme.next,
                  concat(moment.n.name(Pointer::next), " ", moment.n.name(moment.n.next(in))));
    }
    if (act != Act::trace) return;
    for (const Halfedge h : s.cycle(entry))
      easel.arrow(moment.n.stored(h), 3, theme.trail, h == entry ? moment.n.name(moment.n.stored(h)) : "");
  }

 private:
  enum class Act : std::uint8_t { list, pair, sort, link, trace, done };
  struct Step {
    Act act;
    Vertex v = {};
    Index turn = 0;
    Halfedge entry = {};
  };

  void plan() {
    steps_ = {{Act::list}, {Act::pair}};
    for (const Vertex v : s.vertices()) {
      if (s.halfedge(v)) steps_.push_back({Act::sort, v});
      for (Index turn = 0; turn < degree(s, v); ++turn) steps_.push_back({Act::link, v, turn});
    }
    for (const Face f : s.faces()) {
      if (s.outer(f)) steps_.push_back({.act = Act::trace, .entry = s.outer(f)});
    }
    for (const Face f : s.faces()) {
      for (const Halfedge hole : s.holes(f)) steps_.push_back({.act = Act::trace, .entry = hole});
    }
  }

  bool isClockwise(const Notation& n) const { return n.convention.hasFaceOnRight == scene.loaded()->yPointsDown; }
  const char* sense(const Notation& n) const { return isClockwise(n) ? "clockwise" : "counter-clockwise"; }

  std::vector<Halfedge> fan(Vertex v, const Notation& n) const {
    return collect(Orbit(s.halfedge(v), [&](Halfedge h) { return n.next(Subdivision::twin(h)); }));
  }

  void drawFan(Easel& easel, Vertex v, const Notation& n) const {
    for (Index place = 0; const Halfedge h : fan(v, n))
      easel.arrow(h, 3, easel.theme.trail, concat(++place, ": ", n.name(h)));
    if (s.isInfinite(v) || !easel.window.contains(s.point(v))) return;
    const Point centre = easel.toScreen(s.point(v));
    const Point first = s.stretch(s.halfedge(v)).direction();
    const double start = std::atan2(scene.loaded()->yPointsDown ? first.y : -first.y, first.x);
    std::vector<Point> arc;
    for (int i = 0; i <= 36; ++i) {
      const double angle = start + (isClockwise(n) ? i : -i) * std::numbers::pi / 20;
      arc.push_back(centre + Point{std::cos(angle), std::sin(angle)} * 24);
    }
    easel.figure.strokes.push_back({std::move(arc), 1.4, 8, easel.theme.trail, 0.8});
  }

  /// Round the corner, from the head of `h` to the tail of its next.
  void join(Easel& easel, Halfedge h, const Notation& n) const {
    const std::vector<Point> in = easel.arrowOf(h);
    const std::vector<Point> out = easel.arrowOf(n.next(h));
    if (in.size() < 2 || out.size() < 2 || s.isInfinite(s.target(h)) || !easel.window.contains(s.point(s.target(h))))
      return;
    const double gap = distance(in.back(), out.front());
    const Point headingIn = normalized(in.back() - in[in.size() - 2]);
    const Point headingOut = normalized(out[1] - out[0]);
    const Point bend = lerp(in.back(), out.front(), 0.5) + (headingIn - headingOut) * std::min(0.2 * gap + 6, 14.0);
    std::vector<Point> way;
    for (int i = 0; i <= 10; ++i)
      way.push_back(lerp(lerp(in.back(), bend, i / 10.0), lerp(bend, out.front(), i / 10.0), i / 10.0));
    easel.figure.strokes.push_back({std::move(way), 2, 0, easel.theme.next});
  }

  std::vector<Step> steps_;
};

}  // namespace

std::unique_ptr<Demo> demoOfLinking(const Scene& scene) { return std::make_unique<LinkingDemo>(scene); }

}  // namespace dcel::model
