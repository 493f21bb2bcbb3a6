#include "model/meshes/passes.hpp"

namespace dcel::model {

std::vector<Pass> passesFor(const Explorer& explorer, const Theme& theme) {
  using Surface = Pass::Surface;
  const Stage& stage = explorer.stage();
  if (stage.shape() == Shape::plane) return {{Surface::plane, stage.camera().scale()}};
  const Lens lens = stage.lens();
  if (stage.shape() == Shape::solid) {
    const Scene& scene = explorer.scene();
    return {{Surface::solid, 3 * lens.radius / std::sqrt(scene.stats().edges) / scene.typicalLength(), 1, 1, 1, 1,
             theme.paper}};
  }
  const double unit = lens.radius * stage.placement().scale();
  const double scale = unit * (1 - stage.wrap() / 2);
  const double lighting = ramp(stage.wrap(), 0, 0.4);
  std::vector<Pass> passes;
  if (stage.wrap() < 1) passes.push_back({Surface::sphere, scale, -1, lighting, 1, 0.6, theme.paper});
  passes.push_back({Surface::sphere, scale, 1, lighting, 1, 1, theme.paper});
  if (stage.options.isSeeThrough) passes.push_back({Surface::sphere, scale, -1, 0, 0.24, 0.26});
  if (const double opacity = stage.sheetOpacity(); opacity > 0) {
    passes.insert(lens.axes.toward.z > 0 ? passes.begin() : passes.end(),
                  {Surface::sheet, 0.4 * unit, 1, 0, 0.75 * opacity, 0.7 * opacity, theme.sheet});
  }
  return passes;
}

FlatAim aimOf(const Stage& stage, Pass::Surface surface, const Patch& patch) {
  if (surface == Pass::Surface::plane) {
    const Camera& camera = stage.camera();
    const double radius = patch.radius * camera.scale();
    return {camera.toScreen(patch.centre), camera.oriented({radius, 0}), camera.oriented({0, radius})};
  }
  const Lens lens = stage.lens();
  if (surface == Pass::Surface::solid) return {lens.centre, {lens.radius, 0}, {0, -lens.radius}};
  const Point stretch = stage.placement().stretch * (patch.radius * lens.radius);
  return {lens.project({Stage::sheet.centre().x, Stage::sheet.centre().y, 0}), lens.direction({stretch.x, 0, 0}),
          lens.direction({0, stretch.y, 0})};
}

Patch sheetPatch(const Stage& stage) {
  const Placement placement = stage.placement();
  return {placement.inverse(Stage::sheet.centre()), Stage::sheet.width() / 2 / placement.scale()};
}

double edgeWidth(const Scene& scene, double scale) {
  const double edge = scene.typicalLength() * scale;
  const double face = scene.bounds().extent() / std::sqrt(scene.stats().faces) * scale;
  const double thinnest = scene.stats().edges > 2000 ? std::clamp(0.3 * edge, 0.14, 0.7) : 0.7;
  return std::lerp(thinnest * std::clamp(face / 7, 0.2, 1.0), 1.8, ramp(edge, 2, 70));
}

Face faceOf(const Explorer& explorer, Record record) {
  return (record.halfedge() ? explorer.notation().follow(record, Pointer::face) : record).face();
}

}  // namespace dcel::model
