#pragma once

#include <array>
#include <cstdint>

#include "dcel/topology/location.hpp"

namespace dcel {

/// The plane cut by a wall up and down from each vertex, with the search DAG that its history makes.
///
/// Points with equal x go by their y, as if the plane were sheared a hair. So no two walls are in line, an upright edge
/// leans to the right, and some trapezoids have no width. The far end of an unbounded edge is a point like any other.
class TrapezoidalMap {
 public:
  /// A test against an end (left, right) or a segment (below, above), or a leaf. Node 0 is the root.
  struct Node {
    enum Kind : std::uint8_t { leaf, end, segment };

    Kind kind : 2;
    Index item : 30;
    std::array<Index, 2> children;
  };
  /// Segments and ends, each of which is `noIndex` where the trapezoid is open.
  struct Trapezoid {
    Index top;
    Index bottom;
    Index left;
    Index right;
    Index leaf;
  };

  /// Of no record yet. `s` must outlive this.
  explicit TrapezoidalMap(const Subdivision& s);
  /// Of all records. Expected O(n log n) time and O(n) space, whatever the graph.
  TrapezoidalMap(const Subdivision& s, Index seed);

  /// The order in which that inserts the edges, and then the isolated vertices.
  static Region shuffled(const Subdivision& s, Index seed);

  // Expected O(log n) each in a random order. Precondition: it is not in the map, and touches nothing that is.
  void insert(Edge e);
  void insert(Vertex v);

  /// Takes these records out, and puts those that still exist in again as they are now. The DAG only grows.
  void update(const Region& changed);

  /// The leaf of the trapezoid that holds `p`, or else the points just above it. Calls `visit(node)` for each test.
  template <class Visit>
  Index search(Point p, Visit visit) const {
    Index at = 0;
    for (Node node = nodes_[0]; node.kind != Node::leaf; node = nodes_[at]) {
      visit(at);
      at = node.children[passes(node, p) ? 1 : 0];
    }
    return at;
  }

  /// Where `p` is, given its leaf. Precondition: the map has all records.
  Location locate(Point p, Index leaf, const Horizon& horizon) const;

  std::span<const Node> nodes() const { return nodes_; }
  const Trapezoid& trapezoidAt(Index leaf) const { return trapezoids_[nodes_[leaf].item]; }
  Index trapezoidCount() const { return sizeOf(trapezoids_) - sizeOf(spare_); }

  // These stay known after their record has been taken out, for the tests that still use them.
  Place place(Index end) const { return {points_[end], hasFarEnds_ ? directions_[end] : Point{}}; }
  Stretch stretch(Index segment) const { return {place(spans_[segment].left), place(spans_[segment].right)}; }
  /// None for a far end.
  Vertex vertex(Index end) const { return ends_[end].vertex; }
  /// The half that runs to the right.
  Halfedge halfedge(Index segment) const { return spans_[segment].rightward; }

 private:
  /// The trapezoids left and right of it.
  using Wall = std::array<Index, 2>;
  struct End {
    Vertex vertex;
    Wall up;
    Wall down;
  };
  struct Span {
    Index left;
    Index right;
    Halfedge rightward;
  };

  /// Whether `p` is not left of the end, or not below the segment.
  bool passes(Node node, Point p) const {
    if (hasFarEnds_)
      return node.kind == Node::end ? !precedes(Place{p}, place(node.item)) : sideOf(node.item, {p}) >= 0;
    if (node.kind == Node::end) return !precedes(p, points_[node.item]);
    return orientation(segments_[node.item].left, segments_[node.item].right, p) >= 0;
  }
  int sideOf(Index segment, const Place& p) const;
  /// The trapezoid where a way from `from` towards `to` starts. Along a segment, that above or below it.
  Index trapezoidFrom(const Place& from, const Place& to, bool takesAbove) const;

  Index open(Index top, Index bottom, Index left);
  void close(Index trapezoid, Index right);
  void retire(Index trapezoid, Node replacement);
  Index addEnd(Vertex v, const Place& at);
  /// Returns the parts left and right of the end.
  Wall splitAt(Index trapezoid, Index end);
  void removeEnd(Index end);
  void removeSegment(Index segment);
  Node choiceAmong(std::span<const Index> trapezoids);

  const Subdivision& s_;
  std::vector<Node> nodes_;
  std::vector<Trapezoid> trapezoids_;
  std::vector<Index> spare_;

  // By end and by segment. What a search reads is kept apart, to fit the cache.
  std::vector<Point> points_;
  std::vector<Point> directions_;
  std::vector<End> ends_;
  std::vector<Segment> segments_;
  std::vector<Span> spans_;
  bool hasFarEnds_ = false;

  std::vector<Index> endOfVertex_;
  std::vector<Index> segmentOfEdge_;
};

}  // namespace dcel
