#pragma once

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
  void offer(Edge e) {
    const Vertex from = s_.origin(firstHalf(e));
    const Vertex to = s_.target(firstHalf(e));
    const double a = s_.point(from).x;
    const double b = s_.point(to).x;
    if ((std::min(a, b) <= p_.x && p_.x <= std::max(a, b)) || s_.isInfinite(from) || s_.isInfinite(to)) meet(e);
  }
  /// Precondition: finite.
  void offer(Vertex v);

  /// The vertex or edge that the point itself is on, if any.
  Location start;

  /// The first vertex or edge above the point. Neither if there is none.
  Location hit() const;
  bool hitsBy(double y) const;

  /// Where the point is. Precondition: all that the ray meets up to its hit has been offered.
  Location locate(const Horizon& horizon) const;

 private:
  void meet(Edge e);

  const Subdivision& s_;
  Point p_;
  // The lowest of each.
  Vertex vertex_;
  Edge edge_;
  Stretch course_;  // Of that edge, rightward.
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
