#pragma once

#include "model/player.hpp"
#include "model/views/space_view.hpp"
#include "model/walk.hpp"

namespace dcel::model {

/// The part of a walk that the token is on. Stepping back takes the same way in reverse, so `from` is the earlier.
struct Leg {
  Record from;
  Record to;
  Pointer via = Pointer::none;
  double progress = 1;

  /// The half-edge of the two whose `next` is the other. None unless the leg follows `next` or `prev`.
  Halfedge arriving() const {
    if (via == Pointer::next) return from.halfedge();
    return via == Pointer::prev ? to.halfedge() : Halfedge();
  }
};

/// Precondition: the walk has steps.
Leg legOf(const Walk& walk, const Player& player);

/// Where the token is on a surface in space, whether that can be seen or not.
struct Bead {
  Landmark mark;
  Point3 heading = {};  // Of the half-edge that it is on.
  double aside = 0;     // From 0 on the edge itself to 1 on its arrow.
};

Bead beadOn(const SpaceView& view, const Leg& leg);

/// The length of the leg's way in space, roughly.
double lengthOf(const SpaceView& view, Leg leg);

}  // namespace dcel::model
