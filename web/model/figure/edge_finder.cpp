#include "model/figure/edge_finder.hpp"

#include <cmath>

#include "dcel/geometry/clipping.hpp"

namespace dcel::model {
namespace {

constexpr Index questionsBeforeGathering = 24;
constexpr std::size_t mostNearby = 1500;

/// For a segment whose own box meets `box`, this says whether the segment does.
bool lineMeets(Point from, Point to, const Box& box) {
  const Point along = to - from;
  return 2 * std::abs(cross(along, box.centre() - from)) <=
         std::abs(along.x) * box.height() + std::abs(along.y) * box.width();
}

}  // namespace

bool EdgeFinder::isCrossed(const Box& box, Edge except) {
  // A curved edge is dear to project, and has many pieces.
  if (++questions_ == questionsBeforeGathering && view_.inSpace() == nullptr) gather();
  if (!grid_) return isCrossedInScene(box, except);
  return grid_->any(box, [&](Index number) {
    const Piece& piece = pieces_[number];
    return piece.edge != except && lineMeets(piece.from, piece.to, box);
  });
}

void EdgeFinder::gather() {
  grid_.emplace(view_.viewport());
  const bool isAll = view_.search(Layer::edges, view_.viewport().grown(margin), 0, [&](Index edge) {
    for (const Track& line : view_.lines(firstHalf(Edge(edge)))) {
      pieces_.push_back({Edge(edge), line.front(), line.back()});
      grid_->add(Box::spanning(line.front(), line.back()));
    }
    return pieces_.size() < mostNearby && grid_->entryCount() < 10 * mostNearby;
  });
  if (!isAll) grid_.reset();
}

bool EdgeFinder::isCrossedInScene(const Box& box, Edge except) const {
  const bool isDense = view_.inSpace() != nullptr && !view_.scene.isFigureSized();
  std::size_t budget = isDense ? 200 : mostNearby;
  const auto misses = [&](Index edge) {
    if (edge == except.index) return true;
    for (const Track& line : view_.lines(firstHalf(Edge(edge)))) {
      for (std::size_t i = 1; i < line.size(); ++i) {
        if (clipSegment(line[i - 1], line[i], box)) return false;
      }
    }
    return --budget > 0;
  };
  // On a curved surface a search begins well outside its box. Where edges are dense, one near the middle settles it.
  return (isDense && !view_.search(Layer::edges, Box::around(box.centre(), 0.5), 0, misses)) ||
         !view_.search(Layer::edges, box, 0, std::cref(misses));
}

}  // namespace dcel::model
