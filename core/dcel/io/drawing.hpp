#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "dcel/algorithms/noding.hpp"
#include "dcel/algorithms/solid.hpp"
#include "dcel/algorithms/voronoi.hpp"
#include "dcel/geometry/graph.hpp"
#include "dcel/planarity/planarity.hpp"
#include "dcel/topology/label.hpp"
#include "dcel/topology/numbering.hpp"

namespace dcel {

/// Something that loading changed or left out.
struct Note {
  std::string code;
  std::size_t count;
  std::string message;  // A clause, such as "split 3 crossings".
};

/// What a reader makes of a file: a graph that may not be plane yet, and what goes with it.
struct Drawing {
  /// The records from `first` up to, but not including, `last` belong to `owner`.
  struct Run {
    Index first;
    Index last;
    Index owner;
  };

  Graph graph;

  /// It is a saved subdivision: check it, and never change it.
  bool isExact = false;
  /// The format has no vertex numbers, so a repeated position or edge is no fault.
  bool repeatsPositions = false;
  /// The coordinates are meant for a screen. This changes the picture, never the structure.
  bool yPointsDown = false;

  std::vector<Label> labels;
  std::vector<Run> vertexLabels;  // Owned by labels, like the next two.
  std::vector<Run> edgeLabels;
  std::vector<Run> faceLabels;  // In the builder's numbering.

  std::vector<Run> ringEdges;  // Owned by polygons.
  std::vector<Index> labelOfPolygon;

  /// Of a saved subdivision that has been edited.
  std::optional<Numbering> ids;

  // As in `Loaded`.
  std::vector<std::uint8_t> colours;
  Sites sites;
  std::vector<Point3> solid;

  std::vector<Note> notes;

  /// Sees which edges each one of the graph became, before the labels above are handed out. It may refuse.
  std::function<void(std::span<const Piece>, Subdivision&)> afterBuilding;

  Witness witness;  // As in `Loaded`.
};

struct Review;

struct Loaded {
  Subdivision subdivision;
  std::vector<Note> notes;
  bool yPointsDown = false;
  Sites sites = {};                           // Of a Voronoi diagram.
  std::vector<Point3> solid = {};             // Of a polyhedron: where each vertex is in space.
  std::vector<std::uint8_t> colours = {};     // By face id: those that it was shown in, if edits had changed them.
  std::shared_ptr<const Review> review = {};  // Of the record tables that it was read from.
  Witness witness = {};  // Of a graph that is not planar. Its paths go straight through the vertices at crossings.
};

/// Nodes and builds the drawing, and hands out its labels. With `strict`, refuses what would need noding.
Loaded assemble(Drawing drawing, bool strict);

/// The Voronoi diagram of the sites.
Loaded assemble(Sites sites);

/// The Schlegel diagram of a convex solid.
Loaded assemble(Solid solid);

/// The Voronoi diagram of the finite vertices, whose labels go to their cells.
Loaded voronoiOfVertices(const Subdivision& s);

/// The notes as one sentence; empty if there are none.
std::string summarize(const std::vector<Note>& notes);

}  // namespace dcel
