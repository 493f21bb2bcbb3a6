#include "model/reveal.hpp"

#include <algorithm>

#include "dcel/geometry/clipping.hpp"

namespace dcel::model {
namespace {

void revealBox(Camera& camera, const Box& box, double smallestPixels) {
  const double whole = camera.scaleToFit(box);
  if (box.extent() * camera.scale() < smallestPixels) {
    camera.flyTo(box.centre(), std::min(whole, 5 * smallestPixels / box.extent()));
  } else if (!camera.window().contains(box)) {
    camera.flyTo(box.centre(), std::min(whole, camera.scale()));
  }
}

/// An unbounded cycle gets the middle of each of its edges.
Box boxOfCycle(const Scene& scene, Halfedge start) {
  const Subdivision& s = scene.subdivision();
  Box box = bounds(s, start);
  for (const Halfedge h : s.cycle(start)) box.add(scene.middle(edgeOf(h)));
  return box.extent() > 0 ? box : box.grown(scene.typicalLength());
}

bool isInSight(const Camera& camera, const Scene& scene, Halfedge h, double margin) {
  const Stretch edge = scene.subdivision().stretch(h);
  const bool isLong = !edge.isBounded() || scene.length(edgeOf(h)) > camera.window().extent();
  return isLong ? clipEdge(edge, camera.window(-40)).has_value()
                : camera.window(margin).contains(scene.middle(edgeOf(h)));
}

void revealInPlane(Camera& camera, const Scene& scene, Record record) {
  const Subdivision& s = scene.subdivision();
  if (const Vertex v = record.vertex(); v && !s.isInfinite(v)) {
    const bool isLegible = scene.room(v) * camera.scale() > 20;
    if (isLegible && camera.window(-10).contains(s.point(v))) return;
    camera.flyTo(s.point(v), isLegible ? camera.scale() : 80 / scene.room(v));
  } else if (const Halfedge h = record.halfedge()) {
    // A short edge among long ones is no reason to zoom.
    const double span = std::max(scene.length(edgeOf(h)), scene.typicalLength());
    const bool isLegible = span * camera.scale() > 12;
    if (isLegible && isInSight(camera, scene, h, -10)) return;
    camera.flyTo(scene.middle(edgeOf(h)), isLegible ? camera.scale() : 70 / span);
  } else if (const Face f = record.face()) {
    const Box box = isBounded(s, f) ? bounds(s, s.outer(f)) : Box();
    if (!box.isEmpty() && box.extent() <= 2 * scene.bounds().extent()) return revealBox(camera, box, 60);
    if (f == scene.outerFace()) return revealBox(camera, scene.bounds(), 60);
    if (!camera.window().contains(scene.labelSpot(f).at)) camera.flyTo(scene.labelSpot(f).at, camera.scale());
  }
}

/// On the way from the plane the view is not the turntable's alone, so it is left as it is.
void turnTo(Stage& stage, const SpaceView& view, const Landmark& mark, double magnification = 1) {
  if (stage.shape() == Shape::sphere && stage.wrap() < 1) return;
  const double zoom = stage.turntable().zoom() * magnification;
  const Box& viewport = view.viewport();
  const double reach = (magnification > 1 ? 0.05 : 0.36) * std::min(viewport.width(), viewport.height()) /
                       (view.lens.radius * magnification);
  const bool isCloseUpOfSolid = stage.shape() == Shape::solid && zoom > 2;
  stage.turntable().approach(isCloseUpOfSolid ? normalized(mark.at) : mark.normal,
                             zoom <= 1.2 ? 1.15 : std::asin(std::min(reach, 0.9)), zoom);
}

/// How much to zoom in on a length of the plane near `p`, seen squarely, if that is under `least` pixels.
double magnificationFor(const Stage& stage, Point p, double span, double least, double wanted) {
  if (stage.shape() != Shape::sphere) return 1;
  const Point placed = stage.placement()({p}).at;
  const double pixels = span * stage.placement().scale() * stage.lens().radius * 4 / (4 + dot(placed, placed));
  return pixels < least ? std::min(wanted / pixels, Turntable::mostZoom / stage.turntable().zoom()) : 1;
}

}  // namespace

void reveal(Stage& stage, const Scene& scene, Record record) {
  if (stage.shape() == Shape::plane) return revealInPlane(stage.camera(), scene, record);
  if (!record) return;
  const Subdivision& s = scene.subdivision();
  double magnification = 1;
  if (const Vertex v = record.vertex(); v && !s.isInfinite(v)) {
    magnification = magnificationFor(stage, s.point(v), scene.room(v), 12, 80);
  } else if (const Halfedge h = record.halfedge(); h && s.stretch(h).isBounded()) {
    magnification = magnificationFor(stage, scene.middle(edgeOf(h)),
                                     std::max(scene.length(edgeOf(h)), scene.typicalLength()), 8, 70);
  } else if (const Face f = record.face(); f && isBounded(s, f)) {
    magnification = magnificationFor(stage, scene.labelSpot(f).at, bounds(s, s.outer(f)).extent(), 24, 200);
  }
  const std::unique_ptr<View> view = makeView(scene, stage);
  turnTo(stage, *view->inSpace(), view->inSpace()->restingPlace(record), magnification);
}

void revealCycle(Stage& stage, const Scene& scene, Halfedge h) {
  const Subdivision& s = scene.subdivision();
  const auto cycle = s.cycle(h);
  if (stage.shape() != Shape::plane)
    return reveal(stage, scene, isBounded(s, s.face(h)) ? Record(s.face(h)) : Record(h));
  const auto isSeen = [&](Halfedge side) { return isInSight(stage.camera(), scene, side, 0); };
  // A face that runs off towards infinity is better seen where it is now.
  const Box box = boxOfCycle(scene, h);
  const bool runsOff = s.outer(s.face(h)) && (!isBounded(s, s.face(h)) || box.extent() > 2 * scene.bounds().extent());
  if (!runsOff || std::none_of(cycle.begin(), cycle.end(), isSeen)) revealBox(stage.camera(), box, 100);
}

void keepInSight(Stage& stage, const Scene& scene, const Leg& leg) {
  if (stage.shape() != Shape::plane) {
    if (stage.turntable().isZooming()) return;
    const std::unique_ptr<View> view = makeView(scene, stage);
    return turnTo(stage, *view->inSpace(), beadOn(*view->inSpace(), leg).mark);
  }
  Camera& camera = stage.camera();
  const Halfedge h = leg.to.halfedge();
  if (h && !camera.isFlying() && !isInSight(camera, scene, h, 0)) camera.flyTo(scene.middle(edgeOf(h)), camera.scale());
}

double paceOf(const Stage& stage, const Scene& scene, const Leg& leg) {
  if (stage.shape() == Shape::sphere)
    return std::clamp(0.9 / std::max(lengthOf(*makeView(scene, stage)->inSpace(), leg), 1e-9), 0.2, 1.0);
  const bool passesInfinity =
      leg.arriving() && scene.subdivision().isInfinite(scene.subdivision().target(leg.arriving()));
  return passesInfinity ? 0.35 : 1;
}

}  // namespace dcel::model
