#pragma once

#include "model/demos/locating.hpp"

namespace dcel::model {

/// The colour of a compared method.
Rgb colourOf(Method method, const Theme& theme);

/// The mean tests of each method against the number of edges, which it measures on random triangulations the first time
/// that it is asked for a bound.
Diagram plotGrowth(const Box& box, Index degreeBound, const Theme& theme, const MeasureText& measure);

}  // namespace dcel::model
