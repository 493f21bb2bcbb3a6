#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "dcel/geometry/place.hpp"
#include "dcel/geometry/sweep_status.hpp"
#include "dcel/topology/ids.hpp"

namespace dcel {

/// Where the boundary of a region passes a vertex, with the region on its left. A vertex can have several corners.
/// A lone point inside the region is a corner that is its own `prev` and `next`.
struct Corner {
  Vertex vertex;
  Place place;
  Index prev;
  Index next;
};

enum class Side : std::uint8_t { left, right };

struct ChainLink {
  Index corner;
  Side side;
};

/// Cuts a region into y-monotone pieces with one sweep from the top down. Reusable, to spare allocations.
///
/// Points at the same height are met from left to right, as if the plane were turned a hair clockwise.
class MonotonePieces {
 public:
  /// In the order of handling at one vertex: edges end before any is looked up, and a split finds its gap before
  /// other corners begin edges in it.
  enum class Kind : std::uint8_t { end, merge, onLeft, onRight, split, start, lone };

  /// O(n log n). Precondition: the corners are those of one face of a plane drawing.
  void cut(std::span<const Corner> corners);

  Index size() const { return used_; }

  /// From top to bottom. The side of the first and last link means nothing.
  std::span<const ChainLink> operator[](Index piece) const { return pieces_[piece]; }

  /// The corners as the sweep met them.
  std::span<const Index> order() const { return order_; }
  Kind kind(Index corner) const { return kinds_[corner]; }

 private:
  /// Below the first corner. Rounding keeps the order, and sorting these seldom has to fetch a corner.
  struct Depth {
    float roughly;
    Index corner;
  };

  /// The stretch of the sweep line to the right of an edge. Below a merge corner it holds two pieces, until the next
  /// corner gets the diagonal that parts them.
  struct Gap {
    Index leftPiece;
    Index rightPiece;
    SweepStatus::Slot slot;
    Index rightTop = noIndex;  // The upper corner of the edge on its right.
  };

  Kind classify(Index corner) const;
  void pass(Index corner);
  SweepStatus::Slot slotLeftOf(Index corner) const;
  Gap& gapAround(Index corner) { return gaps_[status_[slotLeftOf(corner)]]; }
  /// The same in O(1). Precondition: the gap's right edge ends at `corner`.
  Gap& gapEndingAt(Index corner) { return gaps_[status_[slotsByRightTop_[corners_[corner].next]]]; }
  void setRightTop(Gap& gap, Index corner);

  Index startPiece(ChainLink top);
  Index narrow(const Gap& gap, ChainLink link);
  Gap divide(Gap& gap, Index corner);

  std::span<const Corner> corners_;
  std::vector<Kind> kinds_;
  std::vector<Depth> depths_;
  std::vector<Index> order_;
  SweepStatus status_;     // The edges with the region on their right, each known by its upper corner.
  std::vector<Gap> gaps_;  // By that corner.
  std::vector<SweepStatus::Slot> slotsByRightTop_;
  std::vector<std::vector<ChainLink>> pieces_;
  Index used_ = 0;
};

}  // namespace dcel
