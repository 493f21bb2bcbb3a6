#include "model/picking.hpp"

#include <algorithm>

#include "model/detail.hpp"
#include "model/views/plane_view.hpp"

namespace dcel::model {
namespace {

/// Keeps the nearest of what it is offered.
template <class Item>
struct Nearest {
  Item item;
  double pixels = Box::infinity;

  void offer(Item candidate, double distance, double reach) {
    if (distance < pixels && distance <= reach) *this = {candidate, distance};
  }
};

/// In the plane, each place where an edge meets the frame is the infinite vertex.
bool isAtInfinity(const View& view, Point screen, double reach) {
  const Subdivision& s = view.scene.subdivision();
  if (!s.infiniteVertex()) return false;
  const auto isNear = [&](std::optional<Point> at) { return at && distance(*at, screen) <= reach; };
  if (isNear(view.position(s.infiniteVertex()))) return true;
  if (view.inSpace() != nullptr || view.horizon().grown(-reach).contains(screen)) return false;
  const auto leaving = s.outgoing(s.infiniteVertex());
  return std::any_of(leaving.begin(), leaving.end(), [&](Halfedge h) {
    const std::vector<Track> lines = view.lines(h);
    return !lines.empty() && isNear(lines.front().front());
  });
}

Vertex nearestDot(const View& view, Point screen, double reach) {
  Nearest<Vertex> nearest{};
  view.search(Layer::vertices, Box::around(screen, reach), dotsBegin, [&](Index id) {
    const Vertex v(id);
    const std::optional<Point> at = view.position(v);
    const bool hasDot = at && (view.room(v) > dotsBegin || !view.scene.subdivision().halfedge(v));
    if (hasDot) nearest.offer(v, distance(*at, screen), std::clamp(view.room(v) / 4, 3.0, reach));
    return true;
  });
  return nearest.item;
}

Halfedge nearestHalfedge(const View& view, Point screen, double reach, Face around) {
  const Subdivision& s = view.scene.subdivision();
  Nearest<Halfedge> nearest{};
  // Among more edges than this nobody means a particular one.
  std::size_t budget = 20'000;
  const View::Visit offer = [&](Index id) {
    const Halfedge h = firstHalf(Edge(id));
    for (const Track& line : view.lines(h)) {
      const double ownReach = std::clamp(view.room(Edge(id)) / 5, reach / 5, reach);
      for (std::size_t i = 1; i < line.size(); ++i) {
        const bool isOnLeft = (cross(line[i] - line[i - 1], screen - line[i - 1]) <= 0) != view.isMirrored();
        nearest.offer(isOnLeft ? h : Subdivision::twin(h), distanceToSegment(screen, line[i - 1], line[i]), ownReach);
      }
    }
    return --budget > 0;
  };
  // Those with little room count only close by, which leaves out most of a dense drawing.
  view.search(Layer::edges, Box::around(screen, reach / 5), 0, offer);
  view.search(Layer::edges, Box::around(screen, reach), reach, offer);
  const Halfedge h = nearest.item;
  // Beyond a sharp corner the side of the edge's line says nothing about the side of the boundary.
  const bool isWrongSide = h && s.face(h) != around && s.face(Subdivision::twin(h)) == around;
  return isWrongSide ? Subdivision::twin(h) : h;
}

}  // namespace

Record pick(const View& view, Point screen, double reach) {
  if (isAtInfinity(view, screen, 0.8 * reach)) return view.scene.subdivision().infiniteVertex();
  if (const Vertex v = nearestDot(view, screen, reach)) return v;
  const Face around = view.faceAt(screen);
  if (const Halfedge h = nearestHalfedge(view, screen, reach, around)) return view.notation().stored(h);
  return around;
}

Index pickSite(const View& view, Point screen, double reach) {
  Nearest<Index> nearest{noIndex};
  view.search(Layer::sites, Box::around(screen, reach), dotsBegin, [&](Index site) {
    const Point p = view.scene.sites()[site];
    const std::optional<Point> at = view.toScreen(p);
    const double room = view.scene.siteRoom() * view.scaleAt(p);
    if (at && room > dotsBegin) nearest.offer(site, distance(*at, screen), std::min(room / 4, reach));
    return true;
  });
  return nearest.item;
}

}  // namespace dcel::model
