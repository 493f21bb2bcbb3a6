#include "dcel/topology/builder.hpp"

#include "dcel/error.hpp"
#include "dcel/geometry/conflicts.hpp"
#include "dcel/progress.hpp"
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

void addUnboundedEdges(Subdivision& s, const Graph& graph) {
  const Vertex infinite = s.addInfiniteVertex();
  for (const auto& [from, direction] : graph.rays)
    s.setCarrier(edgeOf(s.addEdge(Vertex(from), infinite)), {{}, direction});
  for (const auto& [anchor, direction] : graph.lines)
    s.setCarrier(edgeOf(s.addEdge(infinite, infinite)), {anchor, direction});
}

/// Gives each outer boundary a face. Returns the other cycles, which are in face 0 for now.
std::vector<Island> addFaces(Subdivision& s) {
  std::vector<Island> islands;
  for (const Halfedge h : s.halfedges()) {
    if (s.face(h)) continue;
    const CycleShape shape = shapeOfCycle(s, h);
    if (shape.isHole) {
      islands.push_back({shape.leftmost, h});
      labelCycle(s, h, Face(0));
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
  const Horizon horizon(s);
  for (const Island& island : islands) {
    const Edge below(edgeBelow[island.leftmost.index]);
    const Halfedge floor = below ? rightwardHalf(s, below) : horizon.below(s.point(island.leftmost));
    const Face f = floor ? s.face(floor) : outside;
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
  Progress(Phase::linking, 1).report(0);
  s.reserve(sizeOf(graph.points) + 1, graph.edgeCount(),
            graph.edgeCount() + 2 - std::min(sizeOf(graph.points), graph.edgeCount()));
  for (const Point p : graph.points) s.addVertex(p);
  for (const auto [from, to] : graph.edges) s.addEdge(Vertex(from), Vertex(to));
  if (!graph.isBounded()) addUnboundedEdges(s, graph);
  linkCorners(s);

  const Face outside = graph.isBounded() ? s.addFace() : Face();
  std::vector<Island> islands = addFaces(s);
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
