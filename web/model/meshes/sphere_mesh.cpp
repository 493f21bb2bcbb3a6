#include "model/meshes/sphere_mesh.hpp"

#include <algorithm>
#include <optional>

#include "model/views/sphere_view.hpp"

namespace dcel::model {
namespace {

/// How far from the sphere's centre the viewport reaches, in radii.
double reachOf(const Lens& lens, const Box& viewport) {
  return (distance(viewport.centre(), lens.project(sphereCentre)) + distance(viewport.min, viewport.max) / 2) /
         lens.radius;
}

double squaredGap(const Point3& a, const Point3& b) { return dot(a - b, a - b); }
Point3 halfway(const Point3& a, const Point3& b) { return normalized(a + b); }

class Refiner {
 public:
  Refiner(const Scene& scene, const Placement& placement, const Cylinder& cylinder, double step)
      : scene_(scene), placement_(placement), cylinder_(cylinder), squaredStep_(step * step) {}

  /// Nothing if long thin faces would make it too large.
  std::optional<Mesh> build(bool withDelaunay, const Region* only) && {
    const Subdivision& s = scene_.subdivision();
    const Region all = only != nullptr ? Region() : everythingIn(s);
    const Region& records = only != nullptr ? *only : all;
    if (only == nullptr) {
      mesh_.keepRuns(scene_);
      face_ = scene_.outerFace();
    }
    for (const Point side : {Point{1, 0}, Point{0, 1}, Point{-1, 0}, Point{0, -1}}) {
      if (face_) addTriangle({0, 0, -1}, {side.x, side.y, 0}, {-side.y, side.x, 0});
    }
    mesh_.backdrop = mesh_.fills.size();
    mesh_.addAll(scene_, records.faces, [&](Face f) {
      face_ = f;
      scene_.forEachTile(f,
                         [&](const Tile& tile) { addTriangle(bearing(tile[0]), bearing(tile[1]), bearing(tile[2])); });
    });
    mesh_.addAll(scene_, records.edges, [&](Edge e) { addEdge(s.stretch(firstHalf(e)), mesh_.lines); });
    for (Index e = 0; withDelaunay && e < scene_.delaunay().edges.size(); ++e)
      addEdge(scene_.delaunay().stretch(e), mesh_.sideLines);
    if (splits_ > mostSplits) return std::nullopt;

    mesh_.addAll(scene_, records.vertices, [&](Vertex v) {
      if (!s.isInfinite(v)) addDot(s.point(v), scene_.room(v), !s.halfedge(v), mesh_.dots);
    });
    if (only != nullptr) return std::move(mesh_);
    for (const Point site : scene_.sites()) addDot(site, scene_.siteRoom(), false, mesh_.sites);
    return std::move(mesh_);
  }

 private:
  static constexpr std::size_t mostSplits = 1'000'000;

  Point3 bearing(const Place& place) const { return bearingOf(placement_(place)); }
  bool isLong(double squared) const { return squared > squaredStep_; }
  bool maySplit() { return ++splits_ <= mostSplits; }

  /// For a shape whose bearings are all within a chord of this squared length from `corner`.
  bool isOutside(const Point3& corner, double squaredSize) const {
    if (cylinder_.reach >= 1) return false;
    return length(cross(onBowl(corner, 1) - sphereCentre, cylinder_.axis)) >
           cylinder_.reach + 3.2 * std::sqrt(squaredSize);
  }

  void addDot(Point p, double room, bool isIsolated, std::vector<Mesh::Dot>& dots) const {
    if (!isOutside(bearing({p}), 0))
      dots.push_back(Mesh::dot(packBearing(bearing({p})), room * placement_.scale(), isIsolated));
  }

  void addEdge(const Stretch& edge, std::vector<Mesh::Line>& lines) {
    if (!edge.from.isFar() || !edge.to.isFar()) return addArc(bearing(edge.from), bearing(edge.to), lines);
    for (const Place& end : {edge.from, edge.to}) addArc(bearing({edge.to.at}), bearing(end), lines);
  }

  void addArc(const Point3& a, const Point3& b, std::vector<Mesh::Line>& lines) {
    if (isOutside(a, squaredGap(a, b))) return;
    if (!isLong(squaredGap(a, b)) || !maySplit()) return lines.push_back(Mesh::line(packBearing(a), packBearing(b)));
    addArc(a, halfway(a, b), lines);
    addArc(halfway(a, b), b, lines);
  }

  void addTriangle(const Point3& a, const Point3& b, const Point3& c) {
    const double ab = squaredGap(a, b);
    const double bc = squaredGap(b, c);
    const double ca = squaredGap(c, a);
    if (ab < std::max(bc, ca)) return addTriangle(b, c, a);
    if (isOutside(a, ab) || std::min(bc, ca) == 0) return;
    if (!isLong(ab) || !maySplit()) {
      for (const Point3& corner : {a, b, c}) mesh_.addFill(packBearing(corner), face_, scene_.colour(face_));
    } else if (ab > 16 * squaredStep_ && !isLong(bc)) {
      addStrip(a, b, c, a);
    } else if (ab > 16 * squaredStep_ && !isLong(ca)) {
      addStrip(a, b, b, c);
    } else {
      addTriangle(a, halfway(a, b), c);
      addTriangle(halfway(a, b), b, c);
    }
  }

  /// Between the sides a–b and d–c, which are close together. Halving a needle like any triangle would triple it.
  void addStrip(const Point3& a, const Point3& b, const Point3& c, const Point3& d) {
    if (isOutside(a, std::max({squaredGap(a, b), squaredGap(a, c), squaredGap(a, d)}))) return;
    if (isLong(squaredGap(a, b)) && isLong(squaredGap(d, c)) && maySplit()) {
      addStrip(a, halfway(a, b), halfway(d, c), d);
      addStrip(halfway(a, b), b, c, halfway(d, c));
    } else {
      addTriangle(a, b, c);
      addTriangle(a, c, d);
    }
  }

  const Scene& scene_;
  const Placement& placement_;
  const Cylinder& cylinder_;
  double squaredStep_;
  Face face_;
  std::size_t splits_ = 0;
  Mesh mesh_;
};

}  // namespace

Cylinder Cylinder::around(const Lens& lens, const Box& viewport) {
  return {lens.axes.toward, 2 * reachOf(lens, viewport), 2.5 * lens.radius};
}

bool Cylinder::serves(const Lens& lens, const Box& viewport) const {
  return lens.radius <= radius &&
         (reach >= 1 || angleBetween(axis, lens.axes.toward) + reachOf(lens, viewport) <= reach);
}

Mesh buildMesh(const Scene& scene, const Placement& placement, const Cylinder& cylinder, bool withDelaunay,
               const Region* only) {
  for (double step = smoothAngle(cylinder.radius);; step *= 3) {
    if (std::optional<Mesh> mesh = Refiner(scene, placement, cylinder, step).build(withDelaunay, only))
      return std::move(*mesh);
  }
}

}  // namespace dcel::model
