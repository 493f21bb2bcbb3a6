#include "dcel/io/meshes/polygon_mesh.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "dcel/error.hpp"
#include "dcel/io/meshes/surface.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace {

enum class Axis : std::uint8_t { z, y, x };

Point without(Axis axis, const Point3& p) { return {axis == Axis::x ? p.y : p.x, axis == Axis::z ? p.y : p.z}; }

std::optional<Axis> constantAxis(std::span<const Point3> points) {
  Box fromAbove;
  Box fromFront;
  for (const Point3& p : points) {
    fromAbove.add(without(Axis::z, p));
    fromFront.add(without(Axis::y, p));
  }
  if (points.empty() || fromFront.height() == 0) return Axis::z;
  const std::array extents{fromFront.height(), fromAbove.height(), fromAbove.width()};
  const auto least = std::min_element(extents.begin(), extents.end());
  if (*least > 1e-6 * std::max(fromAbove.extent(), fromFront.extent())) return std::nullopt;
  return static_cast<Axis>(least - extents.begin());
}

std::vector<Point> projected(std::span<const Point3> points, Axis axis, bool isFlat, std::vector<Note>& notes) {
  const char* kept = std::array{"x and y", "x and z", "y and z"}[static_cast<std::size_t>(axis)];
  if (!isFlat) notes.push_back({"heights", points.size(), concat("dropped the heights and kept ", kept)});
  if (isFlat && axis != Axis::z) notes.push_back({"assumed", 1, concat("took ", kept, " as x and y")});
  std::vector<Point> result(points.size());
  std::transform(points.begin(), points.end(), result.begin(), [&](const Point3& p) { return without(axis, p); });
  return result;
}

/// 1 if the face runs counter-clockwise, −1 if clockwise, 0 if it encloses as much one way as the other.
int senseOf(std::span<const Index> face, std::span<const Point> points) {
  double twice = 0;
  for (std::size_t i = 2; i < face.size(); ++i)
    twice += cross(points[face[i - 1]] - points[face[0]], points[face[i]] - points[face[0]]);
  return twice > 0 ? 1 : (twice < 0 ? -1 : 0);
}

/// Counter-clockwise. A side that the face has both ways only leads to a hole, and is left out.
std::vector<Graph::Edge> sidesOf(std::span<const Index> face, int sense) {
  std::vector<std::pair<Index, Index>> sides;
  sides.reserve(face.size());
  for (std::size_t i = 0; i < face.size(); ++i) sides.emplace_back(face[i], face[(i + 1) % face.size()]);
  std::vector<std::pair<Index, Index>> sorted = sides;
  sortBy(sorted, std::less<>());
  const auto uses = [&](Index from, Index to) {
    const auto [first, last] = std::equal_range(sorted.begin(), sorted.end(), std::pair{from, to});
    return last - first;
  };
  std::vector<Graph::Edge> kept;
  for (const auto& [from, to] : sides) {
    if (uses(from, to) != uses(to, from)) kept.push_back(sense < 0 ? Graph::Edge{to, from} : Graph::Edge{from, to});
  }
  return kept;
}

/// Refuses faces that overlap, by how often their sides wind round each face of the result.
struct OverlapCheck {
  std::vector<Point> directions;  // Of the sides, which are the first edges of the graph.
  std::vector<Index> faceOfSide;
  std::function<std::string(Index)> placeOf;
  const char* cause;

  void operator()(std::span<const Piece> pieces, const Subdivision& s) const {
    std::vector<int> gain(s.halfedgeBound());
    std::vector<Index> owner(s.edgeBound());
    for (const auto [side, edge] : pieces) {
      if (side >= directions.size()) continue;
      const bool runsAlong = dot(s.stretch(firstHalf(Edge(edge))).direction(), directions[side]) > 0;
      const Halfedge along(2 * edge + (runsAlong ? 0 : 1));
      ++gain[along.index];
      --gain[Subdivision::twin(along).index];
      owner[edge] = faceOfSide[side];
    }
    std::vector<std::optional<int>> winding(s.faceBound());
    winding[0] = 0;
    for (std::vector<Face> pending{Face(0)}; !pending.empty();) {
      const Face f = pending.back();
      pending.pop_back();
      s.forEachHalfedgeOf(f, [&](Halfedge h) {
        const Face across = s.face(Subdivision::twin(h));
        if (winding[across.index]) return;
        const int count = winding[f.index].value_or(0) - gain[h.index];
        if (count < 0 || count > 1)
          throw Error("not-plane",
                      concat(placeOf(owner[edgeOf(h).index]), ": This face overlaps ", count > 1 ? "another" : "itself",
                             " beside ", lerp(s.point(s.origin(h)), s.point(s.target(h)), 0.5), ". ", cause));
        winding[across.index] = count;
        pending.push_back(across);
      });
    }
  }
};

