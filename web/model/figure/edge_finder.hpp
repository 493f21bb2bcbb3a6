#pragma once

#include <optional>
#include <vector>

#include "model/figure/screen_grid.hpp"
#include "model/views/view.hpp"

namespace dcel::model {

/// Says where on the screen edges run. It searches the scene until it has been asked often enough to gather them.
class EdgeFinder {
 public:
  /// How far outside the viewport a box may reach.
  static constexpr double margin = 16;

  explicit EdgeFinder(const View& view) : view_(view) {}

  /// Whether an edge runs through the box, or very many run near it.
  bool isCrossed(const Box& box, Edge except = {});

 private:
  struct Piece {
    Edge edge;
    Point from;
    Point to;
  };

  bool isCrossedInScene(const Box& box, Edge except) const;
  /// Leaves no grid if there is too much in view.
  void gather();

  const View& view_;
  Index questions_ = 0;
  std::optional<ScreenGrid> grid_;
  std::vector<Piece> pieces_;
};

}  // namespace dcel::model
