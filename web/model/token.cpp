#include "model/token.hpp"

#include <algorithm>
#include <utility>

namespace dcel::model {
namespace {

Bead beadAlong(const SpaceView& view, Halfedge h, double fraction) {
  const Point3 heading = view.along(h, fraction + 1e-3).at - view.along(h, fraction - 1e-3).at;
  return {view.along(h, fraction), heading, ramp(std::min(fraction, 1 - fraction), 0, 0.12)};
}

}  // namespace

Leg legOf(const Walk& walk, const Player& player) {
  const auto [earlier, later] = std::minmax({player.previousStep(), player.step()});
  const double progress = eased(player.progress());
  return {walk.steps[earlier].at, walk.steps[later].at, earlier == later ? Pointer::none : walk.steps[later].via,
          later == player.step() ? progress : 1 - progress};
}

Bead beadOn(const SpaceView& view, const Leg& leg) {
  const bool isPastHalf = leg.progress >= 0.5;
  const Halfedge current = (isPastHalf ? leg.to : leg.from).halfedge();
  if (leg.arriving()) {
    const double fraction = leg.progress + (isPastHalf ? -0.5 : 0.5);
    return beadAlong(view, current, leg.via == Pointer::next ? fraction : 1 - fraction);
  }
  const Landmark from = view.restingPlace(leg.from);
  const Landmark to = view.restingPlace(leg.to);
  Bead bead = current ? beadAlong(view, current, 0.5) : Bead();
  bead.aside *= std::abs(2 * leg.progress - 1);
  bead.mark = {lerp(from.at, to.at, leg.progress), normalized(lerp(from.normal, to.normal, leg.progress))};
  return bead;
}

double lengthOf(const SpaceView& view, Leg leg) {
  constexpr int pieces = 8;
  double total = 0;
  leg.progress = 0;
  Point3 before = beadOn(view, leg).mark.at;
  for (int piece = 1; piece <= pieces; ++piece) {
    leg.progress = static_cast<double>(piece) / pieces;
    const Point3 at = beadOn(view, leg).mark.at;
    total += length(at - std::exchange(before, at));
  }
  return total;
}

}  // namespace dcel::model
