#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "model/notation/notation.hpp"
#include "model/scene.hpp"
#include "model/stage.hpp"

namespace dcel::model {

/// A path on the screen.
using Track = std::vector<Point>;

double lengthOf(const Track& track);

class SpaceView;

/// Where the records of a scene are on the screen, in CSS pixels. Picking, arrows and labels know nothing else of the
/// shape. A view is made for one moment: it must not outlive a change of its scene or stage.
class View {
 public:
  /// Returning false ends the search.
  using Visit = std::function<bool(Index)>;

  View(const Scene& shown, const Stage& setting) : scene(shown), stage(setting) {}
  virtual ~View() = default;

  const Scene& scene;
  const Stage& stage;

  const Box& viewport() const { return stage.camera().viewport(); }
  Box horizon() const { return stage.camera().horizon(); }
  Notation notation() const {
    return Notation(scene.subdivision(), stage.options.convention)
        .namedBy(scene.loaded()->review.get(), scene.hasShortNames());
  }

  /// Null for the plane.
  virtual const SpaceView* inSpace() const { return nullptr; }

  /// Faces then appear on the right of their half-edges.
  virtual bool isMirrored() const { return stage.camera().yPointsDown(); }

  // These give nothing for what is turned away. What they give can lie outside the viewport.
  virtual std::optional<Point> toScreen(Point p) const = 0;
  virtual std::optional<Point> position(Vertex v) const = 0;
  /// Where its label belongs.
  virtual std::optional<Point> position(Face f) const = 0;

  /// Nothing off the surface, and for the solid.
  virtual std::optional<Point> toPlane(Point screen) const = 0;
  virtual Face faceAt(Point screen) const;

  /// The parts of `h` that can be seen, in order.
  virtual std::vector<Track> lines(Halfedge h) const = 0;
  /// Those parts beside which enough of its face can be seen to hold an arrow.
  virtual std::vector<Track> linesWithRoom(Halfedge h) const { return lines(h); }
  /// The parts that can be seen of a path in the plane, whose pieces are short enough to stay straight.
  std::vector<Track> tracksOf(std::span<const Point> path) const;
  /// The unit direction in which `h` leaves its origin.
  virtual Point heading(Halfedge h) const = 0;

  /// Pixels for one unit of the plane near `p`.
  virtual double scaleAt(Point p) const = 0;

  // The scene's rooms, in pixels. That of a face is the clearance round its label.
  virtual double room(Vertex v) const { return scene.room(v) * scaleAt(scene.subdivision().point(v)); }
  virtual double room(Edge e) const { return scene.room(e) * scaleAt(scene.middle(e)); }
  virtual double room(Face f) const { return scene.labelSpot(f).clearance * scaleAt(scene.labelSpot(f).at); }

  /// Visits, once each, at least those items that meet a box of the screen and have `pixels` of room. False if stopped.
  virtual bool search(Layer layer, const Box& box, double pixels, const Visit& visit) const = 0;
};

std::unique_ptr<View> makeView(const Scene& scene, const Stage& stage);

}  // namespace dcel::model
