#include "model/views/plane_view.hpp"

#include <algorithm>
#include <array>

#include "dcel/geometry/clipping.hpp"

namespace dcel::model {

Track alongFrame(const Box& frame, Point from, Point to, bool isClockwise) {
  if (isClockwise) {
    Track back = alongFrame(frame, to, from, false);
    std::reverse(back.begin(), back.end());
    return back;
  }
  // Counter-clockwise on the screen, each side is one unit.
  const std::array<Point, 4> corners{frame.min, {frame.min.x, frame.max.y}, frame.max, {frame.max.x, frame.min.y}};
  const auto positionOf = [&](Point p) {
    const std::array gaps{p.x - frame.min.x, frame.max.y - p.y, frame.max.x - p.x, p.y - frame.min.y};
    const auto side = static_cast<std::size_t>(std::min_element(gaps.begin(), gaps.end()) - gaps.begin());
    return static_cast<double>(side) +
           distance(corners[side], p) / std::max(distance(corners[side], corners[(side + 1) % 4]), 1.0);
  };
  const double first = positionOf(from);
  const double last = positionOf(to) + (positionOf(to) > first + 1e-12 ? 0 : 4);
  Track way{from};
  for (auto corner = static_cast<std::size_t>(first) + 1; static_cast<double>(corner) < last; ++corner)
    way.push_back(corners[corner % 4]);
  way.push_back(to);
  return way;
}

std::optional<Point> PlaneView::position(Vertex v) const {
  if (scene.subdivision().isInfinite(v)) return horizon().max;
  return toScreen(scene.subdivision().point(v));
}

std::optional<Point> PlaneView::position(Face f) const {
  if (f != scene.outerFace() || stage.showsDual()) return toScreen(scene.labelSpot(f).at);
  // Any point outside the graph's box will do.
  const Box box = Box::spanning(camera().toScreen(scene.bounds().min), camera().toScreen(scene.bounds().max));
  const Box& view = viewport();
  const double x = std::min(std::max(box.min.x + 0.25 * box.width(), view.min.x + 70), view.max.x - 70);
  return Point{x, std::max(std::min(box.max.y + 44, view.max.y - 14), box.max.y + 12)};
}

std::vector<Track> PlaneView::lines(Halfedge h) const {
  const Stretch edge = scene.subdivision().stretch(h);
  const Box limit = edge.isBounded() ? viewport().grown(60) : horizon();
  const auto visible = clipEdge(edge, Box::spanning(camera().toPlane(limit.min), camera().toPlane(limit.max)));
  if (!visible) return {};
  std::vector<Track> one(1);
  one[0] = {camera().toScreen(visible->first), camera().toScreen(visible->second)};
  return one;
}

bool PlaneView::search(Layer layer, const Box& box, double pixels, const Visit& visit) const {
  const Box window = Box::spanning(camera().toPlane(box.min), camera().toPlane(box.max));
  return scene.tree(layer).search(window, pixels / camera().scale(), [&](Index id) {
    if (layer != Layer::edges) return visit(id);
    // Most edges of a leaf miss a small box.
    const Stretch edge = scene.subdivision().stretch(firstHalf(Edge(id)));
    return (edge.isBounded() && !Box::spanning(edge.from.at, edge.to.at).meets(window)) || visit(id);
  });
}

}  // namespace dcel::model
