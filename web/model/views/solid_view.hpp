#pragma once

#include <array>

#include "model/views/space_view.hpp"

namespace dcel::model {

/// A convex solid, scaled into the unit sphere. Making one is O(n), and its first search O(n log n).
class SolidView final : public SpaceView {
 public:
  SolidView(const Scene& shown, const Stage& setting);

  bool isMirrored() const override { return false; }
  bool isFront(Face f) const { return facing(faces_[f.index]) > 0; }

  /// The vertices round a face, on the screen.
  Track outline(Face f) const;

  Landmark landmark(Vertex v) const override { return {vertices_[v.index], normalized(vertices_[v.index])}; }
  Landmark landmark(Face f) const override { return faces_[f.index]; }
  Landmark along(Halfedge h, double fraction) const override;

  std::optional<Point> toScreen(Point p) const override;
  std::optional<Point> position(Vertex v) const override;
  using SpaceView::position;
  std::optional<Point> toPlane(Point /*screen*/) const override { return std::nullopt; }
  Face faceAt(Point screen) const override;

  std::vector<Track> lines(Halfedge h) const override;
  std::vector<Track> linesWithRoom(Halfedge h) const override {
    return facing(faces_[scene.subdivision().face(h).index]) > 0.12 ? lines(h) : std::vector<Track>();
  }

  /// The same everywhere: it gives the typical edge its length on the solid.
  double scaleAt(Point /*p*/) const override { return meanLength_ * lens.radius / scene.typicalLength(); }
  double room(Vertex v) const override;
  double room(Edge e) const override;
  double room(Face f) const override;
  bool search(Layer layer, const Box& box, double pixels, const Visit& visit) const override;

 private:
  Point corner(Vertex v) const { return lens.project(vertices_[v.index]); }
  std::array<BoxTree, 4> plantTrees() const;

  std::vector<Point3> vertices_;
  std::vector<Landmark> faces_;
  double meanLength_ = 0;
  mutable std::optional<std::array<BoxTree, 4>> trees_;  // On the screen, by layer.
};

}  // namespace dcel::model
