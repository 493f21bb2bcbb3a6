#include "model/demos/easel.hpp"

#include "dcel/geometry/clipping.hpp"

namespace dcel::model {

std::optional<Point> Easel::fill(std::vector<Point> corners, Rgb colour, double opacity) {
  corners = clipConvex(std::move(corners), window);
  if (corners.size() < 3) return std::nullopt;
  Point middle;
  for (Point& p : corners) {
    p = toScreen(p);
    middle = middle + p * (1 / static_cast<double>(corners.size()));
  }
  if (opacity > 0) figure.areas.push_back({std::move(corners), colour, opacity});
  return middle;
}

void Easel::outline(std::span<const Point> corners, double width, Rgb colour, double opacity) {
  for (std::size_t i = 0; i < corners.size(); ++i)
    line({{corners[i]}, {corners[(i + 1) % corners.size()]}}, width, colour, opacity);
}

void Easel::line(const Stretch& edge, double width, Rgb colour, double opacity, bool isDashed) {
  const auto part = clipEdge(edge, window);
  if (part && part->first != part->second)
    figure.strokes.push_back(
        {{toScreen(part->first), toScreen(part->second)}, width, 0, colour, opacity, false, isDashed});
}

void Easel::arrow(Halfedge h, double width, Rgb colour, const std::string& text) {
  std::vector<Point> points = arrowOf(h);
  if (points.size() < 2 || distance(points.front(), points.back()) < 14) return;
  figure.strokes.push_back({std::move(points), width, 5 + 2.3 * width, colour});
  if (!text.empty()) tagBeside(h, text, colour);
}

void Easel::dot(Point p, double radius, Rgb colour) {
  if (window.contains(p)) figure.discs.push_back({toScreen(p), radius, colour});
}

void Easel::tag(Point p, const std::string& text, Rgb colour) const {
  if (window.contains(p) && tagAt) tagAt(toScreen(p), text, colour);
}

Figure::Text textAt(Point centre, std::string text, Rgb colour, const MeasureText& measure, bool hasPlate) {
  const Point half = measure(text, hasPlate) * 0.5 + (hasPlate ? Point{3, 0} : Point{});
  return {{centre - half, centre + half}, std::move(text), colour, 1, hasPlate, hasPlate};
}

}  // namespace dcel::model
