#include "dcel/topology/builder.hpp"

#include "dcel/error.hpp"
#include "dcel/geometry/conflicts.hpp"
#include "dcel/topology/embedding.hpp"

namespace dcel {
namespace {

/// A connected component, as seen from the face around it.
struct Island {
  Vertex leftmost;
  Halfedge outline;  // None for an isolated vertex.
};

void labelCycle(Subdivision& s, Halfedge start, Face f) {
  for (const Halfedge h : s.cycle(start)) s.setFace(h, f);
}

void linkCorners(Subdivision& s) {
  forEachCorner(s, [&](Halfedge h, Halfedge next) {
    s.setNext(h, next);
    s.setPrev(next, h);
  });
  for (const Halfedge h : s.halfedges()) {
    if (!s.halfedge(s.origin(h))) s.setHalfedge(s.origin(h), h);
  }
}

/// Gives each counter-clockwise cycle a face. Returns the other cycles, which are in `outside` for now.
std::vector<Island> addBoundedFaces(Subdivision& s, Face outside) {
  std::vector<Island> islands;
  for (const Halfedge h : s.halfedges()) {
    if (s.face(h)) continue;
    const CycleShape shape = shapeOfCycle(s, h);
    if (shape.isHole) {
      islands.push_back({shape.leftmost, h});
      labelCycle(s, h, outside);
    } else {
      const Face f = s.addFace();
      s.setOuter(f, h);
      labelCycle(s, h, f);
    }
  }
  return islands;
}

// An island lies in the face above the edge below its leftmost vertex. That edge may belong to another island,
// but then to one that starts further left, whose face is known by then.
void placeIslands(Subdivision& s, std::vector<Island> islands, std::span<const Index> edgeBelow, Face outside) {
  sortBy(islands, [&](const Island& a, const Island& b) { return precedes(s.point(a.leftmost), s.point(b.leftmost)); });
  for (const Island& island : islands) {
    const Edge below(edgeBelow[island.leftmost.index]);
    const Face f = below ? s.face(rightwardHalf(s, below)) : outside;
    if (island.outline) {
      labelCycle(s, island.outline, f);
    } else {
      s.setEnclosingFace(island.leftmost, f);
    }
  }
}

}  // namespace

Subdivision buildSwept(const Graph& graph, std::span<const Index> edgeBelow) {
  Subdivision s;
  s.reserve(sizeOf(graph.points), sizeOf(graph.edges), 0);
  for (const Point p : graph.points) s.addVertex(p);
  for (const auto [from, to] : graph.edges) s.addEdge(Vertex(from), Vertex(to));
  linkCorners(s);

  const Face outside = s.addFace();
  std::vector<Island> islands = addBoundedFaces(s, outside);
  for (const Vertex v : s.vertices()) {
    if (!s.halfedge(v)) islands.push_back({v, {}});
  }
  placeIslands(s, islands, edgeBelow, outside);
  for (const auto [v, outline] : islands) {
    if (outline) {
      s.addHole(s.face(outline), outline);
    } else {
      s.addIsolated(s.enclosingFace(v), v);
    }
  }
  return s;
}

Subdivision build(Graph graph) {
  admit(graph);
  const Survey found = survey(graph, 1);
  if (!found.conflicts.empty()) throw Error("not-plane", describe(found.conflicts.front(), graph));
  return buildSwept(graph, found.edgeBelow);
}

}  // namespace dcel
