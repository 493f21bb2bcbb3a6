#include "dcel/io/abstract/abstract_graph.hpp"

#include "dcel/error.hpp"
#include "dcel/io/abstract/witness.hpp"

namespace dcel {
namespace {

/// The witness alone, with its vertices numbered afresh.
AbstractGraph witnessOf(const AbstractGraph& whole, const Witness& witness) {
  AbstractGraph part;
  std::vector<Index> numberOf(whole.names.size(), noIndex);
  for (const std::vector<Index>& path : witness) {
    for (Index previous = noIndex; const Index v : path) {
      if (numberOf[v] == noIndex) {
        numberOf[v] = sizeOf(part.names);
        part.names.push_back(whole.names[v]);
      }
      if (previous != noIndex) part.edges.push_back({previous, numberOf[v]});
      previous = numberOf[v];
    }
  }
  return part;
}

}  // namespace

Index AbstractGraph::vertex(const std::string& name, const Source& source, std::string_view place) {
  const auto [entry, isNew] = vertexNamed_.emplace(name, sizeOf(names));
  if (isNew) names.push_back(name);
  if (names.size() > limits::abstractVertices) {
    source.fail(
        place, concat("A graph without coordinates can have ", grouped(limits::abstractVertices), " vertices at most."),
        "limit");
  }
  return entry->second;
}

void AbstractGraph::connect(Index a, Index b, const Source& source, std::string_view place) {
  if (edges.size() + loops + repeats == limits::abstractEdges) {
    source.fail(place,
                concat("A graph without coordinates can have ", grouped(limits::abstractEdges), " edges at most."),
                "limit");
  }
  auto isJoined = isJoined_[std::min(a, b) * limits::abstractVertices + std::max(a, b)];
  if (a == b) {
    ++loops;
  } else if (isJoined) {
    ++repeats;
  } else {
    isJoined = true;
    edges.push_back({a, b});
  }
}

Loaded assemble(AbstractGraph graph, const LayOut& layOut, bool strict) {
  if (!layOut) {
    throw Error("needs-layout",
                "This graph has no coordinates. To have it drawn, set LoadOptions::layOut to that of dcel::planarity.");
  }
  Drawing drawing;
  drawing.notes = std::move(graph.notes);
  const auto note = [&](const char* code, std::size_t count, const char* verb, const char* one, const char* many) {
    if (count > 0) drawing.notes.push_back({code, count, concat(verb, " ", counted(count, one, many))});
  };
  note("loops", graph.loops, "dropped", "loop", "loops");
  note("repeated-edges", graph.repeats, "merged", "repeated edge", "repeated edges");

  Placement placement = layOut(sizeOf(graph.names), graph.edges);
  if (!placement.witness.empty()) {
    const std::string found = describeWitness(placement.witness, [&](Index v) { return graph.names[v]; });
    if (strict) throw Error("not-planar", concat("The graph is not planar: it has ", found, "."));
    drawing.notes.push_back({"not-planar", 1, concat("found that the graph is not planar (it has ", found, ")")});
    if (placement.points.empty()) {
      const std::size_t allEdges = graph.edges.size();
      graph = witnessOf(graph, placement.witness);
      note("left-out", allEdges - graph.edges.size(), "left out", "edge outside that", "edges outside that");
      placement = layOut(sizeOf(graph.names), graph.edges);
    }
  }
  drawing.graph = {std::move(placement.points), std::move(graph.edges)};
  drawing.witness = std::move(placement.witness);
  for (Index v = 0; v < graph.names.size(); ++v) {
    drawing.labels.push_back({std::move(graph.names[v]), {}});
    drawing.vertexLabels.push_back({v, v + 1, v});
  }
  return assemble(std::move(drawing), strict);
}

}  // namespace dcel
