#include "dcel/algorithms/delaunay.hpp"
#include "oracle/cgal_peer.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

void requireSameAsCgal(const std::vector<Point>& sites) {
  const PeerVoronoi peer = voronoiWithCgal(sites);
  const Voronoi diagram = buildVoronoi({sites});
  const Subdivision& s = diagram.subdivision;
  requireSound(s);
  REQUIRE(stats(s).vertices == peer.vertices);
  REQUIRE(delaunayGraph(sites).edges.size() == peer.delaunayEdges);

  const std::vector<Index> siteOf = diagram.sites.byFace(s.faceBound());
  std::vector<std::pair<Index, Index>> neighbours;
  for (const Halfedge h : s.halfedges()) {
    const std::pair pair{siteOf[s.face(h).index], siteOf[s.face(Subdivision::twin(h)).index]};
    if (pair.first < pair.second) neighbours.push_back(pair);
  }
  std::sort(neighbours.begin(), neighbours.end());
  REQUIRE(neighbours == peer.neighbours);
  for (const Face f : s.faces()) {
    const double expected = peer.areas.at(siteOf[f.index]);
    REQUIRE((area(s, f) == expected || area(s, f) == doctest::Approx(expected).epsilon(1e-8)));
  }
}

}  // namespace

TEST_CASE("Voronoi cells have the neighbours and areas that CGAL's Delaunay triangulation gives") {
  for (Index seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    requireSameAsCgal(randomSites(seed));
  }
}

TEST_CASE("so do 5,000 sites, scattered or on a grid") {
  Random random(1);
  std::vector<Point> sites(5000);
  for (Point& p : sites) p = {random.unit(), random.unit()};
  requireSameAsCgal(sites);
  for (Point& p : sites) p = gridPoint(random, 90);
  requireSameAsCgal(sites);
}
