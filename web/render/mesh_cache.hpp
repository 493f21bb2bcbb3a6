#pragma once

#include <optional>

#include "model/explorer.hpp"
#include "model/meshes/plane_mesh.hpp"
#include "model/meshes/sphere_mesh.hpp"
#include "render/mesh_buffers.hpp"

namespace dcel::render {

/// Uploads each mesh when it is first needed, and keeps it while it serves. The plane and the sphere each have one of
/// the whole graph, and one of the view's surroundings for when the first is not fine enough or does not reach.
class MeshCache {
 public:
  struct Flat {
    const MeshBuffers& buffers;
    model::Patch patch;
  };

  Flat plane(const model::Explorer& explorer);
  /// The plane under the sphere.
  Flat sheet(const model::Explorer& explorer);
  const MeshBuffers& sphere(const model::Explorer& explorer);
  const MeshBuffers& solid(const model::Explorer& explorer);

 private:
  /// All that a mesh depends on.
  struct Key {
    Index scene = noIndex;
    bool withDelaunay = false;
    model::Patch patch = {};
    model::Placement placement = {};
    model::Cylinder cylinder = {};

    friend bool operator==(const Key&, const Key&) = default;
  };

  struct Slot {
    Key key;
    std::optional<MeshBuffers> buffers;

    Index generation = noIndex;

    /// `build(only)` makes the mesh of those records, or of all for null.
    template <class Build>
    const MeshBuffers& get(const model::Explorer& explorer, const Key& wanted, Build build) {
      const bool isBehind = std::exchange(generation, explorer.generation()) != explorer.generation();
      if (buffers && key == wanted) {
        if (isBehind) buffers->replace(explorer.scene().changes(), build(&explorer.scene().changes()));
        return *buffers;
      }
      buffers.reset();
      key = wanted;
      return buffers.emplace(build(nullptr));
    }
  };

  Key keyFor(const model::Explorer& explorer);
  Flat flat(const model::Explorer& explorer, Slot& slot, const model::Patch& patch);

  Slot plane_;
  Slot planeCloseUp_;
  Slot sheet_;
  Slot sphere_;
  Slot sphereCloseUp_;
  std::optional<MeshBuffers> solid_;
};

}  // namespace dcel::render
