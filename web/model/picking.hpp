#pragma once

#include "model/record.hpp"
#include "model/views/view.hpp"

namespace dcel::model {

/// What a pointer at `screen` means: a vertex that has a dot, the half-edge on that side of an edge, or else the face.
/// `reach` is in pixels, and shrinks where edges are short so that faces stay within reach too.
Record pick(const View& view, Point screen, double reach);

/// The Voronoi site whose dot is at `screen`, or `noIndex`.
Index pickSite(const View& view, Point screen, double reach);

}  // namespace dcel::model
