#include "dcel/io/meshes/surface.hpp"

#include <tuple>
#include <utility>

#include "dcel/error.hpp"
#include "dcel/partition.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace {

struct FaceSide {
  Index low;
  Index high;
  Index face;
  bool runsUp;

  bool isOnEdgeOf(const FaceSide& other) const { return low == other.low && high == other.high; }
};

std::vector<FaceSide> sidesByEdge(const Solid& surface) {
  std::vector<FaceSide> sides;
  for (Index f = 0; f < surface.faces.size(); ++f) {
    Index from = surface.faces[f].back();
    for (const Index to : surface.faces[f]) {
      if (from != to) sides.push_back({std::min(from, to), std::max(from, to), f, from < to});
      from = to;
    }
  }
  sortBy(sides, [](const FaceSide& a, const FaceSide& b) { return std::tie(a.low, a.high) < std::tie(b.low, b.high); });
  return sides;
}

}  // namespace

void weldVertices(Solid& surface, std::vector<Note>& notes) {
  const std::vector<Point3> points = std::exchange(surface.vertices, {});
  std::vector<Index> order = indicesBelow(sizeOf(points));
  const auto key = [&](Index v) { return std::tie(points[v].x, points[v].y, points[v].z); };
  sortBy(order, [&](Index a, Index b) { return key(a) < key(b); });
  std::vector<Index> first(points.size());
  for (std::size_t i = 0; i < order.size(); ++i)
    first[order[i]] = i > 0 && points[order[i]] == points[order[i - 1]] ? first[order[i - 1]] : order[i];

  std::vector<Index> number(points.size(), noIndex);
  for (const std::vector<Index>& face : surface.faces) {
    for (const Index v : face) number[first[v]] = 0;
  }
  for (Index v = 0; v < points.size(); ++v) {
    if (number[v] == noIndex) continue;
    number[v] = sizeOf(surface.vertices);
    surface.vertices.push_back(points[v]);
  }
  for (std::vector<Index>& face : surface.faces) {
    for (Index& v : face) v = number[first[v]];
  }
  if (const std::size_t count = points.size() - surface.vertices.size(); count > 0)
    notes.push_back({"repeated-vertices", count,
                     "left out " + counted(count, "repeated or unused vertex", "repeated or unused vertices")});
}

bool isClosedSurface(const PolygonMesh& mesh) {
  const std::vector<FaceSide> sides = sidesByEdge(mesh.surface);
  const Index faces = sizeOf(mesh.surface.faces);
  const auto refuse = [&](Index f, std::string_view cause) {
    throw Error("not-plane",
                concat(mesh.placeOf(f), ": ", cause, " It is neither a plane subdivision nor a convex solid."));
  };
  // 2f is the front of face f, and 2f + 1 its back.
  Partition fronts(2 * faces);
  Index pieces = faces;
  std::int64_t edges = 0;
  bool isClosed = true;
  for (std::size_t i = 0; i < sides.size(); ++i, ++edges) {
    if (i + 1 == sides.size() || !sides[i].isOnEdgeOf(sides[i + 1])) {
      isClosed = false;
      continue;
    }
    const FaceSide& a = sides[i];
    const FaceSide& b = sides[++i];
    if (i + 1 < sides.size() && a.isOnEdgeOf(sides[i + 1]))
      refuse(sides[i + 1].face, "This face is the third at one edge of the mesh.");
    const Index flip = a.runsUp == b.runsUp ? 1 : 0;
    pieces -= fronts.join(2 * a.face, 2 * b.face + flip) ? 1U : 0U;
    fronts.join(2 * a.face + 1, 2 * b.face + 1 - flip);
    if (fronts.root(2 * a.face) == fronts.root(2 * a.face + 1))
      refuse(b.face, "With this face the mesh has only one side, like a Möbius strip: it is not orientable.");
  }
  if (!isClosed) return false;
  if (pieces > 1)
    throw Error("not-convex", concat("The mesh is ", pieces, " closed surfaces, and a convex solid is one."));
  const std::int64_t euler = static_cast<std::int64_t>(mesh.surface.vertices.size()) - edges + faces;
  if (euler != 2)
    throw Error("not-convex",
                concat("The mesh is closed, but V − E + F = ", euler, " and a convex solid has 2. ",
                       euler % 2 == 0 ? concat("Like a torus, it has ",
                                               counted(static_cast<std::size_t>(1 - euler / 2), "handle.", "handles."))
                                      : "It is pinched at a vertex."));
  return true;
}

}  // namespace dcel
