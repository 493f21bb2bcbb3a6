#include <set>

#include "model/demos/dag_diagram.hpp"

namespace dcel::model {
namespace {

/// Of the part within the window's width. Far up or down it is cut off, which keeps it convex.
std::vector<Point> cornersOfLeaf(const TrapezoidalMap& map, Index leaf, const Box& window) {
  const TrapezoidalMap::Trapezoid& t = map.trapezoidAt(leaf);
  const Box wide = window.grown(window.extent());
  const auto xOf = [&](Index end, double open) {
    const Place at = end == noIndex ? Place{{}, {open, 0}} : map.place(end);
    return std::clamp(at.toward.x == 0 ? at.at.x : at.toward.x * Box::infinity, wide.min.x, wide.max.x);
  };
  const std::array xs{xOf(t.left, -1), xOf(t.right, 1)};
  const auto yOf = [&](Index segment, double x) {
    const Stretch edge = map.stretch(segment);
    return edge.from.at.y +
           (edge.direction().x == 0 ? 0 : (x - edge.from.at.x) * edge.direction().y / edge.direction().x);
  };
  Box heights = wide;
  for (const Index segment : {t.top, t.bottom}) {
    for (std::size_t i = 0; i < 2 && segment != noIndex; ++i) heights.add(Point{0, yOf(segment, xs[i])});
  }
  const auto corner = [&](Index segment, double x, double open) {
    return Point{x, segment == noIndex ? open : yOf(segment, x)};
  };
  return {corner(t.bottom, xs[0], heights.min.y), corner(t.bottom, xs[1], heights.min.y),
          corner(t.top, xs[1], heights.max.y), corner(t.top, xs[0], heights.max.y)};
}

std::vector<Index> pathIn(const TrapezoidalMap& map, Point p) {
  std::vector<Index> path;
  const Index leaf = map.search(p, [&](Index node) { path.push_back(node); });
  path.push_back(leaf);
  return path;
}

/// Step 0 is the empty plane. Each record then has two steps: what it destroys, and what it creates. The query has one
/// for each node on its path.
class TrapezoidDemo final : public Demo {
 public:
  TrapezoidDemo(const Scene& shown, const TrapezoidalMap& map, Index seed) : Demo(shown), whole_(map) {
    if (!isSmall()) return;
    const Region order = TrapezoidalMap::shuffled(s, seed);
    for (const Edge e : order.edges) records_.push_back({.edge = e});
    for (const Vertex v : order.vertices) records_.push_back({.vertex = v});
    stages_.reserve(records_.size() + 1);
    stages_.emplace_back(s);
    for (const Location& record : records_) {
      TrapezoidalMap& stage = stages_.emplace_back(stages_.back());
      record.edge ? stage.insert(record.edge) : stage.insert(record.vertex);
    }
  }

  std::size_t buildSteps() const override { return 2 * records_.size() + 1; }
  std::size_t querySteps() const override { return path_.size(); }
  bool hasDiagram() const override { return true; }

  void ask(Point p) override {
    query_ = p;
    path_ = pathIn(whole_, p);
  }

  std::string explain(std::size_t step, const Notation& n) const override {
    if (step >= buildSteps()) return explainQuery(step - buildSteps(), n);
    if (!isSmall())
      return concat("The map has ", grouped(whole_.trapezoidCount()),
                    " trapezoids, too many to show how it was built.");
    if (step == 0)
      return "At first the whole plane is one trapezoid, and the DAG one leaf. The edges come in random order.";
    const Location& record = records_[(step - 1) / 2];
    const std::string name = record.edge ? n.name(rightwardHalf(s, record.edge)) : n.name(record.vertex);
    if (step % 2 == 1)
      return concat(name, record.edge ? " runs through " : " lies in ",
                    counted(doomedAt(step).size(), "trapezoid, which it destroys.", "trapezoids, which it destroys."));
    const TrapezoidalMap& map = mapAt(step);
    const std::size_t created = map.trapezoidCount() + doomedAt(step - 1).size() - mapAt(step - 1).trapezoidCount();
    return concat(name, " and the walls at its ", record.edge ? "ends" : "point", " make ", created,
                  " new trapezoids. Each old leaf becomes the tests that tell them apart.");
  }

