#include "model/views/view.hpp"

#include "model/views/plane_view.hpp"
#include "model/views/solid_view.hpp"
#include "model/views/sphere_view.hpp"

namespace dcel::model {

double lengthOf(const Track& track) {
  double total = 0;
  for (std::size_t i = 1; i < track.size(); ++i) total += distance(track[i - 1], track[i]);
  return total;
}

Face View::faceAt(Point screen) const {
  const std::optional<Point> p = toPlane(screen);
  return p ? scene.faceAt(*p) : Face();
}

std::unique_ptr<View> makeView(const Scene& scene, const Stage& stage) {
  if (stage.shape() == Shape::sphere) return std::make_unique<SphereView>(scene, stage);
  if (stage.shape() == Shape::solid) return std::make_unique<SolidView>(scene, stage);
  return std::make_unique<PlaneView>(scene, stage);
}

}  // namespace dcel::model
