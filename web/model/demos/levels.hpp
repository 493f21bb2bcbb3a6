#pragma once

#include <map>

#include "model/demos/demo.hpp"

namespace dcel::model {

/// The levels of Kirkpatrick's hierarchy as triangles that can be drawn.
class Levels {
 public:
  static constexpr Index mostTriangles = 1200;

  Levels(const Scene& scene, const KirkpatrickHierarchy& shown);

  const KirkpatrickHierarchy& hierarchy;
  /// The enclosing triangle, or the middle of it if its corners are far.
  Box bounds;

  Index top() const { return sizeOf(hierarchy.levels()) - 1; }
  /// A far site stands a long way out.
  Point pointOf(Index site) const { return hierarchy.place(site).at + hierarchy.place(site).toward * reach_; }
  std::vector<Point> cornersOf(Index cell) const;
  /// None if the level has too many. O(all cells) the first time.
  std::span<const Index> cellsOn(Index level) const;
  /// The one that holds `p`, or `noIndex`.
  Index cellAt(Index level, Point p) const;

  /// A triangle to stress on one level.
  struct Mark {
    Index level;
    Index cell;
    Rgb colour;
  };
  /// The levels up to `highest` side by side. Each link is drawn between its two marks. The items are the cells.
  Diagram diagram(const Box& box, Index highest, Index current, std::span<const std::pair<Mark, Mark>> links,
                  const Theme& theme, const MeasureText& measure) const;

 private:
  double reach_ = 0;
  double up_;  // Which way y runs on the screen.
  mutable std::map<Index, std::vector<Index>> cellsOn_;
};

}  // namespace dcel::model
