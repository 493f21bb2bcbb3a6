#include "dcel/algorithms/monotone_pieces.hpp"

#include <algorithm>

#include "dcel/sort.hpp"

namespace dcel {
namespace {

bool isAbove(const Place& a, const Place& b) {
  if (a.toward.y != b.toward.y) return a.toward.y > b.toward.y;
  if (a.at.y != b.at.y) return a.at.y > b.at.y;
  return a.toward.x != b.toward.x ? a.toward.x < b.toward.x : a.at.x < b.at.x;
}

}  // namespace

void MonotonePieces::cut(std::span<const Corner> corners) {
  corners_ = corners;
  used_ = 0;
  gaps_.resize(corners.size());
  slotsByRightTop_.resize(corners.size());
  kinds_.clear();
  for (Index corner = 0; corner < corners.size(); ++corner) kinds_.push_back(classify(corner));
  const bool isBounded = std::none_of(corners.begin(), corners.end(), [](const Corner& c) { return c.place.isFar(); });
  depths_.resize(corners.size());
  for (Index corner = 0; corner < corners.size(); ++corner)
    depths_[corner] = {isBounded ? static_cast<float>(corners[0].place.at.y - corners[corner].place.at.y) : 0, corner};
  const auto comesFirst = [&](Depth first, Depth second) {
    if (first.roughly != second.roughly) return first.roughly < second.roughly;
    const Index a = first.corner;
    const Index b = second.corner;
    return corners[a].place == corners[b].place ? kinds_[a] < kinds_[b] : isAbove(corners[a].place, corners[b].place);
  };
  sortByKey(
      depths_, [](Depth depth) { return double{depth.roughly}; }, comesFirst);
  order_.resize(corners.size());
  for (Index i = 0; i < corners.size(); ++i) order_[i] = depths_[i].corner;
  for (const Index corner : order_) pass(corner);
}

MonotonePieces::Kind MonotonePieces::classify(Index corner) const {
  const Corner& here = corners_[corner];
  if (here.next == corner) return Kind::lone;
  const Place& before = corners_[here.prev].place;
  const Place& after = corners_[here.next].place;
  const bool comesDown = isAbove(before, here.place);
  if (comesDown == isAbove(here.place, after)) return comesDown ? Kind::onLeft : Kind::onRight;
  // The tip of a dangling edge has orientation 0, and is reflex.
  const bool isConvex = orientation(before, here.place, after) > 0;
  if (comesDown) return isConvex ? Kind::end : Kind::merge;
  return isConvex ? Kind::start : Kind::split;
}

SweepStatus::Slot MonotonePieces::slotLeftOf(Index corner) const {
  const Corner& here = corners_[corner];
  return status_.lastWhere([&](Index upper) {
    const Place& top = corners_[upper].place;
    const Place& bottom = corners_[corners_[upper].next].place;
    if (top != here.place) return orientation(top, bottom, here.place) > 0;
    // Another corner of this vertex has begun that edge. It counts only against an edge that begins here too.
    return kinds_[corner] == Kind::start && orientation(top, bottom, corners_[here.next].place) > 0;
  });
}

void MonotonePieces::setRightTop(Gap& gap, Index corner) {
  gap.rightTop = corner;
  slotsByRightTop_[corner] = gap.slot;
}

void MonotonePieces::pass(Index corner) {
  const ChainLink onLeft{corner, Side::left};
  const ChainLink onRight{corner, Side::right};
  const Gap arriving = gaps_[corners_[corner].prev];
  switch (kinds_[corner]) {
    case Kind::start: {
      const Index piece = startPiece(onRight);
      gaps_[corner] = {piece, piece, status_.insertAfter(slotLeftOf(corner), corner)};
      setRightTop(gaps_[corner], corner);
      break;
    }
    case Kind::end:
      narrow(arriving, onLeft);
      status_.erase(arriving.slot);
      break;
    case Kind::onLeft: {
      const Index piece = narrow(arriving, onLeft);
      gaps_[corner] = {piece, piece, arriving.slot, arriving.rightTop};
      status_[arriving.slot] = corner;
      break;
    }
    case Kind::onRight: {
      Gap& gap = gapEndingAt(corner);
      gap.leftPiece = gap.rightPiece = narrow(gap, onRight);
      setRightTop(gap, corner);
      break;
    }
    case Kind::merge: {
      status_.erase(arriving.slot);
      Gap& gap = gapEndingAt(corner);
      gap = {narrow(gap, onRight), narrow(arriving, onLeft), gap.slot};
      setRightTop(gap, arriving.rightTop);
      break;
    }
    case Kind::split: {
      Gap& gap = gapAround(corner);
      gaps_[corner] = divide(gap, corner);
      gaps_[corner].slot = status_.insertAfter(gap.slot, corner);
      setRightTop(gaps_[corner], gap.rightTop);
      setRightTop(gap, corner);
      break;
    }
    case Kind::lone: {
      Gap& gap = gapAround(corner);
      const Index rightPiece = divide(gap, corner).rightPiece;
      gap.rightPiece = rightPiece;
      break;
    }
  }
}

Index MonotonePieces::startPiece(ChainLink top) {
  if (used_ == pieces_.size()) pieces_.emplace_back();
  pieces_[used_].assign(1, top);
  return used_++;
}

/// Adds a corner on one side of the gap. Of two pieces, the one on that side ends there. Returns the one that goes on.
Index MonotonePieces::narrow(const Gap& gap, ChainLink link) {
  pieces_[gap.leftPiece].push_back(link);
  if (gap.rightPiece != gap.leftPiece) pieces_[gap.rightPiece].push_back(link);
  return link.side == Side::left ? gap.rightPiece : gap.leftPiece;
}

/// Joins a corner in the middle of the gap to the lowest one above it. `gap` keeps the left part; returns the right.
MonotonePieces::Gap MonotonePieces::divide(Gap& gap, Index corner) {
  Index left = gap.leftPiece;
  Index right = gap.rightPiece;
  if (left == right) {
    const ChainLink helper = pieces_[left].back();
    (helper.side == Side::left ? left : right) = startPiece(helper);
  }
  pieces_[left].push_back({corner, Side::right});
  pieces_[right].push_back({corner, Side::left});
  gap.leftPiece = gap.rightPiece = left;
  return {right, right, SweepStatus::end};
}

}  // namespace dcel