Loaded assembleFlat(const PolygonMesh& mesh, Axis axis, bool isFlat, bool strict) {
  const char* cause = isFlat ? "Faces of a plane subdivision do not overlap."
                             : "The mesh is not flat, not a terrain and not a closed convex solid.";
  Drawing drawing;
  Graph& graph = drawing.graph;
  drawing.repeatsPositions = true;
  graph.points = projected(mesh.surface.vertices, axis, isFlat, drawing.notes);
  OverlapCheck check{{}, {}, mesh.placeOf, cause};
  for (Index f = 0; f < mesh.surface.faces.size(); ++f) {
    const int sense = senseOf(mesh.surface.faces[f], graph.points);
    if (sense == 0 && !isFlat) throw Error("not-plane", concat(mesh.placeOf(f), ": This face stands upright. ", cause));
    const Index first = sizeOf(graph.edges);
    for (const Graph::Edge side : sidesOf(mesh.surface.faces[f], sense)) {
      graph.edges.push_back(side);
      check.directions.push_back(graph.points[side.to] - graph.points[side.from]);
      check.faceOfSide.push_back(f);
    }
    drawing.ringEdges.push_back({first, sizeOf(graph.edges), f});
  }
  for (const std::vector<Index>& path : mesh.paths) {
    for (std::size_t i = 1; i < path.size(); ++i) graph.edges.push_back({path[i - 1], path[i]});
  }
  for (const std::string& name : mesh.names) drawing.labels.push_back({name, {}});
  drawing.labelOfPolygon.assign(mesh.surface.faces.size(), sizeOf(drawing.labels));
  drawing.labels.emplace_back();
  for (const auto [first, last, name] : mesh.namedFaces)
    std::fill_n(drawing.labelOfPolygon.data() + first, last - first, name);
  drawing.afterBuilding = std::move(check);
  return assemble(std::move(drawing), strict);
}

}  // namespace

bool liesInAxisPlane(std::span<const Point3> points) { return constantAxis(points).has_value(); }

std::vector<Point> flattened(std::span<const Point3> points, std::vector<Note>& notes) {
  const std::optional<Axis> axis = constantAxis(points);
  return projected(points, axis.value_or(Axis::z), axis.has_value(), notes);
}

Loaded assemble(PolygonMesh mesh, bool strict) {
  const std::optional<Axis> axis = constantAxis(mesh.surface.vertices);
  if (axis || mesh.surface.faces.empty()) return assembleFlat(mesh, axis.value_or(Axis::z), axis.has_value(), strict);

  std::vector<Note> notes;
  PolygonMesh welded{mesh.surface, {}, {}, {}, mesh.placeOf};
  weldVertices(welded.surface, notes);
  if (isClosedSurface(welded)) {
    if (const std::size_t count = mesh.paths.size(); count > 0)
      notes.push_back(
          {"left-out", count, "left out " + counted(count, "line beside the solid", "lines beside the solid")});
    Loaded loaded = assemble(std::move(welded.surface));
    loaded.notes = std::move(notes);
    return loaded;
  }
  // Some programs have z pointing up, and some y.
  try {
    return assembleFlat(mesh, Axis::z, false, strict);
  } catch (const Error& fromAbove) {
    try {
      return assembleFlat(mesh, Axis::y, false, strict);
    } catch (const Error&) {
      throw Error(fromAbove);
    }
  }
}

}  // namespace dcel
