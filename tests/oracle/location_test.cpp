#include "dcel/topology/numbering.hpp"
#include "location_support.hpp"
#include "oracle/cgal_peer.hpp"

using namespace dcel;

namespace {

Location inOurIds(PeerLocation found, const Subdivision& s, const Numbering& ids) {
  if (found.kind == 'v') return {.vertex = ids.vertices[found.id]};
  if (found.kind == 'e') return {.edge = edgeOf(ids.halfedges[found.id])};
  return {.face = found.id == noIndex ? outerFaceOf(s) : s.face(ids(Halfedge(found.id)))};
}

}  // namespace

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
        const Location expected = inOurIds(answers[i], s, flat.ids);
        REQUIRE_MESSAGE(locateByAll(document.locator(), queries[i]) == expected, toText(queries[i]));
      }
      for (int edit = 0; edit < 3; ++edit) editAtRandom(document, random);
    }
  }
}
