#include "dcel/algorithms/insertion.hpp"

#include <algorithm>

#include "dcel/algorithms/noding.hpp"
#include "dcel/geometry/far_crossing.hpp"
#include "dcel/sort.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {
namespace {

class Inserter {
 public:
  Inserter(Editor& editor, const Stretch& edge) : editor_(editor), s_(editor.subdivision()), edge_(edge) {
    // Not the size of the graph: one far crossing of two lines would make that coarse everywhere.
    tolerance_ = relativeTolerance * Box::spanning(edge.from.at, edge.to.at).magnitude();
  }

  std::vector<Halfedge> run() {
    if (!edge_.isBounded()) adoptParallel();
    std::vector<Vertex> stops;
    for (const Place& end : {edge_.from, edge_.to}) {
      if (!end.isFar()) stops.push_back(vertexAt(end.at));
    }
    if (stops.size() == 2 && stops[0] == stops[1])
      throw Refusal(concat("Cannot add the segment: both ends are at ", stops[0], "."), stops[0]);
    addStops(stops);
    if (stops.empty()) return {existingOrNewLine()};

    const auto key = [&](Vertex v) { return dot(s_.point(v) - edge_.from.at, edge_.direction()); };
    sortBy(stops, [&](Vertex a, Vertex b) { return key(a) < key(b); });
    std::vector<Halfedge> pieces;
    if (edge_.from.isFar()) pieces.push_back(Subdivision::twin(existingOrNewRay(stops.front(), edge_.from.toward)));
    for (std::size_t i = 1; i < stops.size(); ++i) pieces.push_back(existingOrNewSegment(stops[i - 1], stops[i]));
    if (edge_.to.isFar()) pieces.push_back(existingOrNewRay(stops.back(), edge_.to.toward));
    return pieces;
  }

 private:
  void adoptParallel() {
    if (!s_.infiniteVertex()) return;
    const Point own = edge_.direction();
    for (const Halfedge h : s_.outgoing(s_.infiniteVertex())) {
      const Point other = s_.stretch(h).direction();
      if (turn(own, other) == 0 || std::abs(cross(normalized(own), normalized(other))) > relativeTolerance) continue;
      edge_.to.toward = pointingLike(other, own);
      if (edge_.from.isFar()) edge_.from.toward = Point{} - edge_.to.toward;
      return;
    }
  }

  Vertex vertexAt(Point p) {
    const Region near = editor_.near(Box::around(p, 4 * tolerance_));
    for (const Vertex v : near.vertices) {
      if (!s_.isInfinite(v) && distance(s_.point(v), p) <= tolerance_) return v;
    }
    for (const Edge e : near.edges) {
      if (liesBeside(p, s_.stretch(firstHalf(e)), tolerance_)) return editor_.bendEdge(firstHalf(e), p);
    }
    return editor_.addIsolatedVertex(p);
  }

  /// The vertices that the edge touches, and new ones where it crosses an edge that ends at none of those.
  void addStops(std::vector<Vertex>& stops) {
    std::vector<bool> isStop(s_.vertexBound());
    for (const Vertex v : stops) isStop[v.index] = true;
    const Region near = edge_.isBounded()
                            ? editor_.near(Box::spanning(edge_.from.at, edge_.to.at).grown(4 * tolerance_))
                            : everythingIn(s_);
    for (const Vertex v : near.vertices) {
      if (isStop[v.index] || s_.isInfinite(v)) continue;
      if (!liesBeside(s_.point(v), edge_, std::max(tolerance_, relativeTolerance * length(s_.point(v))))) continue;
      isStop[v.index] = true;
      stops.push_back(v);
    }
    for (const Edge e : near.edges) {
      const Halfedge h = firstHalf(e);
      const Stretch other = s_.stretch(h);
      if (isStop[s_.origin(h).index] || isStop[s_.target(h).index] || !crossProperly(edge_, other)) continue;
      stops.push_back(editor_.bendEdge(h, crossingOf(edge_, other)));
    }
  }

  Halfedge existingOrNewSegment(Vertex from, Vertex to) {
    for (const Halfedge h : s_.outgoing(from)) {
      if (s_.target(h) == to) return h;
    }
    return editor_.connect(from, to);
  }

  bool runsLike(Halfedge h, Point direction) const {
    return s_.isInfinite(s_.target(h)) && areOpposite(s_.stretch(h).direction(), Point{} - direction);
  }

  Halfedge existingOrNewRay(Vertex from, Point direction) {
    for (const Halfedge h : s_.outgoing(from)) {
      if (runsLike(h, direction)) return h;
    }
    return editor_.addRay(from, direction);
  }

  Halfedge existingOrNewLine() {
    for (const Halfedge h : s_.halfedges()) {
      if (runsLike(h, edge_.direction()) && distanceToEdge(edge_.to.at, s_.stretch(h)) <= tolerance_) return h;
    }
    return editor_.addLine(edge_.to.at, edge_.direction());
  }

  Editor& editor_;
  const Subdivision& s_;
  Stretch edge_;
  double tolerance_;
};

std::vector<Halfedge> insert(Editor& editor, const Stretch& edge) {
  return editor.history.asOneStep([&](Journal&) { return Inserter(editor, edge).run(); });
}

}  // namespace

std::vector<Halfedge> insertSegment(Editor& editor, Point from, Point to) {
  return insert(editor, {{admitted(from)}, {admitted(to)}});
}

std::vector<Halfedge> insertRay(Editor& editor, Point from, Point direction) {
  return insert(editor, Stretch::ray(admitted(from), admittedDirection(direction)));
}

std::vector<Halfedge> insertLine(Editor& editor, Point anchor, Point direction) {
  return insert(editor, Stretch::line(admitted(anchor), admittedDirection(direction)));
}

}  // namespace dcel
