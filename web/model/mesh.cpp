#include "model/mesh.hpp"

#include <algorithm>

#include "dcel/geometry/clipping.hpp"

namespace dcel::model {

Mesh buildMesh(const Scene& scene, const Patch& patch) {
  const Subdivision& s = scene.subdivision();
  const Box box = patch.box();
  const auto localX = [&](Point p) { return static_cast<float>((p.x - patch.centre.x) / patch.radius); };
  const auto localY = [&](Point p) { return static_cast<float>((p.y - patch.centre.y) / patch.radius); };
  Mesh mesh;

  const auto addFan = [&](std::span<const Point> polygon, Face f) {
    for (std::size_t i = 2; i < polygon.size(); ++i) {
      for (const Point p : {polygon[0], polygon[i - 1], polygon[i]}) {
        mesh.fills.push_back({localX(p), localY(p), f.index, scene.colour(f)});
      }
    }
  };
  scene.faceTree().search(box, 0, [&](Index face) {
    for (const Triangle& t : scene.triangles(Face(face))) {
      const std::array corners{s.point(t[0]), s.point(t[1]), s.point(t[2])};
      Box reach = Box::spanning(corners[0], corners[1]);
      reach.add(corners[2]);
      if (box.contains(reach)) {
        addFan(corners, Face(face));
      } else if (box.meets(reach)) {
        addFan(clipConvex({corners.begin(), corners.end()}, box), Face(face));
      }
    }
    return true;
  });

  scene.edgeTree().search(box, 0, [&](Index edge) {
    const Halfedge h = firstHalf(Edge(edge));
    if (const auto part = clipSegment(scene.start(h), scene.finish(h), box)) {
      mesh.lines.push_back({localX(part->first), localY(part->first), localX(part->second), localY(part->second)});
    }
    return true;
  });

  scene.vertexTree().search(box, 0, [&](Index vertex) {
    const Vertex v(vertex);
    if (const Point p = s.point(v); box.contains(p)) {
      const auto room = static_cast<float>(std::min(scene.room(v) / patch.radius, 2.0));
      mesh.dots.push_back({localX(p), localY(p), room, s.halfedge(v) ? 0.0F : 1.0F});
    }
    return true;
  });
  return mesh;
}

}  // namespace dcel::model
