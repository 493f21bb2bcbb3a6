#include "dcel/geometry/box_tree.hpp"

#include <set>

#include "dcel/geometry/clipping.hpp"
#include "support.hpp"

using namespace dcel;

TEST_CASE("a box tree finds every item in the window, and few others") {
  Random random(4);
  std::vector<BoxTree::Item> items;
  for (Index id = 0; id < 5000; ++id) {
    const double size = random.unit() * 5;
    items.push_back({Box::around(gridPoint(random, 1000), size), size, id});
  }
  const BoxTree tree(items);
  for (int query = 0; query < 50; ++query) {
    const Box window = Box::around(gridPoint(random, 1000), 30);
    std::set<Index> found;
    CHECK(tree.search(window, 2, [&](Index id) { return found.insert(id).second; }));
    for (const BoxTree::Item& item : items) {
      if (item.box.meets(window) && item.size >= 2) REQUIRE(found.contains(item.id));
    }
    CHECK(found.size() < 200);
  }
}

TEST_CASE("clipping keeps the part inside the box") {
  const Box box{{0, 0}, {4, 4}};
  CHECK(clipSegment({8, 1}, {-8, 1}, box) == std::pair{Point{4, 1}, Point{0, 1}});
  CHECK_FALSE(clipSegment({-1, 3.5}, {1, 7}, box));
  CHECK(clipConvex({{-90, -10}, {90, -10}, {0, 90}}, box).size() == 4);
  CHECK(clipConvex({{5, 5}, {9, 5}, {5, 9}}, box).empty());
}
