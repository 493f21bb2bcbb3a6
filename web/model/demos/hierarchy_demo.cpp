#include "model/demos/levels.hpp"

namespace dcel::model {
namespace {

/// Step 0 is level 0. Each later level has three steps: the independent set, its gaps, and their new triangles. The
/// query has one for each triangle tested, and one for the answer.
class HierarchyDemo final : public Demo {
 public:
  HierarchyDemo(const Scene& shown, const KirkpatrickHierarchy& hierarchy)
      : Demo(shown), h_(hierarchy), levels_(shown, hierarchy) {}

  std::size_t buildSteps() const override { return isSmall() ? std::size_t{3} * levels_.top() + 1 : 1; }
  std::size_t querySteps() const override { return tests_.size() + 1; }
  bool hasDiagram() const override { return true; }
  Box bounds() const override { return isSmall() ? levels_.bounds : scene.bounds(); }

  void ask(Point p) override {
    tests_.clear();
    Test holder{noIndex, levels_.top(), true};
    const Index found = h_.search(p, [&](Index cell, bool holds) {
      tests_.push_back({cell, holder.cell == noIndex ? levels_.top() : h_.firstLevelOf(holder.cell) - 1, holds});
      if (holds) holder = tests_.back();
    });
    answer_ = h_.locate(p, found);
  }

  std::string explain(std::size_t step, const Notation& n) const override {
    if (step + 1 == size())
      return concat("After ", counted(tests_.size(), "triangle", "triangles"), " tested, q is found ",
                    whereabouts(answer_, n), ".");
    if (step >= buildSteps()) {
      const Test& test = tests_[step - buildSteps()];
      if (step == buildSteps())
        return test.holds ? "The top level is the enclosing triangle, and q lies in it."
                          : "q lies outside the enclosing triangle.";
      if (!test.holds) return concat("This triangle of level ", test.level, " does not hold q. Try the next cause.");
      const std::size_t causes = h_.causesOf(test.cell).size();
      return concat("This triangle of level ", test.level, " holds q. ",
                    causes == 0 ? "It is one of level 0 too."
                                : concat("It overlaps ", causes, " on level ", h_.firstLevelOf(test.cell) - 1, "."));
    }
    const Index level = levelAt(step);
    const KirkpatrickHierarchy::Level& here = h_.levels()[level];
    if (step == 0)
      return concat("Level 0 is the graph inside an enclosing triangle, cut into ",
                    counted(here.triangles, "triangle.", "triangles."),
                    isSmall() ? "" : " That is too many to show the other levels being built.");
    if (step % 3 == 0)
      return concat("The gaps are filled, which gives level ", level, " with ",
                    counted(here.triangles, "triangle", "triangles"),
                    ". Each new one is linked to its causes: the old ones that it overlaps.");
    const Index chosen = here.sites - h_.levels()[level + 1].sites;
    if (step % 3 == 2)
      return concat(chosen == 1 ? "Removing it leaves a star-shaped gap" : "Removing them leaves star-shaped gaps",
                    " of at most ", h_.degreeBound, " sides.");
    return concat("Choose ", chosen, " of the ", counted(here.sites, "vertex", "vertices"), " of level ", level,
                  s.infiniteVertex() ? ", far ends included" : "", ": none has degree above ", h_.degreeBound,
                  ", and no two are neighbours.");
  }

  Listing listing(std::size_t step) const override {
    if (step < buildSteps()) {
      return {{{0, "triangulate inside one large triangle"},
               {0, "while a vertex is left inside:"},
               {1, "choose independent ones of low degree"},
               {1, "remove them"},
               {1, "fill each gap; link new to old"}},
              step == 0 ? 0 : 2 + (step - 1) % 3};
    }
    return {{{0, "t ← the enclosing triangle"},
             {0, "while t links to causes below:"},
             {1, "test each, until one holds q"},
             {1, "t ← that one"},
             {0, "answer the face of t"}},
            step + 1 == size() ? 4 : (step == buildSteps() ? 0U : (tests_[step - buildSteps()].holds ? 3U : 2U))};
  }

