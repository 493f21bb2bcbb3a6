// planarity.wasm, which is fetched only for a graph without coordinates. Numbers go in and out, so it needs no glue
// code. web/js/library/planarity.ts starts it afresh for each graph.
#include "dcel/planarity/planarity.hpp"

#include <emscripten/emscripten.h>

namespace {

std::vector<dcel::Graph::Edge> edges;
std::vector<double> answer;

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE void addEdge(dcel::Index from, dcel::Index to) { edges.push_back({from, to}); }

/// Lists that each begin with their length: the coordinates, and then each path of the witness. Gives how many numbers.
EMSCRIPTEN_KEEPALIVE dcel::Index layOut(dcel::Index vertexCount) {
  const auto [points, witness] = dcel::layOut(vertexCount, edges);
  answer.push_back(2 * dcel::sizeOf(points));
  for (const dcel::Point p : points) answer.insert(answer.end(), {p.x, p.y});
  for (const std::vector<dcel::Index>& path : witness) {
    answer.push_back(dcel::sizeOf(path));
    answer.insert(answer.end(), path.begin(), path.end());
  }
  return dcel::sizeOf(answer);
}

EMSCRIPTEN_KEEPALIVE double answerAt(dcel::Index place) { return answer[place]; }
}
