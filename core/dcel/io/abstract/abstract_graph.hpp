#pragma once

#include <functional>
#include <map>
#include <optional>

#include "dcel/io/drawing.hpp"
#include "dcel/io/text/source.hpp"

namespace dcel {

/// Named vertices and edges, without coordinates. Loops and repeats are only counted.
class AbstractGraph {
 public:
  /// Adds it if it is new. `place` is where the source names it.
  Index vertex(const std::string& name, const Source& source, std::string_view place);
  void connect(Index a, Index b, const Source& source, std::string_view place);

  std::vector<std::string> names;
  std::vector<Graph::Edge> edges;
  std::size_t loops = 0;
  std::size_t repeats = 0;
  std::vector<Note> notes;

 private:
  std::map<std::string, Index> vertexNamed_;
  std::vector<bool> isJoined_ = std::vector<bool>(limits::abstractVertices * limits::abstractVertices);
};

/// `layOut` of dcel::planarity.
using LayOut = std::function<Placement(Index vertexCount, std::span<const Graph::Edge>)>;

/// Draws it. If it is not planar its crossings become vertices, or with `strict` it is refused.
Loaded assemble(AbstractGraph graph, const LayOut& layOut, bool strict);

/// As in "a-b, b-c-d". Nothing unless the first item has an edge, and at least that share of all do.
std::optional<AbstractGraph> readEdgeList(const Source& source, double leastShare);

/// Two names on each line. Nothing for any other text.
std::optional<AbstractGraph> readNamePairs(const Source& source);

bool isDot(std::string_view text);
/// Graphviz's language. Of the attributes only a node's label counts.
AbstractGraph readDot(const Source& source);

}  // namespace dcel