  void draw(Easel& easel, const Moment& moment) const override {
    const Theme& theme = easel.theme;
    const Index level = levelAt(moment.step);
    const std::size_t phase = moment.step < buildSteps() && moment.step > 0 ? 1 + (moment.step - 1) % 3 : 0;
    if (isSmall() && (level > 0 || phase > 0)) easel.veil();
    for (const Index cell : levels_.cellsOn(level)) drawCell(easel, cell, level, phase);
    for (const auto& [upper, mark] : linksAt(moment, theme)) {
      if (mark.level != level && mark.colour != theme.next) continue;
      if (mark.level == level) easel.fill(levels_.cornersOf(mark.cell), mark.colour, 0.25);
      easel.outline(levels_.cornersOf(mark.cell), mark.level == level ? 2.4 : 1.2, mark.colour);
    }
  }

  Diagram diagram(const Box& box, const Moment& moment, const Theme& theme, const MeasureText& measure) const override {
    const Index level = levelAt(moment.step);
    return levels_.diagram(box, moment.step < buildSteps() && isSmall() ? level : levels_.top(), level,
                           linksAt(moment, theme), theme, measure);
  }

 private:
  struct Test {
    Index cell;
    Index level;
    bool holds;
  };
  using Link = std::pair<Levels::Mark, Levels::Mark>;

  Index levelAt(std::size_t step) const {
    if (step < buildSteps()) return static_cast<Index>(step / 3);
    return step + 1 == size() ? 0 : tests_[step - buildSteps()].level;
  }

  /// `phase` is 1 to 3 for the steps of a level, and otherwise 0.
  void drawCell(Easel& easel, Index cell, Index level, std::size_t phase) const {
    const Theme& theme = easel.theme;
    const std::vector<Point> corners = levels_.cornersOf(cell);
    const bool isGoing = h_.cells()[cell].lastLevel == level && (phase == 1 || phase == 2);
    if (isGoing) easel.fill(corners, theme.error, phase == 1 ? 0.12 : 0.2);
    if (phase == 3 && h_.firstLevelOf(cell) == level) easel.fill(corners, theme.twin, 0.18);
    for (std::size_t i = 0; i < 3; ++i) {
      const auto goes = [&](std::size_t corner) {
        return h_.lastLevels()[h_.cells()[cell].sites[corner % 3]] == level;
      };
      if (phase != 2 || !(goes(i) || goes(i + 1)))
        easel.line({{corners[i]}, {corners[(i + 1) % 3]}}, 1.1, level == 0 && phase == 0 ? theme.prev : theme.ink, 0.5);
      if (phase == 1 && goes(i)) easel.dot(corners[i], 6, theme.error);
    }
  }

  void addCauses(Index cell, Rgb colour, std::vector<Link>& links) const {
    const Levels::Mark mark{h_.firstLevelOf(cell), cell, colour};
    links.emplace_back(mark, mark);
    for (const Index cause : h_.causesOf(cell)) links.push_back({mark, {mark.level - 1, cause, colour}});
  }

  /// A triangle that only stands out is linked to itself.
  std::vector<Link> linksAt(const Moment& moment, const Theme& theme) const {
    const auto [step, pointing, n] = moment;
    const Index level = levelAt(step);
    std::vector<Link> links;
    std::optional<Levels::Mark> holder;
    for (std::size_t i = 0; i < tests_.size() && i + buildSteps() <= step; ++i) {
      const Levels::Mark mark{tests_[i].level, tests_[i].cell, tests_[i].holds ? theme.trail : theme.error};
      if (tests_[i].holds || (step + 1 < size() && mark.level == level))
        links.emplace_back(holder.value_or(mark), mark);
      if (tests_[i].holds) holder = mark;
    }
    if (step + 1 == size() && holder && holder->level > 0) links.push_back({*holder, {0, holder->cell, theme.trail}});
    const Index pointedAt = pointing.place ? levels_.cellAt(level, *pointing.place) : pointing.item;
    if (pointedAt < h_.cells().size()) {
      addCauses(pointedAt, theme.next, links);
    } else if (step < buildSteps() && step > 0 && step % 3 == 0) {
      addCauses(h_.levels()[level].firstCell, theme.twin, links);
    }
    return links;
  }

  const KirkpatrickHierarchy& h_;
  Levels levels_;
  std::vector<Test> tests_;
  Location answer_;
};

}  // namespace

std::unique_ptr<Demo> demoOfHierarchy(const Scene& scene, const KirkpatrickHierarchy& hierarchy) {
  return std::make_unique<HierarchyDemo>(scene, hierarchy);
}

}  // namespace dcel::model
