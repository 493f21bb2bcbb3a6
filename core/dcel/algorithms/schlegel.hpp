#pragma once

#include "dcel/algorithms/solid.hpp"

namespace dcel {

/// A convex solid as a plane graph with the same vertex numbers, each face on the left of its half-edges as it is seen
/// from outside. Precondition: `admit` has passed it.
///
/// The graph is the solid seen through one face from just outside, and that face becomes the outer face: the first that
/// has no neighbour in its own plane. If there is none, each inner vertex goes to the mean of its neighbours instead.
Subdivision schlegelDiagram(const Solid& solid);

}  // namespace dcel
