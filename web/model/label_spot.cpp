#include "model/label_spot.hpp"

#include <algorithm>

#include "dcel/geometry/clipping.hpp"
#include "dcel/sort.hpp"

namespace dcel::model {
namespace {

struct Start {
  Point centre;
  double area = 0;
};

/// The middles of the tiles' parts inside the box, largest first.
std::vector<Start> startsIn(const Scene& scene, Face f, const Box& box) {
  std::vector<Start> starts;
  scene.forEachTile(f, [&](const Tile& tile) {
    const std::vector<Point> part = clipTile(tile, box);
    Start start;
    for (std::size_t i = 0; i < part.size(); ++i) {
      start.centre = start.centre + part[i] * (1 / static_cast<double>(part.size()));
      if (i > 1) start.area += cross(part[i - 1] - part[0], part[i] - part[0]);
    }
    if (start.area > 0) starts.push_back(start);
  });
  sortBy(starts, [](const Start& a, const Start& b) { return a.area > b.area; });
  return starts;
}

}  // namespace

// Starts in the largest tiles and climbs away from the boundary. A step shorter than the clearance stays inside.
Scene::Spot findLabelSpot(const Scene& scene, Face f) {
  const Subdivision& s = scene.subdivision();
  Box box = scene.bounds();
  if (f == scene.outerFace()) return {{box.centre().x, box.max.y + 0.2 * box.extent()}, 0.2 * box.extent()};

  std::vector<Start> starts = startsIn(scene, f, box);
  if (starts.empty()) {
    box.add(bounds(s, s.outer(f)));
    starts = startsIn(scene, f, box = box.grown(scene.bounds().extent()));
  }
  std::vector<Stretch> obstacles;
  s.forEachHalfedgeOf(f, [&](Halfedge h) { obstacles.push_back(s.stretch(h)); });
  for (const Vertex v : s.isolatedVertices(f)) obstacles.push_back({{s.point(v)}, {s.point(v)}});
  if (const Index site = scene.siteOf(f); site != noIndex)
    obstacles.push_back({{scene.sites()[site]}, {scene.sites()[site]}});
  // A label may touch the side of the bounds, which have a margin on the screen.
  const Box walls = box.grown(0.05 * box.extent());
  const auto spotAt = [&](Point p) {
    Scene::Spot spot{p, std::min({p.x - walls.min.x, p.y - walls.min.y, walls.max.x - p.x, walls.max.y - p.y})};
    for (const Stretch& obstacle : obstacles) spot.clearance = std::min(spot.clearance, distanceToEdge(p, obstacle));
    return spot;
  };

  const bool isHuge = obstacles.size() > 2000;
  starts.resize(std::min<std::size_t>(starts.size(), isHuge ? 2 : 4));
  Scene::Spot best{scene.middle(edgeOf(s.outer(f))), 0};
  for (const Start& start : starts) {
    Scene::Spot spot = spotAt(start.centre);
    Point heading{1, 0};
    for (int attempt = 0; attempt < (isHuge ? 12 : 48); ++attempt) {
      const Scene::Spot moved = spotAt(spot.at + heading * (spot.clearance * (attempt < 24 ? 0.6 : 0.15)));
      if (moved.clearance > spot.clearance) {
        spot = moved;
      } else {
        heading = heading * -0.6 + perpendicular(heading) * 0.8;
      }
    }
    if (spot.clearance > best.clearance) best = spot;
  }
  return best;
}

}  // namespace dcel::model
