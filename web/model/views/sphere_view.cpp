#include "model/views/sphere_view.hpp"

#include <algorithm>
#include <numbers>
#include <unordered_set>

namespace dcel::model {
namespace {

constexpr double halfTurn = std::numbers::pi;
constexpr double veryFar = 1e100;

}  // namespace

Landmark SphereView::onSurface(const Point3& bearing) const {
  const Point3 at = onBowl(bearing, curvature_);
  return {at, bowlNormal(at, curvature_)};
}

// While the bowl is open the infinite vertex is its whole rim, and the point nearest the viewer stands for it.
Landmark SphereView::landmark(Vertex v) const {
  if (!scene.subdivision().isInfinite(v)) return lifted({scene.subdivision().point(v)});
  const Point nearest = normalized(Point{lens.axes.toward.x, lens.axes.toward.y});
  return onSurface({nearest.x, nearest.y, 0});
}

SphereView::Arc SphereView::arcOf(Halfedge h) const {
  const Stretch edge = scene.subdivision().stretch(h);
  const bool isLine = edge.from.isFar() && edge.to.isFar();
  const Point3 start = bearingOf(placement_(edge.from));
  const Point3 later = bearingOf(placement_(isLine ? Place{edge.to.at} : edge.to));
  return {start, normalized(later - start * dot(start, later)), isLine ? halfTurn : angleBetween(start, later)};
}

std::vector<Track> SphereView::lines(Halfedge h) const {
  const auto [entry, isNew] = lines_.try_emplace(h.index);
  if (isNew) trace(arcOf(h), 0, 1, 0, entry->second);
  return entry->second;
}

std::vector<Track> SphereView::linesWithRoom(Halfedge h) const {
  constexpr double fromOutline = 10;
  std::vector<Track> tracks;
  trace(arcOf(h), 0, 1, std::sqrt(2 * fromOutline * curvature_ / lens.radius), tracks);
  return tracks;
}

// On the sphere a point moves at most twice as far as its bearing turns, which bounds where a stretch can be.
void SphereView::trace(const Arc& arc, double from, double to, double leastFacing, std::vector<Track>& tracks) const {
  const double angle = arc.angle * (to - from);
  const double middle = (from + to) / 2;
  const Landmark mark = onSurface(arc.at(middle));
  if (curvature_ == 1 &&
      (facing(mark) < -angle || !viewport().grown(60 + angle * lens.radius).contains(lens.project(mark.at))))
    return;
  if (angle > smoothAngle(curvature_ == 1 ? lens.radius : 0)) {
    trace(arc, from, middle, leastFacing, tracks);
    trace(arc, middle, to, leastFacing, tracks);
    return;
  }
  const Point start = lens.project(onSurface(arc.at(from)).at);
  const Point finish = lens.project(onSurface(arc.at(to)).at);
  if (facing(mark) <= leastFacing || !Box::spanning(start, finish).meets(viewport().grown(60))) return;
  if (tracks.empty() || tracks.back().back() != start) tracks.push_back({start});
  tracks.back().push_back(finish);
}

std::optional<Point3> SphereView::hit(Point screen) const {
  const Point3 centre = sphereCentre * (1 / curvature_);
  Point3 offset = lens.behind(screen) - centre;
  offset = offset - lens.axes.toward * dot(offset, lens.axes.toward);
  const double squaredDepth = centre.z * centre.z - dot(offset, offset);
  if (squaredDepth < 0) return std::nullopt;
  for (const double side : {1, -1}) {
    const Point3 at = centre + offset + lens.axes.toward * (side * std::sqrt(squaredDepth));
    if (at.z < northPole.z) return at;
  }
  return std::nullopt;
}

std::optional<Point> SphereView::toPlane(Point screen) const {
  if (const std::optional<Point3> at = hit(screen)) return placement_.inverse(dcel::toPlane(*at).value_or(Point{}));
  if (stage.sheetOpacity() == 0) return std::nullopt;
  const Point3 start = lens.behind(screen);
  const Point3 at = start - lens.axes.toward * (start.z / lens.axes.toward.z);
  return Stage::sheet.contains(Point{at.x, at.y}) ? std::optional(placement_.inverse({at.x, at.y})) : std::nullopt;
}

// The projection keeps angles, so it has one scale at each point. Slant shrinks one of the two directions.
double SphereView::scaleAt(Point p) const {
  const Landmark mark = lifted({p});
  const double shrinking = length(mark.at - northPole) / length(flat(p) - northPole);
  return lens.radius * placement_.scale() * shrinking * std::sqrt(std::max(facing(mark), 0.0));
}

double SphereView::room(Edge e) const {
  if (!scene.isFigureSized()) return View::room(e);
  double longest = 0;
  for (const Track& track : lines(firstHalf(e))) longest = std::max(longest, lengthOf(track));
  return longest;
}

// The box lies in a cap of the sphere, which is the image of a disc or, if it holds the pole, of the outside of one.
SphereView::Windows SphereView::windowsFor(const Box& box) const {
  const Box everything = Box::around({}, veryFar);
  if (curvature_ < 1) {
    Box window;
    for (const Point corner : box.corners()) {
      const std::optional<Point3> at = hit(corner);
      if (!at || box.extent() > 200) return {{everything}};
      window.add(dcel::toPlane(*at).value_or(Point{}));
    }
    return {{window.grown(0.3 * window.extent())}};
  }

  const Point offset = (box.centre() - lens.project(sphereCentre)) * (1 / lens.radius);
  const double reach = distance(box.min, box.max) / 2 / lens.radius;
  if (length(offset) - reach > 1) return {};
  const auto slant = [](double fromMiddle) { return std::asin(std::clamp(fromMiddle, -1.0, 1.0)); };
  const double middle = slant(length(offset));
  const double radial = std::max(slant(length(offset) + reach) - middle, middle - slant(length(offset) - reach));
  const double cap = std::min(radial + std::min(reach, middle), 0.9 * halfTurn);

  const Point outward = normalized(offset);
  const Point3 normal =
      lens.axes.toward * std::cos(middle) + (lens.axes.right * outward.x - lens.axes.up * outward.y) * std::sin(middle);
  const double fromSouth = angleBetween(normal, {0, 0, -1});
  const double inner = 2 * std::tan((fromSouth - cap) / 2);
  const double outer = 2 * std::tan((fromSouth + cap) / 2);
  const Point centre = normalized(Point{normal.x, normal.y}) * ((inner + outer) / 2);
  if (fromSouth + cap < halfTurn) return {{Box::around(centre, (outer - inner) / 2)}, std::max(inner, 0.0)};
  const Box hole = Box::around(centre, 0.35 * (inner - outer));
  return {{{everything.min, {veryFar, hole.min.y}},
           {everything.min, {hole.min.x, veryFar}},
           {{-veryFar, hole.max.y}, everything.max},
           {{hole.max.x, -veryFar}, everything.max}},
          std::max(inner, 0.0)};
}

bool SphereView::search(Layer layer, const Box& box, double pixels, const Visit& visit) const {
  const Windows windows = windowsFor(box);
  const double greatestScale = lens.radius * placement_.scale() * 4 / (4 + windows.nearest * windows.nearest);
  // The tree does not know how long an unbounded edge is on the sphere.
  const double smallest = scene.isFigureSized() ? 0 : pixels / greatestScale;
  std::unordered_set<Index> visited;
  const auto visitOnce = [&](Index id) {
    return (windows.boxes.size() > 1 && !visited.insert(id).second) || visit(id);
  };
  return std::all_of(windows.boxes.begin(), windows.boxes.end(), [&](const Box& window) {
    return scene.tree(layer).search(Box::spanning(placement_.inverse(window.min), placement_.inverse(window.max)),
                                    smallest, visitOnce);
  });
}

}  // namespace dcel::model
