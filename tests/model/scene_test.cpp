#include "dcel/algorithms/insertion.hpp"
#include "dcel/io/document_writer.hpp"
#include "model/gestures.hpp"
#include "model/meshes/plane_mesh.hpp"
#include "model/model_support.hpp"

using namespace dcel;
using namespace dcel::model;

namespace {

Graph squareGrid(Index side) {
  Graph graph;
  for (Index i = 0; i < side * side; ++i) {
    graph.addPoint({1.0 * (i % side), std::floor(1.0 * i / side)});
    if (i % side > 0) graph.edges.push_back({i - 1, i});
    if (i >= side) graph.edges.push_back({i - side, i});
  }
  return graph;
}

std::vector<Index> idsIn(const Scene& scene, Layer layer) {
  std::vector<Index> ids;
  scene.tree(layer).search(Box::around({}, 1e99), 0, [&](Index id) {
    ids.push_back(id);
    return true;
  });
  std::sort(ids.begin(), ids.end());
  return ids;
}

void requireLikeNew(const Scene& scene) {
  const Subdivision& s = scene.subdivision();
  const Scene fresh(scene.loaded());
  REQUIRE(scene.stats() == stats(s));
  for (const Layer layer : {Layer::vertices, Layer::edges, Layer::faces})
    REQUIRE(idsIn(scene, layer) == idsIn(fresh, layer));
  bool isRight = true;
  for (const Face f : s.faces()) {
    isRight = isRight && scene.triangles(f).size() == fresh.triangles(f).size() &&
              (scene.colour(f) == paperColour) == !s.outer(f);
    for (const auto& [a, b, c] : scene.triangles(f))
      isRight = isRight && orientation(s.point(a), s.point(b), s.point(c)) > 0;
  }
  for (const Halfedge h : s.halfedges()) {
    const Face across = s.face(Subdivision::twin(h));
    isRight = isRight && (across == s.face(h) || scene.colour(across) != scene.colour(s.face(h)));
  }
  REQUIRE(isRight);
}

}  // namespace

TEST_CASE("a large scene follows edits and their undoing without being made anew, and equals a new one") {
  for (const bool hasRay : {false, true}) {
    Graph graph = squareGrid(34);
    if (hasRay) graph.rays.push_back({33, {1, 0}});
    Explorer explorer;
    show(explorer, graph);
    Subdivision unindexed = explorer.subdivision();
    Editor plain(unindexed);
    const Index sceneNumber = explorer.sceneNumber();
    Random random(5);
    const auto inCorner = [&] { return gridPoint(random, 24) * 0.25 - Point{1, 1}; };
    for (int step = 0; step < 70; ++step) {
      CAPTURE(step);
      const Index kind = random.below(7);
      const Point p = inCorner();
      const Point q = inCorner();
      const Location at = locateByScan(unindexed, p);
      const auto edit = [&](Editor& editor) {
        if (kind == 0) return editor.history.undo();
        if (kind == 1) return !insertSegment(editor, p, q).empty();
        if (at.edge) return static_cast<bool>(editor.joinFace(firstHalf(at.edge)));
        if (at.vertex && kind == 2) return static_cast<bool>(editor.removeVertex(at.vertex));
        return static_cast<bool>(at.vertex ? editor.moveVertex(at.vertex, p + (q - p) * 0.125)
                                           : editor.addIsolatedVertex(p));
      };
      bool hasChanged = false;
      REQUIRE(refusalOf([&] { hasChanged = explorer.document()->edit(edit); }) == refusalOf([&] { edit(plain); }));
      if (!hasChanged) continue;
      explorer.showEdits();
      requireLikeNew(explorer.scene());
      const Point probe = inCorner() + Point{0.01, 0.003};
      REQUIRE(explorer.scene().faceAt(probe) == locateByScan(unindexed, probe).face);
    }
    CHECK(writeDocument(explorer.subdivision()) == writeDocument(unindexed));
    CHECK(explorer.sceneNumber() == sceneNumber);
    CHECK(explorer.scene().changes().size() > 50);
  }
}
