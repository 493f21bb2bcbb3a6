#pragma once

#include <unordered_map>

#include "model/views/space_view.hpp"

namespace dcel::model {

/// The largest angle between bearings for which a chord stays within a fifth of a pixel of its arc, on a sphere of this
/// radius in pixels.
inline double smoothAngle(double radius) { return std::sqrt(0.4 / std::max(radius, 400.0)); }

/// The sphere, or the bowl that the plane is on its way there.
class SphereView final : public SpaceView {
 public:
  using SpaceView::room;
  using SpaceView::SpaceView;

  /// The image of a place of the graph.
  Landmark lifted(const Place& place) const { return onSurface(bearingOf(placement_(place))); }
  Landmark onSurface(const Point3& bearing) const;

  /// That place itself, under the sphere.
  Point3 flat(Point p) const { return {placement_({p}).at.x, placement_({p}).at.y, 0}; }

  Landmark landmark(Vertex v) const override;
  Landmark landmark(Face f) const override { return lifted({scene.labelSpot(f).at}); }
  Landmark along(Halfedge h, double fraction) const override { return onSurface(arcOf(h).at(fraction)); }

  std::optional<Point> toScreen(Point p) const override { return seen(lifted({p})); }
  /// On the surface, or else on the sheet.
  std::optional<Point> toPlane(Point screen) const override;
  std::vector<Track> lines(Halfedge h) const override;
  std::vector<Track> linesWithRoom(Halfedge h) const override;

  double scaleAt(Point p) const override;
  double room(Edge e) const override;
  bool search(Layer layer, const Box& box, double pixels, const Visit& visit) const override;

 private:
  /// The bearings of an edge.
  struct Arc {
    Point3 start;
    Point3 onward;  // At a right angle to `start`.
    double angle;

    Point3 at(double fraction) const {
      return start * std::cos(angle * fraction) + onward * std::sin(angle * fraction);
    }
  };

  /// Boxes of the plane under the sphere, and the least distance from the origin that matters in them.
  struct Windows {
    std::vector<Box> boxes;
    double nearest = 0;
  };

  Arc arcOf(Halfedge h) const;
  void trace(const Arc& arc, double from, double to, double leastFacing, std::vector<Track>& tracks) const;
  std::optional<Point3> hit(Point screen) const;
  Windows windowsFor(const Box& box) const;

  Placement placement_ = stage.placement();
  double curvature_ = stage.curvature();
  mutable std::unordered_map<Index, std::vector<Track>> lines_;  // By half-edge. Each label asks for those near it.
};

}  // namespace dcel::model
