#include "dcel/planarity/sketch.hpp"

namespace dcel {
namespace {

/// The paths between the vertices whose degree is not 2, each once.
Witness pathsOf(const planarity::Network& network) {
  const auto& neighbours = network.neighbours;
  Witness paths;
  for (Index start = 0; start < network.size(); ++start) {
    if (neighbours[start].size() == 2) continue;
    for (const Index second : neighbours[start]) {
      std::vector<Index> path{start, second};
      while (neighbours[path.back()].size() == 2) {
        const std::vector<Index>& both = neighbours[path.back()];
        path.push_back(both[both[0] == path[path.size() - 2] ? 1 : 0]);
      }
      if (start < path.back()) paths.push_back(std::move(path));
    }
  }
  return paths;
}

std::vector<Graph::Edge> edgesOf(const Witness& paths, std::size_t leftOut) {
  std::vector<Graph::Edge> edges;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    for (std::size_t k = 1; i != leftOut && k < paths[i].size(); ++k) edges.push_back({paths[i][k - 1], paths[i][k]});
  }
  return edges;
}

}  // namespace

Witness findWitness(Index vertexCount, std::span<const Graph::Edge> edges) {
  // Boost leaves in some edges that are not needed. By Kuratowski's theorem, what cannot lose a path is a witness.
  Witness paths = pathsOf({vertexCount, planarity::obstruction(vertexCount, edges)});
  for (std::size_t i = 0; i < paths.size();) {
    std::vector<Graph::Edge> rest = edgesOf(paths, i++);
    if (planarity::isPlanar(vertexCount, rest)) continue;
    paths = pathsOf({vertexCount, std::move(rest)});
    i = 0;
  }
  return paths;
}

}  // namespace dcel
