#pragma once

#include "model/views/view.hpp"

namespace dcel::model {

/// The way round a frame from one point of it to another, all the way round if they are the same.
Track alongFrame(const Box& frame, Point from, Point to, bool isClockwise);

class PlaneView final : public View {
 public:
  using View::View;

  std::optional<Point> toScreen(Point p) const override { return camera().toScreen(p); }
  std::optional<Point> position(Vertex v) const override;
  std::optional<Point> position(Face f) const override;
  std::optional<Point> toPlane(Point screen) const override { return camera().toPlane(screen); }

  /// An unbounded edge stops at the frame.
  std::vector<Track> lines(Halfedge h) const override;
  Point heading(Halfedge h) const override {
    return camera().oriented(normalized(scene.subdivision().stretch(h).direction()));
  }

  double scaleAt(Point /*p*/) const override { return camera().scale(); }
  bool search(Layer layer, const Box& box, double pixels, const Visit& visit) const override;

 private:
  const Camera& camera() const { return stage.camera(); }
};

}  // namespace dcel::model
