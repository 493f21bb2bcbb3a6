#include "model/meshes/solid_mesh.hpp"

namespace dcel::model {

Mesh buildMesh(const SolidView& view) {
  const Subdivision& s = view.scene.subdivision();
  const auto local = [&](Vertex v) {
    const Point3 p = view.lens.axes.express(view.landmark(v).at);
    return Point{p.x, p.y};
  };
  const auto byte = [](double value) { return static_cast<std::uint32_t>(std::lround(value * 127)) & 0xFFU; };

  Mesh mesh;
  for (const Face f : s.faces()) {
    if (!view.isFront(f)) continue;
    const Point3 normal = view.lens.axes.express(view.landmark(f).normal);
    const std::uint32_t look = view.scene.colour(f) | byte(normal.x) << 8U | byte(normal.y) << 16U;
    Vertex first;
    s.forEachHalfedgeOf(f, [&](Halfedge h) {
      if (!first) first = s.origin(h);
      for (const Vertex v : {first, s.origin(h), s.target(h)}) mesh.addFill(local(v), f, look);
    });
  }
  for (const Edge e : s.edges()) {
    const Halfedge h = firstHalf(e);
    const bool isSeen = view.isFront(s.face(h)) || view.isFront(s.face(Subdivision::twin(h)));
    (isSeen ? mesh.lines : mesh.sideLines).push_back(Mesh::line(local(s.origin(h)), local(s.target(h))));
  }
  for (const Vertex v : s.vertices()) {
    if (view.position(v)) mesh.dots.push_back(Mesh::dot(local(v), view.room(v) / view.lens.radius, false));
  }
  return mesh;
}

}  // namespace dcel::model
