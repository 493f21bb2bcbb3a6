#pragma once

#include "model/token.hpp"

// Motions of the view that bring something into sight. None begins if it is in sight already.

namespace dcel::model {

/// Large enough to see, too. Precondition here and below: the records exist or are nothing.
void reveal(Stage& stage, const Scene& scene, Record record);

/// The cycle of `h`, for a walk round it.
void revealCycle(Stage& stage, const Scene& scene, Halfedge h);

/// At the zoom that the user chose.
void keepInSight(Stage& stage, const Scene& scene, const Leg& leg);

/// From 0 to 1: how fast the token should go. A long way round takes longer, or the view would spin.
double paceOf(const Stage& stage, const Scene& scene, const Leg& leg);

}  // namespace dcel::model
