#include "dcel/topology/numbering.hpp"
#include "location_support.hpp"
#include "oracle/cgal_peer.hpp"

using namespace dcel;

TEST_CASE("every method finds what CGAL finds, on, beside and between the records of an edited grid") {
  for (Index seed = 0; seed < 80; ++seed) {
    Random random(seed);
    Document document(load(seed % 2 == 0 ? randomUnboundedDrawing(seed) : randomDrawing(random, 7, seed % 12)));
    const Subdivision& s = document.loaded().subdivision;
    for (int round = 0; round < 6; ++round) {
      INFO("seed ", seed, ", round ", round);
      std::vector<Point> queries(25);
      for (Point& p : queries) p = awkwardPoint(s, random);
      const Flattened flat(s);
      const std::vector<PeerLocation> answers = locateWithCgal(flat.graph, queries);
      for (std::size_t i = 0; i < queries.size(); ++i) {
        const auto [kind, id] = answers[i];
        Location expected;
        if (kind == 'v') expected.vertex = flat.ids.vertices[id];
        if (kind == 'e') expected.edge = edgeOf(flat.ids.halfedges[id]);
        if (kind == 'f') expected.face = id == noIndex ? outerFaceOf(s) : s.face(flat.ids(Halfedge(id)));
        REQUIRE_MESSAGE(locateByAll(document.locator(), queries[i]) == expected, toText(queries[i]));
      }
      for (int edit = 0; edit < 3; ++edit) editAtRandom(document, random);
    }
  }
}
