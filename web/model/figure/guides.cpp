#include <numbers>

#include "dcel/geometry/clipping.hpp"
#include "model/detail.hpp"
#include "model/figure/sheet.hpp"
#include "model/views/sphere_view.hpp"

namespace dcel::model {
namespace {

/// Adds what is in view of a closed curve. `pointAt(direction)` gives nothing where the curve is interrupted.
template <class PointAt>
void addLoop(Sheet& sheet, const Figure::Stroke& style, PointAt pointAt) {
  constexpr int pieces = 360;
  std::optional<Point> before;
  bool isOpen = false;
  for (int i = 0; i <= pieces; ++i) {
    const double angle = 2 * std::numbers::pi * i / pieces;
    const std::optional<Point> at = pointAt(Point{std::cos(angle), std::sin(angle)});
    const auto piece = before && at ? clipSegment(*before, *at, sheet.view.viewport().grown(20)) : std::nullopt;
    if (piece && !isOpen) sheet.figure.strokes.emplace_back(style).points = {piece->first};
    if (piece) sheet.figure.strokes.back().points.push_back(piece->second);
    isOpen = piece.has_value();
    before = at;
  }
}

void addSegment(Sheet& sheet, Figure::Stroke style, Point from, Point to) {
  const auto piece = clipSegment(from, to, sheet.view.viewport());
  if (!piece) return;
  style.points = {piece->first, piece->second};
  sheet.figure.strokes.push_back(std::move(style));
}

void addOutline(Sheet& sheet, const SphereView& view) {
  const double radius = 1 / view.stage.curvature();
  addLoop(sheet, {{}, 1.2, 0, sheet.theme.muted}, [&](Point direction) {
    const Point3 at = (sphereCentre + view.lens.axes.right * direction.x + view.lens.axes.up * direction.y) * radius;
    return at.z <= northPole.z ? std::optional(view.lens.project(at)) : std::nullopt;
  });
  if (view.stage.wrap() == 1) return;
  // The rim is infinity. From below, its far side is hidden.
  addLoop(sheet, {{}, 2, 0, sheet.theme.trail}, [&](Point direction) {
    const Landmark mark = view.onSurface({direction.x, direction.y, 0});
    return view.lens.axes.toward.z > 0 ? view.lens.project(mark.at) : view.seen(mark);
  });
}

void addPole(Sheet& sheet, const SphereView& view) {
  const Vertex infinite = sheet.scene.subdivision().infiniteVertex();
  const Point at = view.lens.project(northPole);
  const bool isClosed = view.stage.wrap() == 1;
  const bool isBehind = view.lens.axes.toward.z <= 0;
  if (!view.viewport().contains(at) ||
      (isBehind && !view.stage.options.isSeeThrough && (isClosed || view.stage.wrap() < 0.4)))
    return;
  const bool isVertex = infinite && isClosed;
  const Rgb colour = isVertex && !isBehind ? sheet.theme.ink : sheet.theme.muted;
  // Under a ring that marks it as selected.
  sheet.figure.discs.insert(sheet.figure.discs.begin(), {at, isVertex ? 5.0 : 2.5, colour});
  if (isVertex && sheet.isTagged(infinite)) return;
  const Figure::Text text{{}, isVertex ? "∞" : "north pole", colour, 1, isVertex, isVertex || !isClosed};
  sheet.labels.place(
      text, LabelPlacer::around(at, {0, infinite || !isClosed || view.stage.restsOnPlane() ? -1.0 : 1.0}, 8), true);
}

/// From the pole through the image of `p` to `p` itself: dashed while it is inside the surface.
void addProjectionLine(Sheet& sheet, const SphereView& view, Point p, Figure::Stroke style) {
  const Point image = view.lens.project(view.lifted({p}).at);
  addSegment(sheet, style, image, view.lens.project(view.flat(p)));
  style.isDashed = true;
  addSegment(sheet, style, view.lens.project(northPole), image);
}

void addLiftingLines(Sheet& sheet, const SphereView& view) {
  const double opacity = 0.7 * ramp(view.stage.wrap(), 0.35, 0.55) * ramp(1 - view.stage.wrap(), 0.02, 0.15);
  if (opacity == 0) return;
  const Subdivision& s = sheet.scene.subdivision();
  const std::array corners = sheet.scene.bounds().corners();
  std::vector<Point> points(corners.begin(), corners.end());
  if (s.vertexCount() > 1 && s.vertexCount() <= 16) {
    points.clear();
    for (const Vertex v : s.vertices()) {
      if (!s.isInfinite(v)) points.push_back(s.point(v));
    }
  }
  for (const Point p : points) {
    if (view.facing(view.lifted({p})) > 0) addProjectionLine(sheet, view, p, {{}, 1, 0, sheet.theme.trail, opacity});
  }
}

void addHoveredLine(Sheet& sheet, const SphereView& view) {
  const std::optional<Point> p = sheet.explorer.hoveredPoint();
  if (!p || !view.stage.restsOnPlane()) return;
  addProjectionLine(sheet, view, *p, {{}, 1.8, 0, sheet.theme.trail, 1, true});
  for (const Point3& at : {view.lifted({*p}).at, view.flat(*p)}) {
    if (!view.viewport().contains(view.lens.project(at))) continue;
    sheet.figure.discs.push_back({view.lens.project(at), 5.5, sheet.theme.paper});
    sheet.figure.discs.push_back({view.lens.project(at), 4, sheet.theme.trail});
  }
}

void addExits(Sheet& sheet) {
  const Subdivision& s = sheet.scene.subdivision();
  if (!s.infiniteVertex() || !sheet.scene.isFigureSized()) return;
  for (const Halfedge h : s.outgoing(s.infiniteVertex())) {
    for (const Track& line : sheet.view.lines(h)) {
      if (lengthOf(line) > arrowsFull)
        sheet.labels.place({{}, "∞", sheet.theme.ink, 1, true, true}, {{line.front()}}, true);
    }
  }
}

void addHeldSite(Sheet& sheet) {
  const auto& held = sheet.explorer.heldSite();
  const std::optional<Point> at = held ? sheet.view.toScreen(held->at) : std::nullopt;
  if (at) sheet.figure.discs.push_back({*at, 6, sheet.theme.site});
}

}  // namespace

void addGuides(Sheet& sheet) {
  addHeldSite(sheet);
  if (sheet.view.stage.shape() == Shape::plane) addExits(sheet);
  if (sheet.view.stage.shape() != Shape::sphere) return;
  const SphereView view(sheet.scene, sheet.view.stage);
  addOutline(sheet, view);
  addPole(sheet, view);
  addLiftingLines(sheet, view);
  addHoveredLine(sheet, view);
}

}  // namespace dcel::model
