#pragma once

#include "dcel/io/meshes/polygon_mesh.hpp"

namespace dcel {

/// Merges vertices at one point, and drops those on no face. Notes both.
void weldVertices(Solid& surface, std::vector<Note>& notes);

/// Whether the faces close up. Throws an Error if, whatever the coordinates, they fit neither a plane nor a sphere.
bool isClosedSurface(const PolygonMesh& mesh);

}  // namespace dcel
