#include "dcel/topology/census.hpp"

#include <set>

#include "dcel/partition.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {

Census::Census(const Subdivision& s) : componentOf(s.vertexBound(), noIndex) {
  Partition partition(s.vertexBound());
  const auto isTip = [&](Halfedge h) { return s.next(h) == Subdivision::twin(h) && !s.isInfinite(s.target(h)); };
  for (const Edge e : s.edges()) {
    const Halfedge h = firstHalf(e);
    const Halfedge twin = Subdivision::twin(h);
    partition.join(s.origin(h).index, s.target(h).index);
    if (s.face(h) == s.face(twin)) (isTip(h) || isTip(twin) ? dangling : isthmuses).push_back(e);
  }
  for (const Vertex v : s.vertices()) {
    const auto edges = static_cast<Index>(degree(s, v));
    verticesByDegree[edges].push_back(v);
    degreeSum += edges;
    const Index lowest = partition.root(v.index);
    componentOf[v.index] = lowest == v.index ? components++ : componentOf[lowest];
  }
  for (const Face f : s.faces()) holes.insert(holes.end(), s.holes(f).begin(), s.holes(f).end());
  if (!s.infiniteVertex()) return;
  std::set<Vertex> neighbours{s.infiniteVertex()};
  for (const Halfedge h : s.outgoing(s.infiniteVertex())) isSimple = neighbours.insert(s.target(h)).second && isSimple;
}

}  // namespace dcel
