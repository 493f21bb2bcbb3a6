#include <map>

#include "model/figure/tracks.hpp"
#include "model/gestures.hpp"
#include "model/meshes/sphere_mesh.hpp"
#include "model/model_support.hpp"
#include "model/picking.hpp"
#include "model/views/sphere_view.hpp"

using namespace dcel;
using namespace dcel::model;

namespace {

void showOnSphere(Explorer& explorer, std::string_view example) {
  explorer.open(findExample(example), 1);
  explorer.stage().scrub(1);
}

using Node = std::pair<float, float>;

/// How often each directed side of a triangle occurs, less how often its reverse does, by face.
std::map<std::pair<Node, Node>, std::map<Index, int>> sidesOf(const Mesh& mesh) {
  std::map<std::pair<Node, Node>, std::map<Index, int>> sides;
  for (std::size_t i = mesh.backdrop; i < mesh.fills.size(); ++i) {
    const Mesh::FillVertex& from = mesh.fills[i];
    const Mesh::FillVertex& to = mesh.fills[i % 3 == 2 ? i - 2 : i + 1];
    const Node a{from.x, from.y};
    const Node b{to.x, to.y};
    if (a != b) sides[std::minmax(a, b)][from.face] += a < b ? 1 : -1;
  }
  return sides;
}

}  // namespace

TEST_CASE("the wrap starts as the flat picture, and each point of the screen leads back to its point of the plane") {
  Explorer explorer;
  explorer.open(findExample("lines"), 1);
  explorer.camera().pan({30, -20});
  const Point p{3, 2};
  const Point flat = explorer.camera().toScreen(p);
  explorer.stage().scrub(1e-4);
  CHECK(distance(explorer.view()->toScreen(p).value_or(Point{}), flat) < 0.01);
  for (const double wrap : {0.1, 0.5, 0.9, 1.0}) {
    explorer.stage().scrub(wrap);
    const Point screen = explorer.view()->toScreen(p).value_or(Point{});
    CHECK(distance(explorer.view()->toPlane(screen).value_or(Point{}), p) < 1e-9);
  }
}

TEST_CASE("the first view of the sphere shows the pole and every vertex") {
  for (const std::string_view id : {"welcome", "k4", "wheel", "rays", "parallels", "lines", "cube"}) {
    Explorer explorer;
    showOnSphere(explorer, id);
    const std::unique_ptr<View> view = explorer.view();
    CHECK(view->toScreen({0, 1e20}));
    for (const Vertex v : explorer.subdivision().vertices())
      CHECK(view->viewport().contains(view->position(v).value_or(Point{-1, -1})));
  }
}

TEST_CASE("on the sphere and on a solid, arrows lie in their faces and pick their half-edges") {
  for (const std::string_view id : {"k4", "rays", "parallels", "cube", "icosahedron"}) {
    for (const bool isDown : {false, true}) {
      CAPTURE(id);
      Explorer explorer;
      showOnSphere(explorer, id);
      explorer.camera().setYPointsDown(isDown);
      if (!explorer.scene().loaded()->solid.empty()) explorer.show(Shape::solid);
      const std::unique_ptr<View> view = explorer.view();
      const Subdivision& s = explorer.subdivision();
      std::size_t seen = 0;
      for (const Halfedge h : s.halfedges()) {
        const Track arrow = Tracks(*view).arrow(h);
        if (lengthOf(arrow) < 60 || view->inSpace()->facing(view->inSpace()->along(h, 0.5)) < 0.3) continue;
        ++seen;
        CHECK(view->faceAt(stationOn(arrow, 0.5).at) == s.face(h));
        CHECK(pick(*view, stationOn(arrow, 0.5).at, 13) == h);
      }
      CHECK(seen >= 2);
      for (const Vertex v : s.vertices()) {
        if (const std::optional<Point> at = view->position(v)) CHECK(pick(*view, *at, 13) == v);
      }
    }
  }
}

TEST_CASE("a search of the sphere misses no vertex that is in the box, at any turn and zoom") {
  Random random(3);
  Sites sites;
  for (int i = 0; i < 400; ++i) sites.points.push_back({random.unit(), random.unit()});
  Explorer explorer;
  explorer.open(std::make_shared<Document>(assemble(sites)), {});
  explorer.stage().scrub(1);
  std::size_t found = 0;
  for (int attempt = 0; attempt < 200; ++attempt) {
    explorer.stage().options.size = 1 + random.below(8);
    explorer.stage().drag({400 * random.unit(), 400 * random.unit() - 200});
    const std::unique_ptr<View> view = explorer.view();
    const Box box =
        Box::around({150 + 500 * random.unit(), 50 + 500 * random.unit()}, 300 * std::pow(random.unit(), 2));
    std::vector<int> visits(explorer.subdivision().vertexBound());
    view->search(Layer::vertices, box, 0, [&](Index v) { return ++visits[v] > 0; });
    for (const Vertex v : explorer.subdivision().vertices()) {
      if (explorer.subdivision().isInfinite(v) || !box.contains(view->position(v).value_or(Point{-1e9, 0}))) continue;
      REQUIRE(visits[v.index] == 1);
      ++found;
    }
  }
  CHECK(found > 1000);
}

