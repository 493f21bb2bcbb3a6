#include "render/mesh_cache.hpp"

#include "model/meshes/passes.hpp"
#include "model/meshes/solid_mesh.hpp"

namespace dcel::render {

using model::Cylinder;
using model::Patch;

/// Also frees what is left of an earlier graph.
MeshCache::Key MeshCache::keyFor(const model::Explorer& explorer) {
  for (Slot* slot : {&plane_, &planeCloseUp_, &sheet_, &sphere_, &sphereCloseUp_}) {
    if (slot->key.scene != explorer.sceneNumber()) slot->buffers.reset();
  }
  return {explorer.sceneNumber(), explorer.stage().options.showsDelaunay && !explorer.scene().sites().empty()};
}

MeshCache::Flat MeshCache::flat(const model::Explorer& explorer, Slot& slot, const Patch& patch) {
  Key key = keyFor(explorer);
  key.patch = patch;
  return {slot.get(explorer, key,
                   [&](const Region* only) {
                     return buildMesh(explorer.scene(), patch, key.withDelaunay && only == nullptr, only);
                   }),
          patch};
}

MeshCache::Flat MeshCache::plane(const model::Explorer& explorer) {
  const model::Camera& camera = explorer.camera();
  const auto reaches = [&](const Patch& patch) { return patch.box().contains(camera.window(10)); };
  const Patch whole = Patch::of(explorer.scene());
  if (whole.isSharpIn(camera) && (Patch::holdsAllOf(explorer.scene()) || reaches(whole)))
    return flat(explorer, plane_, whole);
  const Patch last = planeCloseUp_.key.patch;
  return flat(explorer, planeCloseUp_, last.isSharpIn(camera) && reaches(last) ? last : Patch::around(camera));
}

MeshCache::Flat MeshCache::sheet(const model::Explorer& explorer) {
  return flat(explorer, sheet_, sheetPatch(explorer.stage()));
}

const MeshBuffers& MeshCache::sphere(const model::Explorer& explorer) {
  const model::Stage& stage = explorer.stage();
  const Box& viewport = explorer.camera().viewport();
  const bool isWhole = stage.wrap() < 1 || Cylinder::whole().serves(stage.lens(), viewport);
  Key key = keyFor(explorer);
  key.placement = stage.placement();
  key.cylinder = isWhole ? Cylinder::whole() : sphereCloseUp_.key.cylinder;
  if (!isWhole && !key.cylinder.serves(stage.lens(), viewport)) key.cylinder = Cylinder::around(stage.lens(), viewport);
  return (isWhole ? sphere_ : sphereCloseUp_).get(explorer, key, [&](const Region* only) {
    return buildMesh(explorer.scene(), key.placement, key.cylinder, key.withDelaunay && only == nullptr, only);
  });
}

const MeshBuffers& MeshCache::solid(const model::Explorer& explorer) {
  return solid_.emplace(buildMesh(model::SolidView(explorer.scene(), explorer.stage())));
}

}  // namespace dcel::render
