#include "dcel/algorithms/colouring.hpp"

#include <set>

#include "support.hpp"

using namespace dcel;

namespace {

void requireProper(const Subdivision& s, const std::vector<Colour>& colours) {
  for (const Halfedge h : s.halfedges()) {
    const Face left = s.face(h);
    const Face right = s.face(Subdivision::twin(h));
    if (left != right) REQUIRE(colours[left.index] != colours[right.index]);
  }
  for (const Face f : s.faces()) REQUIRE((colours[f.index] == paperColour) == !s.outer(f));
  if (s.faceCount() <= paletteSize + 1U) REQUIRE(std::set(colours.begin(), colours.end()).size() == colours.size());
}

}  // namespace

TEST_CASE("neighbours never share a colour, and up to a dozen faces each have their own") {
  for (Index seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Subdivision s = load(randomDrawing(seed)).subdivision;
    requireProper(s, colourFaces(s));
    requireProper(s, colourFaces(s, std::vector<Colour>(s.faceBound(), 3)));
  }
}

TEST_CASE("a face with hundreds of neighbours finds a colour") {
  Graph graph;
  addSquare(graph, {-1, -1}, 1000);
  for (int i = 0; i < 300; ++i) addSquare(graph, {2.0 * i, 0}, 1);
  const Subdivision s = build(graph);
  requireProper(s, colourFaces(s));
}

TEST_CASE("colours hold still when a face is added") {
  for (Index seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    const Subdivision before = load(randomDrawing(seed)).subdivision;
    Graph graph = randomDrawing(seed);
    addSquare(graph, {2.51, 2.37}, 0.001);
    const Subdivision after = load(graph).subdivision;
    if (after.faceCount() != before.faceCount() + 1 || after.edgeCount() != before.edgeCount() + 4) continue;

    const std::vector<Colour> old = colourFaces(before);
    const std::vector<Colour> colours = colourFaces(after, old);
    requireProper(after, colours);
    REQUIRE(std::equal(old.begin(), old.end(), colours.begin()));
  }
}
