#pragma once

#include <optional>
#include <vector>

#include "model/token.hpp"

namespace dcel::model {

/// A point on a track, and the unit direction there.
struct Station {
  Point at;
  Point heading;
};

/// Empty if there is none.
Track longestOf(std::span<const Track> tracks);

/// The place that is `fraction` of the way along. Precondition: not empty.
Station stationOn(const Track& track, double fraction);

/// The paths of arrows and of the token, in any view.
class Tracks {
 public:
  explicit Tracks(const View& view) : view_(view), s_(view.scene.subdivision()), n_(view.notation()) {}

  /// One for each visible part of a half-edge: set a little into its face and short of both corners. That of a dual one
  /// lies beside its dual edge.
  std::vector<Track> arrows(Record halfedge) const;
  /// The longest of those. Empty if there is none.
  Track arrow(Record halfedge) const;
  /// The visible parts of the dual edge from the right face of `h` to its left.
  std::vector<Track> dualLines(Halfedge h) const;
  /// In the plane, the way round the frame from where `h` leaves for infinity to where its next comes back. Else empty.
  Track detour(Halfedge h) const;

  /// The unit direction from a half-edge with this heading into its face.
  Point inward(Point heading) const { return leftOf(heading) * (n_.convention.hasFaceOnRight ? -1 : 1); }

  /// The unit direction from `v` into its widest corner.
  Point widestOpening(Vertex v) const;
  /// The same for the dual vertex of `f`.
  Point widestOpening(Face f) const;

  /// The dual edge takes the middle of each edge.
  bool isMiddleTaken() const { return view_.stage.showsDual(); }

  /// Nothing while it is out of sight.
  std::optional<Point> token(const Leg& leg) const;

 private:
  // These go by the core's convention.
  Point leftOf(Point heading) const { return perpendicular(heading) * (view_.isMirrored() ? 1 : -1); }
  std::vector<Track> leftArrows(Halfedge h) const;

  Track shiftedLeft(const Track& track, double pixels) const;
  /// From 1 down: arrows keep closer to short edges.
  double sizeOf(Halfedge h) const;
  double opening(Halfedge in, Halfedge out) const;
  double mitre(Halfedge in, Halfedge out) const;
  std::optional<Point> restingPlace(Record record) const;

  const View& view_;
  const Subdivision& s_;
  Notation n_;
};

}  // namespace dcel::model
