#include "model/meshes/plane_mesh.hpp"

#include <algorithm>

#include "dcel/geometry/clipping.hpp"

namespace dcel::model {

Mesh buildMesh(const Scene& scene, const Patch& patch, bool withDelaunay, const Region* only) {
  const Subdivision& s = scene.subdivision();
  const Box box = patch.box();
  const auto local = [&](Point p) { return (p - patch.centre) * (1 / patch.radius); };
  Mesh mesh;

  const auto addFan = [&](std::span<const Point> polygon, Face f) {
    for (std::size_t i = 2; i < polygon.size(); ++i) {
      for (const Point p : {polygon[0], polygon[i - 1], polygon[i]}) mesh.addFill(local(p), f, scene.colour(f));
    }
  };
  Region inBox;
  if (only == nullptr) {
    inBox = scene.near(box);
    scene.tree(Layer::faces).search(box, 0, [&](Index face) {
      inBox.faces.emplace_back(face);
      return true;
    });
    mesh.keepRuns(scene);
    if (scene.outerFace()) addFan(box.corners(), scene.outerFace());
    mesh.backdrop = mesh.fills.size();
  }
  const Region& records = only != nullptr ? *only : inBox;

  mesh.addAll(scene, records.faces, [&](Face f) {
    scene.forEachTile(f, [&](const Tile& tile) {
      const auto isInside = [&](const Place& corner) { return !corner.isFar() && box.contains(corner.at); };
      if (std::all_of(tile.begin(), tile.end(), isInside))
        return addFan(std::array{tile[0].at, tile[1].at, tile[2].at}, f);
      addFan(clipTile(tile, box), f);
    });
  });

  const auto addLine = [&](const Stretch& edge, std::vector<Mesh::Line>& lines) {
    if (const auto part = clipEdge(edge, box)) lines.push_back(Mesh::line(local(part->first), local(part->second)));
  };
  mesh.addAll(scene, records.edges, [&](Edge e) { addLine(s.stretch(firstHalf(e)), mesh.lines); });
  for (Index e = 0; withDelaunay && e < scene.delaunay().edges.size(); ++e)
    addLine(scene.delaunay().stretch(e), mesh.sideLines);

  mesh.addAll(scene, records.vertices, [&](Vertex v) {
    if (!s.isInfinite(v) && box.contains(s.point(v)))
      mesh.dots.push_back(Mesh::dot(local(s.point(v)), scene.room(v) / patch.radius, !s.halfedge(v)));
  });
  if (only != nullptr) return mesh;
  for (const Point site : scene.sites()) {
    if (box.contains(site)) mesh.sites.push_back(Mesh::dot(local(site), scene.siteRoom() / patch.radius, false));
  }
  return mesh;
}

}  // namespace dcel::model