  Listing listing(std::size_t step) const override {
    if (step < buildSteps()) {
      return {{{0, "for each edge e, in random order:"},
               {1, "find its left end by the DAG"},
               {1, "follow e through the trapezoids"},
               {1, "cut them along e, and merge across the walls that it cuts off"},
               {1, "replace their leaves by tests"}},
              step == 0 ? 0 : (step % 2 == 1 ? 2U : 3U)};
    }
    const auto kind = whole_.nodes()[path_[step - buildSteps()]].kind;
    return {{{0, "node ← root"},
             {0, "while node is no leaf:"},
             {1, "at a vertex: go by left or right"},
             {1, "at an edge: go by below or above"},
             {0, "answer the face of the trapezoid"}},
            std::array{4U, 2U, 3U}[kind]};
  }

  void draw(Easel& easel, const Moment& moment) const override {
    const Theme& theme = easel.theme;
    const TrapezoidalMap& map = mapAt(moment.step);
    const DagMarks marks = marksAt(moment);
    const auto shade = [&](Index leaf, Rgb colour, double opacity) {
      const std::vector<Point> corners = cornersOfLeaf(map, leaf, easel.window);
      const std::optional<Point> middle = easel.fill(corners, colour, opacity);
      if (!isSmall()) easel.outline(corners, 1.5, colour);
      return middle;
    };
    if (isSmall()) drawMap(easel, map, moment.step);
    for (const Index leaf : marks.doomed) shade(leaf, theme.error, 0.25);
    for (Index node = marks.firstNew; node < map.nodes().size(); ++node) {
      if (isLeaf(map, node)) shade(node, theme.twin, 0.22);
    }
    if (moment.step > 0 && moment.step < buildSteps())
      markLocation(easel, s, records_[(moment.step - 1) / 2], moment.step % 2 == 1 ? theme.error : theme.twin);
    if (moment.step >= buildSteps()) {
      for (const Index leaf : leavesUnder(map, marks.path.back()))
        shade(leaf, theme.trail, isLeaf(map, marks.path.back()) ? 0.3 : 0.1);
      drawNode(easel, map, marks.path.back(), theme.trail, moment.n);
    }
    if (marks.pointedAt == noIndex) return;
    for (const Index leaf : leavesUnder(map, marks.pointedAt)) shade(leaf, theme.next, 0.2);
    drawNode(easel, map, marks.pointedAt, theme.next, moment.n);
  }

  Diagram diagram(const Box& box, const Moment& moment, const Theme& theme, const MeasureText& measure) const override {
    return drawDag(mapAt(moment.step), marksAt(moment), box, moment.n, theme, measure);
  }

 private:
  static bool isLeaf(const TrapezoidalMap& map, Index node) {
    return map.nodes()[node].kind == TrapezoidalMap::Node::leaf;
  }

  const TrapezoidalMap& mapAt(std::size_t step) const {
    return isSmall() && step < buildSteps() ? stages_[step / 2] : whole_;
  }

  /// Precondition: an odd step of the building.
  std::vector<Index> doomedAt(std::size_t step) const {
    std::vector<Index> leaves = indicesBelow(sizeOf(mapAt(step).nodes()));
    std::erase_if(leaves, [&](Index node) { return !isLeaf(mapAt(step), node) || isLeaf(mapAt(step + 1), node); });
    return leaves;
  }

  DagMarks marksAt(const Moment& moment) const {
    const auto [step, pointing, n] = moment;
    const TrapezoidalMap& map = mapAt(step);
    DagMarks marks{pathIn(map, query_)};
    if (step >= buildSteps()) marks.path.resize(step - buildSteps() + 1);
    if (step < buildSteps() && step % 2 == 1) marks.doomed = doomedAt(step);
    if (step < buildSteps() && step % 2 == 0 && step > 0) marks.firstNew = sizeOf(mapAt(step - 1).nodes());
    if (pointing.place) marks.pointedAt = pathIn(map, *pointing.place).back();
    if (pointing.item < map.nodes().size()) marks.pointedAt = pointing.item;
    return marks;
  }

