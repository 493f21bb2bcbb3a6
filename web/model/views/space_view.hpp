#pragma once

#include "model/record.hpp"
#include "model/views/view.hpp"

namespace dcel::model {

/// A point of a surface, and the unit normal there, outwards.
struct Landmark {
  Point3 at;
  Point3 normal;
};

/// A view of a surface in space, part of which is turned away.
class SpaceView : public View {
 public:
  using View::View;

  const Lens lens = stage.lens();

  const SpaceView* inSpace() const final { return this; }

  virtual Landmark landmark(Vertex v) const = 0;
  virtual Landmark landmark(Face f) const = 0;
  /// `fraction` of the way along `h`.
  virtual Landmark along(Halfedge h, double fraction) const = 0;

  /// Precondition: the record exists.
  Landmark restingPlace(Record record) const {
    if (record.vertex()) return landmark(record.vertex());
    return record.face() ? landmark(record.face()) : along(record.halfedge(), 0.5);
  }

  /// 1 where the surface faces the viewer squarely, 0 on its outline, and negative behind.
  double facing(const Landmark& mark) const { return dot(mark.normal, lens.axes.toward); }

  std::optional<Point> seen(const Landmark& mark) const {
    return facing(mark) > 0 ? std::optional(lens.project(mark.at)) : std::nullopt;
  }

  std::optional<Point> position(Vertex v) const override { return seen(landmark(v)); }
  std::optional<Point> position(Face f) const override { return seen(landmark(f)); }

  Point heading(Halfedge h) const final { return normalized(lens.direction(along(h, 0.02).at - along(h, 0).at)); }
};

}  // namespace dcel::model
