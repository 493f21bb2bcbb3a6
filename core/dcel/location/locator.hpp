#pragma once

#include <memory>
#include <string_view>

#include "dcel/location/edge_grid.hpp"
#include "dcel/location/kirkpatrick.hpp"
#include "dcel/location/trapezoidal_map.hpp"

namespace dcel {

/// `fastest` shoots a ray through a grid, and leaves the crowded places of a skewed graph to the trapezoidal map.
enum class Method : std::uint8_t { fastest, scan, trapezoid, kirkpatrick };

/// "auto", "scan", "trapezoid" or "kirkpatrick".
std::string_view toText(Method method);
/// The reverse. Throws an Error for any other word.
Method parseMethod(std::string_view word);

/// Point location in a subdivision that may change. Each structure is built on first use.
class Locator {
 public:
  /// `s` must outlive this.
  explicit Locator(const Subdivision& s) : s_(s) {}

  // A change takes effect at the next use.
  Index seed = 1;
  Index degreeBound = KirkpatrickHierarchy::usualBound;

  /// Precondition here and below: `p` is within the limits.
  Location locate(Point p, Method method = Method::fastest);
  /// For a point on an edge or a vertex, one of the faces there.
  Face faceAt(Point p);
  /// The same for each point, in an order that is kind to the cache.
  std::vector<Face> facesAt(std::span<const Point> points);
  /// Records looked at, nodes of the DAG, or triangles. Precondition: the method is not `fastest`.
  std::size_t countTests(Point p, Method method);

  /// Call after each edit, undo or redo, with what `touchedBy` finds. The grid and the trapezoidal map are mended, and
  /// built anew only once the changes add up to a share of the graph. Kirkpatrick's hierarchy is dropped.
  void follow(const Region& touched);

  // Valid until the next call of anything here.
  const TrapezoidalMap& trapezoids();
  const KirkpatrickHierarchy& hierarchy();
  bool hasBuilt(Method method) const {
    return method == Method::scan || (method == Method::trapezoid ? map_ != nullptr : hierarchy_ != nullptr);
  }

  /// Copies the grid out or in, if there is one. Precondition: no edit has been followed.
  template <class Archive>
  void transfer(Archive& archive) {
    bool hasGrid = grid_ != nullptr;
    archive(hasGrid);
    if (grid_) {
      grid_->transfer(archive);
    } else if (hasGrid) {
      grid_ = std::make_unique<EdgeGrid>(s_, archive);
    }
  }

 private:
  const Horizon& horizon();
  Location locateByGrid(Point p);
  Location locateByMap(Point p);
  std::size_t records() const { return std::size_t{s_.edgeCount()} + s_.vertexCount(); }

  const Subdivision& s_;
  std::optional<Horizon> horizon_;
  std::unique_ptr<EdgeGrid> grid_;
  std::unique_ptr<TrapezoidalMap> map_;
  std::unique_ptr<KirkpatrickHierarchy> hierarchy_;
  Index mapSeed_ = 0;
  std::size_t mostNodes_ = 0;
  // Work beyond what a query should need. Once that would have paid for a new map, one is built.
  std::size_t gridWaste_ = 0;
  std::size_t mapWaste_ = 0;
};

}  // namespace dcel
