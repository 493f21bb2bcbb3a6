#pragma once

#include "dcel/geometry/predicates.hpp"

// Unbounded edges without a bounding box: their far ends are points that lie further out than anything they are
// compared with. Every decision here is exact.

namespace dcel {

/// The point `at` + R × `toward`, for an R that is as large as need be. Without `toward`, just the point `at`.
struct Place {
  Point at;
  Point toward = {};

  bool isFar() const { return toward != Point{}; }
  friend bool operator==(const Place&, const Place&) = default;
};

/// The order in which a sweep meets places.
inline bool precedes(const Place& a, const Place& b) {
  if (a.toward.x != b.toward.x) return a.toward.x < b.toward.x;
  if (a.at.x != b.at.x) return a.at.x < b.at.x;
  return a.toward.y != b.toward.y ? a.toward.y < b.toward.y : a.at.y < b.at.y;
}

int farOrientation(const Place& a, const Place& b, const Place& c);

/// 1 if `c` lies left of the line from `a` to `b`, −1 if right, 0 if on it.
inline int orientation(const Place& a, const Place& b, const Place& c) {
  return a.isFar() || b.isFar() || c.isFar() ? farOrientation(a, b, c) : orientation(a.at, b.at, c.at);
}

/// 1 if direction `b` is less than half a turn counter-clockwise from `a`, −1 if clockwise, 0 if they are parallel.
inline int turn(Point a, Point b) { return orientation(Point{}, a, b); }

inline bool areOpposite(Point a, Point b) { return turn(a, b) == 0 && dot(a, b) < 0; }

/// `model`, turned round if need be to point the same way as `direction`.
inline Point pointingLike(Point model, Point direction) { return dot(model, direction) > 0 ? model : Point{} - model; }

/// Whether `a` comes before `b` counter-clockwise round a circle that encloses everything, from just after straight
/// down. Parallel ends go by their sideways offset, and those of one line are equal. Precondition: both are far.
bool circlesBefore(const Place& a, const Place& b);

/// `turnsBefore` for tips that may be far. Precondition: such a tip is the end of a ray from `centre`.
inline bool turnsBefore(Point centre, const Place& a, const Place& b) {
  if (!a.isFar() && !b.isFar()) return turnsBefore(centre, a.at, b.at);
  const bool aIsRight = precedes(Place{centre}, a);
  if (aIsRight != precedes(Place{centre}, b)) return aIsRight;
  return farOrientation(Place{centre}, a, b) > 0;
}

/// A segment, a ray or a line. An end that is far has the same `at` as the other end.
struct Stretch {
  Place from;
  Place to;

  static Stretch ray(Point origin, Point direction) { return {{origin}, {origin, direction}}; }
  static Stretch line(Point anchor, Point direction) { return {{anchor, Point{} - direction}, {anchor, direction}}; }

  bool isBounded() const { return !from.isFar() && !to.isFar(); }
  Stretch reversed() const { return {to, from}; }
  Stretch rightward() const { return precedes(from, to) ? *this : reversed(); }

  /// Rounded for a segment. Not of unit length.
  Point direction() const {
    if (isBounded()) return to.at - from.at;
    return to.isFar() ? to.toward : Point{} - from.toward;
  }
};

/// Rounded.
inline double distanceToEdge(Point p, const Stretch& edge) {
  if (edge.isBounded()) return distanceToSegment(p, edge.from.at, edge.to.at);
  const Point offset = p - edge.from.at;
  const double along = dot(offset, edge.direction());
  const bool isPastEnd = along < 0 ? !edge.from.isFar() : !edge.to.isFar();
  return isPastEnd ? length(offset) : std::abs(cross(normalized(edge.direction()), offset));
}

/// At one point that is inside both.
inline bool crossProperly(const Stretch& a, const Stretch& b) {
  return orientation(a.from, a.to, b.from) * orientation(a.from, a.to, b.to) < 0 &&
         orientation(b.from, b.to, a.from) * orientation(b.from, b.to, a.to) < 0;
}

/// Precondition: both run to the right, they do not cross, and some sweep position lies within both.
inline bool liesBelow(const Stretch& a, const Stretch& b) {
  if (a.from == b.from) return orientation(a.from, a.to, b.to) > 0;
  if (precedes(a.from, b.from)) return orientation(a.from, a.to, b.from) > 0;
  return orientation(b.from, b.to, a.from) < 0;
}

}  // namespace dcel
