#include "model/figure/screen_grid.hpp"

namespace dcel::model {

ScreenGrid::ScreenGrid(const Box& area)
    : corner_(area.min),
      density_{side / std::max(area.width(), 1.0), side / std::max(area.height(), 1.0)},
      latest_(std::size_t{side} * side, noIndex) {}

void ScreenGrid::add(const Box& box) {
  anyCell(box, [&](Index cell) {
    entries_.push_back({sizeOf(boxes_), latest_[cell]});
    latest_[cell] = sizeOf(entries_) - 1;
    return false;
  });
  boxes_.push_back(box);
}

}  // namespace dcel::model
