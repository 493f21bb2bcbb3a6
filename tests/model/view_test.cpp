#include "model/figure/tracks.hpp"
#include "model/gestures.hpp"
#include "model/layout.hpp"
#include "model/meshes/plane_mesh.hpp"
#include "model/model_support.hpp"
#include "model/picking.hpp"

using namespace dcel;
using namespace dcel::model;

TEST_CASE("zooming keeps the point under the cursor, far from the origin too") {
  Camera camera;
  camera.reset(Box::around({1e9, -1e9}, 1));
  const Point cursor{123, 456};
  const Point fixed = camera.toPlane(cursor);
  for (int i = 0; i < 100; ++i) camera.zoom(1.3, cursor);
  CHECK(camera.scale() > 1e5);
  CHECK(distance(camera.toScreen(fixed), cursor) < 0.5);
}

TEST_CASE("a pinch keeps both points under the fingers, and selects nothing") {
  Explorer explorer;
  Gestures gestures(explorer);
  const Point a = explorer.camera().toPlane({300, 300});
  const Point b = explorer.camera().toPlane({400, 300});
  gestures.press(1, {300, 300}, true);
  gestures.press(2, {400, 300}, true);
  gestures.move(1, {200, 350});
  gestures.move(2, {500, 350});
  gestures.release(1);
  gestures.release(2);
  CHECK(distance(explorer.camera().toScreen(a), {200, 350}) < 1e-6);
  CHECK(distance(explorer.camera().toScreen(b), {500, 350}) < 1e-6);
  CHECK_FALSE(explorer.selection());
}

TEST_CASE("a pointer on an arrow picks that half-edge, whichever way y points") {
  for (const bool isDown : {false, true}) {
    Explorer explorer;
    show(explorer, sampler());
    explorer.camera().setYPointsDown(isDown);
    const Scene& scene = explorer.scene();
    const std::unique_ptr<View> view = explorer.view();
    const Tracks tracks(*view);
    const auto pickAt = [&](Point screen) { return pick(*view, screen, 13); };
    for (const Halfedge h : scene.subdivision().halfedges()) CHECK(pickAt(stationOn(tracks.arrow(h), 0.5).at) == h);
    for (const Vertex v : scene.subdivision().vertices())
      CHECK(pickAt(view->position(v).value_or(Point{}) + Point{3, 2}) == v);
    for (const Face f : scene.subdivision().faces()) CHECK(pickAt(view->position(f).value_or(Point{})) == f);
  }
}

TEST_CASE("the middle of each triangle lies in its face") {
  for (Index seed = 0; seed < 60; ++seed) {
    const Scene scene(std::make_shared<Loaded>(load(randomDrawing(seed))));
    const Subdivision& s = scene.subdivision();
    for (const Face f : s.faces()) {
      for (const Triangle& t : scene.triangles(f)) {
        const Point middle = (s.point(t[0]) + s.point(t[1]) + s.point(t[2])) * (1.0 / 3);
        const auto isLeftOf = [&](Vertex a, Vertex b) { return orientation(s.point(a), s.point(b), middle) > 0; };
        if (isLeftOf(t[0], t[1]) && isLeftOf(t[1], t[2]) && isLeftOf(t[2], t[0])) REQUIRE(scene.faceAt(middle) == f);
      }
    }
  }
}

TEST_CASE("a close-up on the middle of a very long edge is cut out in double precision") {
  Graph graph;
  addRing(graph, {{0, 0}, {3e9, 1e9}, {0, 2e9}});
  const Scene scene(std::make_shared<Loaded>(load(graph)));
  const Mesh mesh = buildMesh(scene, {{1.5e9, 0.5e9}, 3});
  REQUIRE(mesh.lines.size() == 1);
  CHECK(mesh.lines[0].y1 == doctest::Approx(-1.0 / 3));
  CHECK(mesh.lines[0].y2 == doctest::Approx(1.0 / 3));
  CHECK(mesh.fills.size() - mesh.backdrop == 6);
  CHECK(mesh.dots.empty());
}

TEST_CASE("panels lie beside the drawing on a desktop and below it on a phone") {
  const Layout desktop = layOut({1280, 800}, 1.25, true);
  CHECK(desktop.sidebar.min.x == desktop.drawing.max.x);
  CHECK(desktop.drawing.width() > 2 * desktop.sidebar.width());
  const Layout phone = layOut({360, 740}, 3, true);
  CHECK(phone.sidebar.min.y > phone.drawing.max.y);
  CHECK(phone.drawing.width() == 360);
  CHECK(layOut({360, 740}, 3, false).drawing.height() > 600);
}

TEST_CASE("the view keeps up with a target that changes at every frame") {
  Explorer explorer;
  Camera& camera = explorer.camera();
  camera.setViewport({{0, 0}, {800, 600}});
  const double scale = camera.scale();
  const Point far = camera.toPlane({2400, 300});
  for (int frame = 0; frame < 30; ++frame) {
    camera.flyTo(far, scale);
    camera.advance(1.0 / 60);
  }
  CHECK(camera.viewport().contains(camera.toScreen(far)));
}
