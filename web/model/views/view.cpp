#include "model/views/view.hpp"

#include "dcel/geometry/clipping.hpp"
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

std::vector<Track> View::tracksOf(std::span<const Point> path) const {
  std::vector<Track> tracks;
  bool isOpen = false;
  for (std::size_t i = 1; i < path.size(); ++i) {
    const std::optional<Point> from = toScreen(path[i - 1]);
    const std::optional<Point> to = toScreen(path[i]);
    const auto piece = from && to ? clipSegment(*from, *to, viewport().grown(60)) : std::nullopt;
    if (piece && !isOpen) tracks.push_back({piece->first});
    if (piece) tracks.back().push_back(piece->second);
    isOpen = piece && viewport().grown(59).contains(piece->second);
  }
  return tracks;
}

std::unique_ptr<View> makeView(const Scene& scene, const Stage& stage) {
  if (stage.shape() == Shape::sphere) return std::make_unique<SphereView>(scene, stage);
  if (stage.shape() == Shape::solid) return std::make_unique<SolidView>(scene, stage);
  return std::make_unique<PlaneView>(scene, stage);
}

}  // namespace dcel::model
