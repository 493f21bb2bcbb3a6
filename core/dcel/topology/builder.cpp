#include "dcel/topology/builder.hpp"

#include <array>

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

/// Also gives each vertex its lowest half-edge. Returns who has an edge to the left: never a component's leftmost
/// vertex.
std::vector<std::uint8_t> linkCorners(Subdivision& s) {
  const Buckets<Spoke> spokes = sortedSpokes(s);
  std::vector<std::uint8_t> hasEdgeToLeft(s.vertexBound());
  for (Index v = 0; v < s.vertexBound(); ++v) {
    forEachCorner(spokes[v], [&](Halfedge h, Halfedge next) {
      s.setNext(h, next);
      s.setPrev(next, h);
    });
    Index lowest = noIndex;
    for (const Spoke spoke : spokes[v]) {
      lowest = std::min(lowest, spoke.halfedge.index);
      hasEdgeToLeft[v] |= static_cast<std::uint8_t>(spoke.surelyPointsLeft());
    }
    s.setHalfedge(Vertex(v), Halfedge(lowest));
  }
  return hasEdgeToLeft;
}

void addUnboundedEdges(Subdivision& s, const Graph& graph) {
  const Vertex infinite = s.addInfiniteVertex();
  for (const auto& [from, direction] : graph.rays)
    s.setCarrier(edgeOf(s.addEdge(Vertex(from), infinite)), {{}, direction});
  for (const auto& [anchor, direction] : graph.lines)
    s.setCarrier(edgeOf(s.addEdge(infinite, infinite)), {anchor, direction});
}

/// Calls `visit` for the lowest half-edge of each cycle, in order. Precondition: it gives the cycle a face.
template <class Visit>
void forEachFacelessCycle(const Subdivision& s, Visit visit) {
  // A lone walk waits for memory at every step. So a batch takes its first steps side by side, which fills the cache.
  constexpr int stepsAhead = 4;
  struct Walk {
    Halfedge start;
    Halfedge at;
  };
  std::array<Walk, 32> batch;
  for (Halfedge h(0); h.index < s.halfedgeBound();) {
    std::size_t count = 0;
    for (; count < batch.size() && h.index < s.halfedgeBound(); ++h.index) {
      batch[count] = {h, h};
      count += s.face(h) ? 0U : 1U;
    }
    const std::span walks(batch.data(), count);
    for (int step = 0; step < stepsAhead; ++step) {
      for (Walk& walk : walks) walk.at = s.next(walk.at);
    }
    for (const Walk& walk : walks) {
      if (!s.face(walk.at)) visit(walk.start);
    }
  }
}

/// Gives each outer boundary a face. Returns the other cycles, which are in face 0 for now.
std::vector<Island> addFaces(Subdivision& s, std::span<const std::uint8_t> hasEdgeToLeft) {
  std::vector<Island> islands;
  forEachFacelessCycle(s, [&](Halfedge start) {
    // Most cycles prove to be no hole without a look at their points.
    bool mayBeHole = false;
    for (const Halfedge h : s.cycle(start)) {
      s.setFace(h, Face(s.faceBound()));
      mayBeHole |= hasEdgeToLeft[s.origin(h).index] == 0;
    }
    if (const CycleShape shape = mayBeHole ? shapeOfCycle(s, start) : CycleShape{}; shape.isHole) {
      islands.push_back({shape.leftmost, start});
      labelCycle(s, start, Face(0));
    } else {
      s.setOuter(s.addFace(), start);
    }
  });
  return islands;
}

// An island lies in the face above the edge below its leftmost vertex. That edge may belong to another island,
// but then to one that starts further left, whose face is known by then.
void placeIslands(Subdivision& s, std::vector<Island> islands, std::span<const Index> edgeBelow, Face outside) {
  sortByKey(
      islands, [&](const Island& island) { return s.point(island.leftmost).x; },
      [&](const Island& a, const Island& b) { return precedes(s.point(a.leftmost), s.point(b.leftmost)); });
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
  s.startWith(sizeOf(graph.points), sizeOf(graph.edges));
  for (Index v = 0; v < graph.points.size(); ++v) s.setPoint(Vertex(v), graph.points[v]);
  for (Index e = 0; e < graph.edges.size(); ++e) {
    s.setOrigin(firstHalf(Edge(e)), Vertex(graph.edges[e].from));
    s.setOrigin(Subdivision::twin(firstHalf(Edge(e))), Vertex(graph.edges[e].to));
  }
  if (!graph.isBounded()) addUnboundedEdges(s, graph);
  const std::vector<std::uint8_t> hasEdgeToLeft = linkCorners(s);

  const Face outside = graph.isBounded() ? s.addFace() : Face();
  std::vector<Island> islands = addFaces(s, hasEdgeToLeft);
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
