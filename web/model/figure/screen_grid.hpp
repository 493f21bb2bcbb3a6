#pragma once

#include <algorithm>
#include <vector>

#include "dcel/geometry/box.hpp"
#include "dcel/index.hpp"

namespace dcel::model {

/// Finds, among boxes on the screen, those that meet a small one. They are numbered as they are added.
class ScreenGrid {
 public:
  /// What lies outside `area` is still found, but slowly.
  explicit ScreenGrid(const Box& area);

  void add(const Box& box);
  const std::vector<Box>& boxes() const { return boxes_; }
  /// One for each cell of each box.
  std::size_t entryCount() const { return entries_.size(); }

  /// Whether `holds` for the number of a box that meets this one. It may be asked of one several times.
  template <class Predicate>
  bool any(const Box& box, Predicate holds) const {
    return anyCell(box, [&](Index cell) {
      for (Index at = latest_[cell]; at != noIndex; at = entries_[at].earlier) {
        if (boxes_[entries_[at].number].meets(box) && holds(entries_[at].number)) return true;
      }
      return false;
    });
  }

 private:
  static constexpr Index side = 16;

  struct Entry {
    Index number;
    Index earlier;
  };

  template <class Predicate>
  bool anyCell(const Box& box, Predicate holds) const {
    const Index firstColumn = step(box.min, &Point::x);
    const Index lastColumn = step(box.max, &Point::x);
    const Index lastRow = step(box.max, &Point::y);
    for (Index row = step(box.min, &Point::y); row <= lastRow; ++row) {
      for (Index column = firstColumn; column <= lastColumn; ++column) {
        if (holds(row * side + column)) return true;
      }
    }
    return false;
  }

  Index step(Point p, double Point::*axis) const {
    const double steps = (p.*axis - corner_.*axis) * density_.*axis;
    return steps > 0 ? static_cast<Index>(std::min(steps, side - 1.0)) : 0;
  }

  Point corner_;
  Point density_;
  std::vector<Box> boxes_;
  std::vector<Entry> entries_;
  std::vector<Index> latest_;  // By cell.
};

}  // namespace dcel::model
