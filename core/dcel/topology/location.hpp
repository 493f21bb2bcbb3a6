#pragma once

#include "dcel/geometry/box.hpp"
#include "dcel/topology/embedding.hpp"
#include "dcel/topology/region.hpp"
#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// What a point lies on or in. Just one of the three is set.
struct Location {
  Vertex vertex = {};
  Edge edge = {};
  Face face = {};

  friend bool operator==(const Location&, const Location&) = default;
};

/// A ray straight up from a point, which keeps the first of the records that it is offered. Exact.
class UpwardRay {
 public:
  UpwardRay(const Subdivision& s, Point p) : s_(s), p_(p) {}

  /// With its ends.
  [[gnu::always_inline]] void offer(Edge e) {
    const Halfedge h = firstHalf(e);
    if (s_.isInfinite(s_.origin(h)) || s_.isInfinite(s_.target(h))) return meet(e);
    offer(e, s_.point(s_.origin(h)), s_.point(s_.target(h)));
  }
  /// The same for a segment whose ends are at hand, in the order of its first half.
  [[gnu::always_inline]] void offer(Edge e, Point from, Point to) {
    const Point a = from - p_;
    const Point b = to - p_;
    // A weighted mean of the heights of the ends, so nothing but those can cancel. It has under ten roundings.
    const double height = (a.y * b.x - b.y * a.x) / (b.x - a.x);
    const double error = 0x1p-49 * (std::abs(a.y) + std::abs(b.y));
    // Beside the ray, below the point, or above the hit. A sum, because each branch would often be mispredicted.
    if (int{a.x * b.x > 0} + int{height < -error} + int{height - error > highest_} + int{e == edgeOf(underside_)} > 0)
      return;
    if (a.x == 0 || b.x == 0 || height <= error || height + error >= lowest_) return meet(e);
    underside_ = Halfedge(firstHalf(e).index + Index{a.x < 0});
    lowest_ = height - error;
    highest_ = height + error;
  }
  /// Precondition: finite.
  void offer(Vertex v);

  /// The vertex or edge that the point itself is on, if any.
  Location start;

  /// The first vertex or edge above the point. Neither if there is none.
  Location hit() const;
  bool hitsBy(double y) const {
    if (y - p_.y > highest_ || (vertex_ && s_.point(vertex_).y <= y)) return true;
    return y - p_.y >= lowest_ && edgeIsHitBy(y);
  }

  /// Where the point is. Precondition: all that the ray meets up to its hit has been offered.
  Location locate(const Horizon& horizon) const;

 private:
  void meet(Edge e);
  bool edgeIsHitBy(double y) const;
  Stretch course() const { return s_.stretch(Subdivision::twin(underside_)); }

  const Subdivision& s_;
  Point p_;
  // The lowest of each.
  Vertex vertex_;
  Halfedge underside_;  // It runs to the left.
  // Bounds on how far above the point that edge is.
  double lowest_ = Box::infinity;
  double highest_ = Box::infinity;
};

/// The first vertex or edge straight above `p`, or neither. O(n).
Location shootUp(const Subdivision& s, Point p);

/// The face with no outer boundary. None if there is an infinite vertex. O(1) unless edits have renumbered it.
Face outerFaceOf(const Subdivision& s);

/// Finds the nearest half-edge below a point among those it is offered. Of twins it keeps the one that faces the point.
class Floor {
 public:
  Floor(const Subdivision& s, Point p) : s_(s), p_{p} {}

  void offer(Halfedge h);
  bool facesPoint(Halfedge h) const;

  Halfedge nearest;

 private:
  const Subdivision& s_;
  Place p_;
};

/// By shooting a ray up past every record. O(n).
Location locateByScan(const Subdivision& s, Point p);

/// The same among some records. Precondition: they include the vertices and edges that meet the line straight up from
/// `p`.
Location locateAmong(const Subdivision& s, const Region& candidates, Point p);

/// Whether `p` is on the same side of the cycle through `start` as that cycle's face. Exact. O(cycle).
/// Precondition: `p` is not on the cycle.
bool isOnFaceSide(const Subdivision& s, Halfedge start, Point p);

/// Ends included.
bool liesOn(const Place& p, const Stretch& edge);

}  // namespace dcel
