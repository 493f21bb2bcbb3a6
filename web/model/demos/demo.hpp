#pragma once

#include <memory>

#include "model/demos/easel.hpp"
#include "model/scene.hpp"
#include "model/walk.hpp"

namespace dcel::model {

/// What the user points at: a place in the drawing, or an item of the diagram beside it.
struct Pointing {
  std::optional<Point> place = {};
  Index item = noIndex;
};

/// A picture of a search structure, in CSS pixels.
struct Diagram {
  struct Spot {
    std::vector<Point> corners;  // Convex.
    Index item;
  };

  Figure figure;
  std::vector<Spot> spots;
  std::string description;

  /// `noIndex` if there is none.
  Index itemAt(Point screen) const;
};

/// One frame of a demo.
struct Moment {
  std::size_t step;
  Pointing pointing;
  const Notation& n;
};

/// An algorithm of the library, told step by step: first how it builds, if the graph is small, and then its query.
class Demo {
 public:
  /// Of edges and isolated vertices, for the building to be shown.
  static constexpr Index mostRecords = 150;

  explicit Demo(const Scene& shown) : scene(shown) {}
  virtual ~Demo() = default;

  const Scene& scene;
  const Subdivision& s = scene.subdivision();

  virtual std::size_t buildSteps() const = 0;
  virtual std::size_t querySteps() const = 0;
  std::size_t size() const { return buildSteps() + querySteps(); }
  virtual void ask(Point p) = 0;

  virtual std::string explain(std::size_t step, const Notation& n) const = 0;
  virtual Listing listing(std::size_t step) const = 0;
  virtual void draw(Easel& easel, const Moment& moment) const = 0;

  /// Their names, that is.
  virtual bool showsFaces(std::size_t /*step*/) const { return true; }
  virtual bool hasDiagram() const { return false; }
  virtual Diagram diagram(const Box&, const Moment&, const Theme&, const MeasureText&) const { return {}; }
  /// What the view should fit.
  virtual Box bounds() const { return scene.bounds(); }

 protected:
  bool isSmall() const { return s.edgeCount() <= mostRecords && s.vertexCount() <= mostRecords; }
};

/// "on vertex v3", "on the edge of h4" or "in face f1".
std::string whereabouts(const Location& found, const Notation& n);

/// Stresses that vertex or edge.
void markLocation(Easel& easel, const Subdivision& s, const Location& found, Rgb colour);

// One file each. The scene and the structures must outlive a demo.
std::unique_ptr<Demo> demoOfTriangulation(const Scene& scene);
std::unique_ptr<Demo> demoOfLinking(const Scene& scene);
std::unique_ptr<Demo> demoOfScan(const Scene& scene);
std::unique_ptr<Demo> demoOfHierarchy(const Scene& scene, const KirkpatrickHierarchy& hierarchy);
std::unique_ptr<Demo> demoOfTrapezoids(const Scene& scene, const TrapezoidalMap& map, Index seed);

}  // namespace dcel::model