  /// None if there are too many to draw.
  static std::vector<Index> leavesUnder(const TrapezoidalMap& map, Index top) {
    std::set<Index> seen{top};
    std::vector<Index> leaves;
    for (std::vector<Index> pending{top}; !pending.empty();) {
      const Index node = pending.back();
      pending.pop_back();
      if (isLeaf(map, node)) leaves.push_back(node);
      if (seen.size() > 1500) return {};
      for (const Index child : map.nodes()[node].children) {
        if (!isLeaf(map, node) && seen.insert(child).second) pending.push_back(child);
      }
    }
    return leaves;
  }

  void drawMap(Easel& easel, const TrapezoidalMap& map, std::size_t step) const {
    if (step + 1 < buildSteps()) easel.veil();
    for (Index node = 0; node < map.nodes().size(); ++node) {
      if (!isLeaf(map, node) || map.trapezoidAt(node).left == noIndex) continue;
      const std::vector<Point> corners = cornersOfLeaf(map, node, easel.window);
      easel.line({{corners[0]}, {corners[3]}}, 1, easel.theme.prev, 0.6);
    }
    for (std::size_t i = 0; i < step / 2 && step + 1 < buildSteps(); ++i) {
      if (records_[i].edge) easel.line(s.stretch(firstHalf(records_[i].edge)), 1.8, easel.theme.ink);
      if (records_[i].vertex) easel.dot(s.point(records_[i].vertex), 3.5, easel.theme.ink);
    }
  }

  static void drawNode(Easel& easel, const TrapezoidalMap& map, Index node, Rgb colour, const Notation& n) {
    const TrapezoidalMap::Node& own = map.nodes()[node];
    const std::string name = nameOfNode(map, node, n);
    if (own.kind == TrapezoidalMap::Node::leaf) {
      if (const std::optional<Point> middle = easel.fill(cornersOfLeaf(map, node, easel.window), colour, 0))
        easel.tagAt(*middle, name, colour);
    } else if (own.kind == TrapezoidalMap::Node::segment) {
      const Stretch edge = map.stretch(own.item);
      easel.line(edge, 4, colour);
      easel.tag(lerp(edge.from.at, edge.to.at, 0.5), name, colour);
    } else if (const Place at = map.place(own.item); !at.isFar()) {
      easel.line(Stretch::line(at.at, {0, 1}), 2, colour, 1, true);
      easel.dot(at.at, 6, colour);
    }
  }

  std::string explainQuery(std::size_t position, const Notation& n) const {
    const Index node = path_[position];
    const std::string name = nameOfNode(whole_, node, n);
    if (position + 1 == path_.size()) {
      return concat("After ", counted(position, "test", "tests"), " q reaches trapezoid ", name, ", and is ",
                    whereabouts(whole_.locate(query_, node, Horizon::ofSound(s)), n), ".");
    }
    const TrapezoidalMap::Node& test = whole_.nodes()[node];
    const bool passes = test.children[1] == path_[position + 1];
    if (test.kind == TrapezoidalMap::Node::segment)
      return concat("q is ", passes ? "not below " : "below ", name, ", so go ", passes ? "right." : "left.");
    const Place at = whole_.place(test.item);
    if (at.isFar())
      return concat("This node tests the far end of an unbounded edge, which lies to the ",
                    passes ? "left, so go right." : "right, so go left.");
    if (at.at.x == query_.x)
      return concat("q has the x of ", name, ", so their heights decide: go ", passes ? "right." : "left.");
    return concat("q is ", passes ? "right of " : "left of ", name, ", so go ", passes ? "right." : "left.");
  }

  const TrapezoidalMap& whole_;
  std::vector<Location> records_;
  std::vector<TrapezoidalMap> stages_;  // With none of the records, with the first, and so on.
  Point query_;
  std::vector<Index> path_;
};

}  // namespace

std::unique_ptr<Demo> demoOfTrapezoids(const Scene& scene, const TrapezoidalMap& map, Index seed) {
  return std::make_unique<TrapezoidDemo>(scene, map, seed);
}

}  // namespace dcel::model
