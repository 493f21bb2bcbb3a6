#include "dcel/algorithms/overlay.hpp"

#include <algorithm>
#include <utility>

#include "dcel/topology/builder.hpp"
#include "dcel/topology/location.hpp"
#include "dcel/topology/numbering.hpp"

namespace dcel {
namespace {

/// One of the two inputs, and where its records are in the joint graph.
struct Layer {
  explicit Layer(const Subdivision& input) : s(input), flat(input) {}

  const Subdivision& s;
  Flattened flat;
  Index firstVertex = 0;
  std::vector<Halfedge> halfOf;  // By edge of the joint graph. None for those of the other layer.
};

Graph jointGraph(std::array<Layer, 2>& layers) {
  Graph joint;
  for (Layer& layer : layers) {
    const Graph& graph = layer.flat.graph;
    const Index first = layer.firstVertex = sizeOf(joint.points);
    joint.points.insert(joint.points.end(), graph.points.begin(), graph.points.end());
    for (const auto [from, to] : graph.edges) joint.edges.push_back({first + from, first + to});
    for (const auto& [from, direction] : graph.rays) joint.rays.push_back({first + from, direction});
    joint.lines.insert(joint.lines.end(), graph.lines.begin(), graph.lines.end());
  }
  std::array<Index, 3> starts{0, sizeOf(joint.edges), sizeOf(joint.edges) + sizeOf(joint.rays)};
  for (Layer& layer : layers) {
    const Graph& graph = layer.flat.graph;
    const std::array counts{sizeOf(graph.edges), sizeOf(graph.rays), sizeOf(graph.lines)};
    layer.halfOf.resize(joint.edgeCount());
    for (Index kind = 0, e = 0; kind < 3; ++kind) {
      for (Index i = 0; i < counts[kind]; ++i) layer.halfOf[starts[kind]++] = layer.flat.ids.halfedges[e++];
    }
  }
  return joint;
}

/// Calls `visit(h, piece)` for each half-edge of the result that runs along the half-edge `h` of the layer.
template <class Visit>
void forEachPiece(const Layer& layer, const NodedGraph& noded, const Subdivision& result, Visit visit) {
  Index source = noIndex;
  Vertex reached;
  for (const Piece& piece : noded.pieces) {
    const Halfedge h = layer.halfOf[piece.source];
    if (!h) continue;
    if (std::exchange(source, piece.source) != piece.source) {
      const Vertex start = layer.s.origin(h);
      reached = layer.s.isInfinite(start)
                    ? result.infiniteVertex()
                    : Vertex(noded.vertexOf[layer.firstVertex + layer.flat.positionOf[start.index]]);
    }
    Halfedge along = firstHalf(Edge(piece.edge));
    // Rounding can turn a tiny piece round, so only a whole line goes by its direction.
    const bool isLine = result.origin(along) == result.target(along);
    if (isLine ? dot(result.stretch(along).direction(), layer.s.stretch(h).direction()) < 0
               : result.origin(along) != reached)
      along = Subdivision::twin(along);
    reached = result.target(along);
    visit(h, along);
  }
}

/// A face beside an edge of the layer is told by that edge, and tells its neighbours across the other layer's edges.
std::vector<Face> sourcesIn(const Layer& layer, const NodedGraph& noded, const Subdivision& result) {
  std::vector<Index> uses(result.edgeBound());
  forEachPiece(layer, noded, result, [&](Halfedge, Halfedge piece) { ++uses[edgeOf(piece).index]; });
  std::vector<Face> sources(result.faceBound());
  std::vector<Face> pending;
  const auto tell = [&](Face f, Face source) {
    if (sources[f.index]) return;
    sources[f.index] = source;
    pending.push_back(f);
  };
  const auto spread = [&] {
    while (!pending.empty()) {
      const Face f = pending.back();
      pending.pop_back();
      result.forEachHalfedgeOf(f, [&](Halfedge h) {
        if (uses[edgeOf(h).index] == 0) tell(result.face(Subdivision::twin(h)), sources[f.index]);
      });
    }
  };
  // Where noding has closed a sliver, several edges lie on one and disagree. They are asked last.
  for (const bool isLastResort : {false, true}) {
    forEachPiece(layer, noded, result, [&](Halfedge h, Halfedge piece) {
      if (!isLastResort && uses[edgeOf(piece).index] > 1) return;
      tell(result.face(piece), layer.s.face(h));
      tell(result.face(Subdivision::twin(piece)), layer.s.face(Subdivision::twin(h)));
    });
    spread();
  }
  const Face outside = outerFaceOf(layer.s);
  for (const Face f : result.faces()) tell(f, outside ? outside : *layer.s.faces().begin());
  return sources;
}

void copyLabels(const Layer& layer, const NodedGraph& noded, Subdivision& result) {
  std::vector<LabelId> copies(layer.s.labels().size());
  const auto copy = [&](auto from, auto to) {
    const LabelId label = layer.s.labelId(from);
    if (!label || result.labelId(to)) return;
    if (!copies[label.index]) copies[label.index] = result.addLabel(layer.s.label(from));
    result.setLabel(to, copies[label.index]);
  };
  for (Index v = 0; v < layer.flat.graph.points.size(); ++v)
    copy(layer.flat.ids.vertices[v], Vertex(noded.vertexOf[layer.firstVertex + v]));
  forEachPiece(layer, noded, result, [&](Halfedge h, Halfedge piece) { copy(edgeOf(h), edgeOf(piece)); });
}

}  // namespace

Overlay overlay(const Subdivision& first, const Subdivision& second) {
  std::array layers{Layer(first), Layer(second)};
  const NodedGraph noded = node(jointGraph(layers));
  Overlay result{buildSwept(noded.graph, noded.edgeBelow), {}, noded.report};
  for (std::size_t i = 0; i < 2; ++i) {
    result.sources[i] = sourcesIn(layers[i], noded, result.subdivision);
    copyLabels(layers[i], noded, result.subdivision);
  }
  return result;
}

}  // namespace dcel
