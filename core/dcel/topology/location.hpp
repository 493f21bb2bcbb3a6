#pragma once

#include "dcel/topology/region.hpp"
#include "dcel/topology/subdivision.hpp"

namespace dcel {

/// What a point lies on or in. Just one of the three is set.
struct Location {
  Vertex vertex = {};
  Edge edge = {};
  Face face = {};
};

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

/// Exact, by looking at every record. O(n).
Location locateByScan(const Subdivision& s, Point p);

/// The same among some records. Precondition: they include the vertices and edges that meet the line straight down from
/// `p`.
Location locateAmong(const Subdivision& s, const Region& candidates, Point p);

/// Whether `p` is on the same side of the cycle through `start` as that cycle's face. Exact. O(cycle).
/// Precondition: `p` is not on the cycle.
bool isOnFaceSide(const Subdivision& s, Halfedge start, Point p);

/// Ends included.
bool liesOn(const Place& p, const Stretch& edge);

}  // namespace dcel
