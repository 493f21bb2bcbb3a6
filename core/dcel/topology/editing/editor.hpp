#pragma once

#include <functional>
#include <optional>
#include <string>

#include "dcel/geometry/box.hpp"
#include "dcel/topology/editing/history.hpp"
#include "dcel/topology/editing/surgery.hpp"
#include "dcel/topology/location.hpp"

namespace dcel {

/// The edits. Each is one step of the history: it leaves a valid subdivision, or changes nothing and throws a Refusal.
/// Every id passed in must exist. The costs are of the pointer work; checking also reads the faces beside the change.
class Editor {
 public:
  explicit Editor(Subdivision& s) : history(s), s_(s) {}

  History history;

  const Subdivision& subdivision() const { return s_; }

  /// From whoever has a spatial index: at least the vertices and edges that met a box after the latest revision, or
  /// nothing if it cannot tell. Without one, an edit that starts from a bare point looks at every record, in O(n).
  std::function<std::optional<Region>(const Box&)> finder;
  /// At least the vertices and edges that meet the box now.
  Region near(const Box& box) const;
  /// Exact.
  Location locate(Point p) const;

  Vertex addIsolatedVertex(Point p);

  /// Hangs a new vertex on `target(h)`, inside `face(h)`. O(1).
  Vertex addVertexAt(Halfedge h, Point p);

  /// Joins `target(h)` to `v` through `face(h)`, and returns the half-edge that runs that way. Between two different
  /// boundaries it splits nothing. O(face size).
  Halfedge splitFace(Halfedge h, Vertex v);

  /// The same through whichever face lies between the two.
  Halfedge connect(Vertex from, Vertex to);

  // These cross nothing: algorithms/insertion.hpp has those that do.
  Halfedge addRay(Vertex from, Point direction);
  Halfedge addLine(Point anchor, Point direction);

  /// Removes the edge, whether it parts two faces, dangles or is an isthmus. Returns the face that stays. O(face size).
  Face joinFace(Halfedge h);

  /// With all its edges. Returns the face where it was.
  Face removeVertex(Vertex v);

  /// At the point of the edge nearest to `near`, or else in its middle. `h` then ends at the new vertex. O(1).
  Vertex splitEdge(Halfedge h, std::optional<Point> near = {});
  /// At that fraction of a segment's length from its origin.
  Vertex splitEdgeAt(Halfedge h, double fraction);
  /// At `p` itself, which may bend the edge.
  Vertex bendEdge(Halfedge h, Point p);

  /// Removes a vertex of degree 2 and makes one edge of its two. O(1).
  Halfedge mergeEdges(Vertex v);

  /// Turns the diagonal between two triangles counter-clockwise. All ids stay.
  Halfedge flipEdge(Halfedge h);

  /// No pointer changes, so nothing may be crossed or swept over. An isolated vertex can go to another face.
  Vertex moveVertex(Vertex v, Point p);

  /// Replaces each bounded face by the triangles that `trianglesOf(f)` covers it with, and returns how many edges that
  /// adds. See `triangulate` in algorithms/triangulation.hpp.
  template <class TrianglesOf>
  Index fillFaces(TrianglesOf trianglesOf) {
    const Index before = s_.edgeCount();
    return operate("triangulate", [&](Surgery surgery) {
      for (const Face f : collect(s_.faces())) {
        const std::span<const std::array<Vertex, 3>> triangles = trianglesOf(f);
        if (triangles.size() > 1) surgery.fill(f, triangles);
      }
      return s_.edgeCount() - before;
    });
  }

  /// Keeps the attributes.
  template <class IdType>
  IdType rename(IdType id, std::string name) {
    if constexpr (std::is_same_v<IdType, Vertex>) requireFinite(id, concat("Cannot rename ", id));
    return operate(command("rename", recordOf(id), inHex(name)), [&](Surgery surgery) {
      surgery.enter(Line::setName);
      Label label{std::move(name), s_.label(id).attributes, s_.label(id).isGap};
      s_.setLabel(id, label.isEmpty() ? LabelId() : s_.addLabel(std::move(label)));
      return id;
    });
  }

 private:
  template <class Operation>
  std::invoke_result_t<Operation, Surgery> operate(std::string text, Operation operation) {
    return history.asOneStep([&](Journal& journal) {
      journal.enterCommand(std::move(text));
      return operation(Surgery(s_, journal));
    });
  }

  template <class First, class... Rest>
  static std::string command(std::string_view name, const First& first, const Rest&... rest) {
    std::string text = concat(name, ":", first);
    ((text += concat(",", rest)), ...);
    return text;
  }
  template <class IdType>
  static auto recordOf(IdType id) {
    if constexpr (std::is_same_v<IdType, Edge>) {
      return firstHalf(id);
    } else {
      return id;
    }
  }
  static std::string inHex(std::string_view text);

  void requireFinite(Vertex v, const std::string& attempt) const;
  Face requireFreePoint(Point p, const std::string& attempt) const;
  Face faceTowards(Vertex v, const Place& tip) const;
  Halfedge insert(Face f, const Proposal& edge, const std::string& attempt, std::string text);

  Subdivision& s_;
};

/// Flushes tiny coordinates to zero, and throws an Error beyond the limits.
Point admitted(Point p);

/// The same, and throws for (0, 0).
Point admittedDirection(Point direction);

}  // namespace dcel
