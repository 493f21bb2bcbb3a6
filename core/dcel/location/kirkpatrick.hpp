#pragma once

#include <array>
#include <cstdint>

#include "dcel/topology/location.hpp"

namespace dcel {

/// Kirkpatrick's hierarchy. Level 0 triangulates the graph inside an enclosing triangle. Each later level drops an
/// independent set of vertices of low degree, and fills their gaps anew. O(n) space; O(n log n) time for level 0, and
/// O(n) for the rest.
///
/// The far end of an unbounded edge is a site like any vertex, and the enclosing corners are then further still.
class KirkpatrickHierarchy {
 public:
  static constexpr Index leastBound = 6;
  static constexpr Index greatestBound = 32;
  static constexpr Index usualBound = 11;

  /// A triangle is stored once, however many levels it is part of.
  struct Cell {
    std::array<Index, 3> sites;  // Counter-clockwise.
    Index firstCause;
    Index lastLevel;
  };
  struct Level {
    Index firstCell;  // Of those that are new on it.
    Index sites;      // Without the three enclosing corners.
    Index triangles;
  };

  /// Throws an Error for a bound out of range.
  static void admit(Index bound);

  /// `s` must outlive this, unchanged.
  KirkpatrickHierarchy(const Subdivision& s, Index bound);

  const Index degreeBound;

  /// The cell of level 0 that holds `p`, sides included, or `noIndex` outside the enclosing triangle. Calls
  /// `visit(cell, holdsPoint)` for each triangle tested. O(log n).
  template <class Visit>
  Index search(Point p, Visit visit) const {
    const auto test = [&](Index cell) {
      const bool holdsPoint = holds(cell, p);
      visit(cell, holdsPoint);
      return holdsPoint;
    };
    Index at = sizeOf(cells_) - 1;
    if (!test(at)) return noIndex;
    while (!causesOf(at).empty()) at = *std::find_if(causesOf(at).begin(), causesOf(at).end(), test);
    return at;
  }

  /// Where `p` is in the graph itself, given its cell.
  Location locate(Point p, Index cell) const;

  std::span<const Level> levels() const { return levels_; }
  std::span<const Cell> cells() const { return cells_; }
  Index firstLevelOf(Index cell) const;
  /// The triangles of the level below that a new one overlaps. None for one of level 0.
  std::span<const Index> causesOf(Index cell) const {
    const Index end = cell + 1 < cells_.size() ? cells_[cell + 1].firstCause : sizeOf(causes_);
    return std::span(causes_).subspan(cells_[cell].firstCause, end - cells_[cell].firstCause);
  }
  std::size_t linkCount() const { return causes_.size(); }

  /// Site v is vertex v. The enclosing corners and the far ends follow.
  const Place& place(Index site) const { return places_[site]; }
  /// By site: the level after which it is dropped, or `noIndex`.
  std::span<const Index> lastLevels() const { return lastLevels_; }

  /// At least this share of the sites goes on each level. As no degree is below 3 and the mean is below 6, (d − 5) /
  /// (d − 2) of them have degree at most d, and taking one rules out at most d others.
  struct Share {
    Index numerator;
    Index denominator;
  };
  Share guaranteedShare() const;

 private:
  class Builder;

  /// What a cell of level 0 is in the graph. Side i runs from corner i to the next.
  struct Origin {
    Face face;
    std::array<Edge, 3> sides;
  };

  bool holds(Index cell, Point p) const;

  const Subdivision& s_;
  std::vector<Place> places_;
  std::vector<Index> lastLevels_;
  std::vector<Cell> cells_;
  std::vector<Index> causes_;
  std::vector<Origin> origins_;
  std::vector<Level> levels_;
};

}  // namespace dcel
