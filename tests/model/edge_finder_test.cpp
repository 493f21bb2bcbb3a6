#include "model/figure/edge_finder.hpp"

#include "dcel/random.hpp"
#include "model/model_support.hpp"

using namespace dcel;
using namespace dcel::model;

TEST_CASE("edges gathered on the screen cross the same boxes as those searched in the scene") {
  // The larger has too many in view to gather.
  for (const int segments : {12, 100}) {
    Random random(1);
    Graph graph;
    for (int i = 0; i < segments; ++i) {
      const Index first = sizeOf(graph.points);
      for (int end = 0; end < 2; ++end) graph.addPoint({random.unit(), random.unit()});
      graph.edges.push_back({first, first + 1});
    }
    graph.rays.push_back({0, {1, 2}});
    Explorer explorer;
    show(explorer, graph);
    const std::unique_ptr<View> view = explorer.view();
    const Box& screen = view->viewport();

    EdgeFinder seasoned(*view);
    int crossed = 0;
    for (int i = 0; i < 1000; ++i) {
      const Point centre = screen.min + Point{random.unit() * screen.width(), random.unit() * screen.height()};
      const Box box = Box::around(centre, random.unit() * EdgeFinder::margin);
      const Edge except(random.below(explorer.scene().subdivision().edgeCount()));
      const bool expected = EdgeFinder(*view).isCrossed(box, except);
      REQUIRE(seasoned.isCrossed(box, except) == expected);
      crossed += expected ? 1 : 0;
    }
    CHECK(crossed > 50);
    CHECK(crossed < 950);
  }
}
