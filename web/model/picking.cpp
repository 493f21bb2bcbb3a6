#include "model/picking.hpp"

#include <algorithm>

#include "dcel/topology/embedding.hpp"
#include "model/detail.hpp"

namespace dcel::model {
namespace {

Vertex nearestDot(const Scene& scene, const Camera& camera, Point p, double reach) {
  const Subdivision& s = scene.subdivision();
  Vertex nearest;
  double least = Box::infinity;
  scene.vertexTree().search(Box::around(p, reach / camera.scale()), dotsBegin / camera.scale(), [&](Index id) {
    const Vertex v(id);
    const double room = scene.room(v) * camera.scale();
    const double pixels = distance(p, s.point(v)) * camera.scale();
    if ((room > dotsBegin || !s.halfedge(v)) && pixels < least && pixels <= std::clamp(room / 4, 3.0, reach)) {
      nearest = v;
      least = pixels;
    }
    return true;
  });
  return nearest;
}

Halfedge nearestHalfedge(const Scene& scene, const Camera& camera, Point p, double reach, Face around) {
  const Subdivision& s = scene.subdivision();
  Halfedge nearest;
  double least = Box::infinity;
  scene.edgeTree().search(Box::around(p, reach / camera.scale()), 0, [&](Index id) {
    const Halfedge h = firstHalf(Edge(id));
    const double pixels = distanceToSegment(p, scene.start(h), scene.finish(h)) * camera.scale();
    if (pixels < least && pixels <= std::clamp(scene.room(Edge(id)) * camera.scale() / 5, reach / 5, reach)) {
      nearest = orientation(scene.start(h), scene.finish(h), p) >= 0 ? h : Subdivision::twin(h);
      least = pixels;
    }
    return true;
  });
  // Beyond a sharp corner the side of the edge's line says nothing about the side of the boundary.
  const bool isWrongSide = nearest && s.face(nearest) != around && s.face(Subdivision::twin(nearest)) == around;
  return isWrongSide ? Subdivision::twin(nearest) : nearest;
}

}  // namespace

Face faceAt(const Scene& scene, Point p) {
  const Subdivision& s = scene.subdivision();
  Halfedge below;
  scene.edgeTree().search({{p.x, -Box::infinity}, p}, 0, [&](Index id) {
    const Halfedge h = rightwardHalf(s, Edge(id));
    const Segment edge{scene.start(h), scene.finish(h)};
    const bool isUnderPoint =
        !precedes(p, edge.left) && precedes(p, edge.right) && orientation(edge.left, edge.right, p) >= 0;
    if (isUnderPoint && (!below || liesBelow({scene.start(below), scene.finish(below)}, edge))) below = h;
    return true;
  });
  return below ? s.face(below) : scene.outerFace();
}

Record pick(const Scene& scene, const Camera& camera, Point screen, double reach) {
  const Point p = flushedToZero(camera.toPlane(screen));
  if (const Vertex v = nearestDot(scene, camera, p, reach)) return v;
  const Face around = faceAt(scene, p);
  if (const Halfedge h = nearestHalfedge(scene, camera, p, reach, around)) return h;
  return around;
}

}  // namespace dcel::model
