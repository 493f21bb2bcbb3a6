#pragma once

#include <span>
#include <vector>

#include "model/camera.hpp"
#include "model/scene.hpp"
#include "model/walk.hpp"

namespace dcel::model {

/// A path on the screen. Empty when out of view.
using Track = std::vector<Point>;

/// A point on a track, and the unit direction there.
struct Station {
  Point at;
  Point heading;
};

double lengthOf(const Track& track);

/// The place that is `fraction` of the way along. Precondition: not empty.
Station stationOn(const Track& track, double fraction);

/// Where records are on the screen.
class Tracks {
 public:
  Tracks(const Scene& scene, const Camera& camera) : scene_(scene), camera_(camera) {}

  /// The visible part of `h` itself.
  Track line(Halfedge h) const;

  /// The visible part of the arrow of `h`: set a little into its face and short of both corners.
  Track arrow(Halfedge h) const;

  /// The unit direction from a half-edge with this heading into its face.
  Point inward(Point heading) const { return camera_.oriented(perpendicular(camera_.oriented(heading))); }

  Point position(Vertex v) const { return camera_.toScreen(scene_.subdivision().point(v)); }

  /// Where the label of a face belongs.
  Point position(Face f) const;

  /// The unit direction from `v` into its widest corner.
  Point widestOpening(Vertex v) const;

  /// Whether an edge runs through a box of the screen.
  bool isCrossed(const Box& box) const;

  /// The token's way from resting on `from` to resting on `to`, which `via` leads to.
  Track route(Record from, Record to, Pointer via) const;

 private:
  /// The unit direction of `h` on the screen.
  Point heading(Halfedge h) const;
  double opening(Halfedge in, Halfedge out) const;
  Track restingPlace(Record record) const;

  const Scene& scene_;
  const Camera& camera_;
};

}  // namespace dcel::model