TEST_CASE("on the sphere the fills have no gaps, and change face only along drawn edges") {
  for (Index seed = 0; seed < 6; ++seed) {
    CAPTURE(seed);
    Explorer explorer;
    seed < 3 ? explorer.open(findExample(std::array{"rays", "lines", "voronoi"}[seed]), 1)
             : show(explorer, randomUnboundedDrawing(seed));
    const Mesh mesh = buildMesh(explorer.scene(), explorer.stage().placement(), {{0, 0, 1}, 2, 400});
    auto sides = sidesOf(mesh);
    for (const Mesh::Line& line : mesh.lines)
      sides.erase(std::minmax({Node{line.x1, line.y1}, Node{line.x2, line.y2}}));
    std::size_t open = 0;
    for (const auto& [ends, byFace] : sides) {
      const bool isAtInfinity = std::hypot(ends.first.first, ends.first.second) > 1 - 1e-6;
      for (const auto& [face, balance] : byFace) open += balance != 0 && !isAtInfinity ? 1 : 0;
    }
    CHECK(sides.size() > 10'000);
    CHECK(open == 0);
  }
}

TEST_CASE("edges stay within a fraction of a pixel of their circles at the closest zoom") {
  Explorer explorer;
  showOnSphere(explorer, "parallels");
  const Point cursor = explorer.view()->toScreen({3, 2}).value_or(Point{});
  for (const double factor : {1.0, 4.0, 10.0, 25.0}) {
    explorer.stage().zoom(factor, cursor);
    const SphereView view(explorer.scene(), explorer.stage());
    REQUIRE(distance(view.toScreen({3, 2}).value_or(Point{}), cursor) < 0.01);
    const Mesh mesh =
        buildMesh(explorer.scene(), explorer.stage().placement(), Cylinder::around(view.lens, view.viewport()));
    const auto onScreen = [&](double x, double y) {
      return view.lens.project(view.onSurface(Point3{2 * x, 2 * y, x * x + y * y - 1} * (1 / (1 + x * x + y * y))).at);
    };
    for (int i = -10; i <= 10; ++i) {
      const Point exact = view.toScreen({3 + 0.05 * i / explorer.stage().turntable().zoom(), 2}).value_or(Point{});
      double gap = Box::infinity;
      for (const Mesh::Line& line : mesh.lines)
        gap = std::min(gap, distanceToSegment(exact, onScreen(line.x1, line.y1), onScreen(line.x2, line.y2)));
      REQUIRE(gap < 0.25);
    }
  }
  CHECK(explorer.stage().turntable().zoom() == Turntable::mostZoom);
}

TEST_CASE("the view follows a token that goes behind, and the token passes through the pole") {
  Explorer explorer;
  Graph graph;
  graph.lines = {{{0, 0}, {0, 1}}};
  show(explorer, graph);
  explorer.stage().scrub(1);
  explorer.select(Halfedge(0));
  explorer.walkRoundFace();
  double nearestToPole = Box::infinity;
  double lowest = Box::infinity;
  for (int frame = 0; explorer.isAnimating(); ++frame) {
    REQUIRE(frame < 5000);
    explorer.advance(1.0 / 60);
    const SphereView view(explorer.scene(), explorer.stage());
    const Landmark token = beadOn(view, legOf(explorer.walk(), explorer.player())).mark;
    if (frame > 30) REQUIRE(view.facing(token) > 0);
    nearestToPole = std::min(nearestToPole, length(token.at - northPole));
    lowest = std::min(lowest, token.at.z);
  }
  CHECK(nearestToPole < 0.05);
  CHECK(lowest < 0.01);
}

TEST_CASE("in the plane the token goes round the frame from one ray to the next, on the side of their face") {
  Explorer explorer;
  explorer.open(findExample("rays"), 1);
  for (const bool isDown : {false, true}) {
    explorer.camera().setYPointsDown(isDown);
    const std::unique_ptr<View> view = explorer.view();
    for (const Halfedge h : {Halfedge(0), Halfedge(2), Halfedge(4)}) {
      const Track detour = Tracks(*view).detour(h);
      REQUIRE(lengthOf(detour) > 200);
      for (const double fraction : {0.05, 0.5, 0.95})
        CHECK(view->faceAt(stationOn(detour, fraction).at) == explorer.subdivision().face(h));
      CHECK(pick(*view, detour.front(), 13) == explorer.subdivision().infiniteVertex());
    }
  }
}

TEST_CASE("a dragged site takes its cell and its colour along, on the sphere too") {
  for (const double wrap : {0, 1}) {
    Explorer explorer;
    explorer.open(findExample("voronoi"), 1);
    explorer.stage().scrub(wrap);
    const auto colours = [&] {
      std::vector<Colour> bySite;
      for (const Face cell : explorer.scene().loaded()->sites.cells) bySite.push_back(explorer.scene().colour(cell));
      return bySite;
    };
    const std::vector<Colour> before = colours();
    const Point to = explorer.view()->toScreen({50, 60}).value_or(Point{});
    Gestures gestures(explorer);
    gestures.press(1, explorer.view()->toScreen(explorer.scene().sites()[2]).value_or(Point{}), false);
    gestures.move(1, to);
    CHECK(distance(explorer.scene().sites()[2], {50, 60}) < 1e-9);
    gestures.release(1);
    CHECK(explorer.scene().siteOf(explorer.view()->faceAt(to)) == 2);
    CHECK(colours() == before);
  }
}

TEST_CASE("any unbounded drawing can be shown, walked and picked in every view") {
  for (Index seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    Explorer explorer;
    show(explorer, randomUnboundedDrawing(seed));
    for (const Face f : explorer.subdivision().faces())
      REQUIRE(explorer.scene().faceAt(explorer.scene().labelSpot(f).at) == f);
    explorer.select(explorer.subdivision().infiniteVertex());
    explorer.walkRoundVertex();
    for (const double wrap : {0.0, 0.01, 0.5, 1.0}) {
      explorer.stage().scrub(wrap);
      explorer.advance(0.9);
      for (const Figure::Stroke& stroke : figureOf(explorer).strokes) {
        for (const Point p : stroke.points) REQUIRE(isInRange(p));
      }
    }
  }
}
