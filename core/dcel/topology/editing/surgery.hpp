#pragma once

#include <array>

#include "dcel/topology/editing/obstacles.hpp"
#include "dcel/topology/editing/pseudocode.hpp"

namespace dcel {

/// The pointer work of the edits, line by line. It checks nothing: `Editor` sees to the preconditions.
class Surgery {
 public:
  /// `journal` is the one that `s` logs to.
  Surgery(Subdivision& s, Journal& journal) : s_(s), journal_(journal) {}

  Vertex addIsolated(Point p, Face f);
  void removeIsolated(Vertex v);
  void moveIsolated(Vertex v, Face to);

  /// O(1). Returns the half-edge that runs to the new vertex.
  Halfedge hangVertex(Halfedge corner, Point p);

  /// O(face size). Splits the face or joins two of its boundaries.
  Halfedge insertEdge(Face f, const Proposal& edge);

  /// O(face size). Returns the face that stays.
  Face removeEdge(Halfedge h);

  /// O(1). `h` then ends at the new vertex, and the result goes on from there.
  Halfedge splitEdge(Halfedge h, Point p);

  /// The reverse: `h` takes in its next. O(1) but for the list of holes.
  void absorbNext(Halfedge h);

  /// Precondition: both faces are triangles.
  void flip(Halfedge h);

  /// Replaces a face by counter-clockwise triangles that cover it. O(n log n) in their number.
  void fill(Face f, std::span<const std::array<Vertex, 3>> triangles);

  void enter(Line line) { journal_.enterLine(static_cast<int>(line)); }

 private:
  // These two are here so that `fill` can inline them.
  void link(Halfedge h, Halfedge next) {
    s_.setNext(h, next);
    s_.setPrev(next, h);
  }
  void relabelCycle(Halfedge start, Face f) {
    for (const Halfedge h : s_.cycle(start)) {
      if (s_.face(h) != f) s_.setFace(h, f);
    }
  }

  void attach(Halfedge out, Halfedge corner);
  void detach(Halfedge out);
  Halfedge addEdge(Vertex from, Vertex to, Face left, Face right);
  void setCarrier(Halfedge h, const Stretch& line);
  void replaceEntry(Face f, Halfedge before, Halfedge after);
  void moveHole(Halfedge hole, Face to);
  void moveIslandsInside(Face from, Face to, Halfedge staying);
  void relistJoined(Halfedge h, Halfedge first, Halfedge second);
  void divideFace(Halfedge h, Halfedge entry);
  void relistRemains(Face f, Halfedge entry, std::span<const Halfedge> remains);

  Subdivision& s_;
  Journal& journal_;
};

}  // namespace dcel
