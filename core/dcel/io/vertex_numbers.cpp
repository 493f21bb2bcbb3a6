#include "dcel/io/vertex_numbers.hpp"

#include <algorithm>

namespace dcel {

void settleFirstNumber(Drawing& drawing, bool notesDoubt) {
  Graph& graph = drawing.graph;
  std::vector<bool> isUsed(graph.points.size() + 2);
  for (const auto [from, to] : graph.edges) {
    for (const Index end : {from, to}) isUsed[std::min<std::size_t>(end, isUsed.size() - 1)] = true;
  }
  if (graph.edges.empty() || isUsed.front() || isUsed.back()) return;
  if (std::all_of(isUsed.begin() + 1, isUsed.end() - 1, [](bool used) { return used; })) {
    for (Graph::Edge& edge : graph.edges) edge = {edge.from - 1, edge.to - 1};
    drawing.notes.push_back({"assumed", 1, "counted the vertices from 1, as the edges do"});
  } else if (notesDoubt && !isUsed[graph.points.size()]) {
    drawing.notes.push_back({"assumed", 1, "counted the vertices from 0, which leaves the first without an edge"});
  }
}

}  // namespace dcel
