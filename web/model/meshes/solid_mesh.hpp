#pragma once

#include "model/meshes/mesh.hpp"
#include "model/views/solid_view.hpp"

namespace dcel::model {

/// The solid as it appears now, in units of its radius from its centre, with y up. O(n).
Mesh buildMesh(const SolidView& view);

}  // namespace dcel::model
