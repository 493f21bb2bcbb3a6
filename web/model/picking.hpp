#pragma once

#include "model/camera.hpp"
#include "model/record.hpp"
#include "model/scene.hpp"

namespace dcel::model {

/// The face that holds `p`, exactly. For a point on an edge or a vertex, one of the faces there.
Face faceAt(const Scene& scene, Point p);

/// What a pointer at `screen` means: a vertex that has a dot, the half-edge on that side of an edge, or else the face.
/// `reach` is in pixels, and shrinks where edges are short so that faces stay within reach too.
Record pick(const Scene& scene, const Camera& camera, Point screen, double reach);

}  // namespace dcel::model
