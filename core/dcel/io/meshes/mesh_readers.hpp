#pragma once

#include "dcel/io/meshes/polygon_mesh.hpp"
#include "dcel/io/text/source.hpp"

// One file each. The source must outlive a mesh.

namespace dcel {

bool isObj(const Source& source);
PolygonMesh readObj(const Source& source);

bool isOff(const Source& source);
PolygonMesh readOff(const Source& source);

/// Triangle's .poly, or its .node. Some tables of numbers look alike, and only a file's name tells them apart.
bool isPoly(const Source& source, bool isNamedSo);
Drawing readPoly(const Source& source);

}  // namespace dcel
