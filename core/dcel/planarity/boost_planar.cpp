#include "dcel/planarity/boost_planar.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/graph/chrobak_payne_drawing.hpp>
#include <boost/graph/make_biconnected_planar.hpp>
#include <boost/graph/planar_canonical_ordering.hpp>
#include <boost/graph/planar_face_traversal.hpp>

namespace dcel::planarity {
namespace {

using BoostGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                         boost::property<boost::edge_index_t, std::size_t>>;
using BoostEdge = BoostGraph::edge_descriptor;
using Rotations = std::vector<std::vector<BoostEdge>>;
namespace named = boost::boyer_myrvold_params;

BoostGraph toBoost(Index vertexCount, Edges edges) {
  BoostGraph graph(vertexCount);
  for (std::size_t i = 0; i < edges.size(); ++i) boost::add_edge(edges[i].from, edges[i].to, i, graph);
  return graph;
}

/// Numbers the edges afresh, since Boost adds some without.
Rotations embed(BoostGraph& graph) {
  std::size_t count = 0;
  for (const BoostEdge e : boost::make_iterator_range(boost::edges(graph)))
    boost::put(boost::edge_index, graph, e, count++);
  Rotations rotations(boost::num_vertices(graph));
  boost::boyer_myrvold_planarity_test(named::graph = graph, named::embedding = rotations.data());
  return rotations;
}

struct FaceCollector : boost::planar_face_traversal_visitor {
  std::vector<std::vector<Index>> faces;

  // NOLINTBEGIN(readability-identifier-naming, bugprone-derived-method-shadowing-base-method)
  void begin_face() { faces.emplace_back(); }
  void next_vertex(std::size_t v) { faces.back().push_back(static_cast<Index>(v)); }
  // NOLINTEND(readability-identifier-naming, bugprone-derived-method-shadowing-base-method)
};

}  // namespace

bool isPlanar(Index vertexCount, Edges edges) {
  return edges.size() < 9 || boost::boyer_myrvold_planarity_test(toBoost(vertexCount, edges));
}

std::vector<Graph::Edge> obstruction(Index vertexCount, Edges edges) {
  if (isPlanar(vertexCount, edges)) return {};
  const BoostGraph graph = toBoost(vertexCount, edges);
  std::vector<BoostEdge> found;
  boost::boyer_myrvold_planarity_test(named::graph = graph, named::kuratowski_subgraph = std::back_inserter(found));
  std::vector<bool> isFound(edges.size());
  for (const BoostEdge e : found) isFound[boost::get(boost::edge_index, graph, e)] = true;
  std::vector<Graph::Edge> result;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (isFound[i]) result.push_back(edges[i]);
  }
  return result;
}

std::vector<std::vector<Index>> simpleFaces(Index vertexCount, Edges edges) {
  BoostGraph graph = toBoost(vertexCount, edges);
  boost::make_biconnected_planar(graph, embed(graph).data());
  FaceCollector collector;
  boost::planar_face_traversal(graph, embed(graph).data(), collector);
  auto& faces = collector.faces;
  std::iter_swap(faces.begin(), std::max_element(faces.begin(), faces.end(),
                                                 [](const auto& a, const auto& b) { return a.size() < b.size(); }));
  return std::move(faces);
}

std::vector<Point> gridDrawing(Index vertexCount, const std::vector<std::vector<Index>>& faces) {
  // A vertex in each face makes a triangulation. These come first, because vertex 0 ends up outside.
  const Index hubs = sizeOf(faces);
  std::vector<Graph::Edge> edges;
  for (Index hub = 0; hub < hubs; ++hub) {
    for (Index previous = faces[hub].back(); const Index corner : faces[hub]) {
      edges.push_back({hub, hubs + corner});
      if (previous < corner) edges.push_back({hubs + previous, hubs + corner});
      previous = corner;
    }
  }
  BoostGraph graph = toBoost(hubs + vertexCount, edges);
  Rotations rotations = embed(graph);
  const auto embedding = boost::make_iterator_property_map(rotations.begin(), boost::get(boost::vertex_index, graph));
  std::vector<std::size_t> order;
  boost::planar_canonical_ordering(graph, embedding, std::back_inserter(order));

  struct Cell {
    std::size_t x;
    std::size_t y;
  };
  std::vector<Cell> cells(rotations.size());
  boost::chrobak_payne_straight_line_drawing(graph, embedding, order.begin(), order.end(), cells.data());
  std::vector<Point> points;
  for (const Cell cell : std::span(cells).subspan(hubs))
    points.push_back({static_cast<double>(cell.x), static_cast<double>(cell.y)});
  return points;
}

}  // namespace dcel::planarity
