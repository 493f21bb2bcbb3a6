#include "dcel/io/drawing.hpp"

#include <utility>

#include "dcel/algorithms/covering.hpp"
#include "dcel/algorithms/noding.hpp"
#include "dcel/algorithms/schlegel.hpp"
#include "dcel/error.hpp"
#include "dcel/io/abstract/witness.hpp"
#include "dcel/topology/builder.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {
namespace {

void noteChanges(const NodingReport& report, bool repeatsPositions, std::vector<Note>& notes) {
  const auto note = [&](const char* code, std::size_t count, const char* verb, const char* one, const char* many) {
    if (count > 0) notes.push_back({code, count, concat(verb, " ", counted(count, one, many))});
  };
  note("crossings", report.crossings, "split", "crossing", "crossings");
  note("junctions", report.junctions, "joined", "T-junction", "T-junctions");
  note("overlaps", report.overlaps, "merged", "overlap", "overlaps");
  note("snapped-vertices", report.snappedVertices, "snapped", "vertex to a neighbour", "vertices to neighbours");
  note("snapped-edges", report.snappedEdges, "snapped", "unbounded edge to a parallel", "unbounded edges to parallels");
  if (repeatsPositions) return;
  note("repeated-vertices", report.repeatedVertices, "merged", "repeated vertex", "repeated vertices");
  note("repeated-edges", report.repeatedEdges, "merged", "repeated edge", "repeated edges");
  note("zero-length-edges", report.zeroLengthEdges, "dropped", "edge of no length", "edges of no length");
}

/// For a graph that is taken as it is.
NodedGraph unchanged(Graph graph) {
  NodedGraph result;
  result.vertexOf = indicesBelow(sizeOf(graph.points));
  for (Index e = 0; e < graph.edgeCount(); ++e) result.pieces.push_back({e, e});
  result.graph = std::move(graph);
  return result;
}

Subdivision buildOrExplain(Graph graph, bool isExact) {
  try {
    return build(std::move(graph));
  } catch (const Error& error) {
    if (error.code() != std::string_view("not-plane")) throw;
    throw Error(error.code(), concat(error.what(), isExact ? " A document marked \"exact\"" : " A strict load",
                                     " is checked, not repaired: ", isExact ? "remove that key" : "load without strict",
                                     " to have crossings split, and overlaps and repeats merged."));
  }
}

/// Of several labels for one record, the first stays.
template <class IdType>
void offerLabel(Subdivision& s, IdType id, Index label) {
  if (!s.labelId(id) && !s.labels()[label].isEmpty()) s.setLabel(id, LabelId(label));
}

void attachLabels(Drawing& drawing, Index inputEdges, const NodedGraph& noded, Subdivision& s) {
  for (Label& label : drawing.labels) s.addLabel(std::move(label));
  for (const auto [first, last, label] : drawing.vertexLabels) {
    for (Index v = first; v < last; ++v) offerLabel(s, Vertex(noded.vertexOf[v]), label);
  }

  const Groups piecesOf(inputEdges, sizeOf(noded.pieces), [&](Index i) { return noded.pieces[i].source; });
  const auto forEachEdgeOf = [&](const Drawing::Run& run, auto visit) {
    for (Index source = run.first; source < run.last; ++source) {
      for (const Index piece : piecesOf[source]) visit(Edge(noded.pieces[piece].edge));
    }
  };
  for (const Drawing::Run& run : drawing.edgeLabels) forEachEdgeOf(run, [&](Edge e) { offerLabel(s, e, run.owner); });

  for (const auto [first, last, label] : drawing.faceLabels) {
    if (last > s.faceCount()) {
      throw Error("invalid", concat("in labels[", label, "].faces: There is no face ", last - 1,
                                    ": the numbers run from 0 to ", s.faceCount() - 1, "."));
    }
    for (Index f = first; f < last; ++f) offerLabel(s, Face(f), label);
  }

  std::vector<RingEdge> rings;
  for (const Drawing::Run& run : drawing.ringEdges) {
    forEachEdgeOf(run, [&](Edge e) { rings.push_back({e, run.owner}); });
    if (rings.size() > 8 * limits::edges) refuseTooManyEdges();
  }
  const std::vector<Index> covers = smallestCovers(s, rings, drawing.labelOfPolygon);
  const Index gap = rings.empty() ? noIndex : s.addLabel({{}, {}, true}).index;
  for (const Face f : s.faces()) {
    const Index label = covers[f.index] == noIndex && s.outer(f) ? gap : covers[f.index];
    if (label != noIndex) offerLabel(s, f, label);
  }
}

void attachSites(Sites sites, Loaded& loaded) {
  admit(sites);
  for (Index site = 0; site < sites.cells.size(); ++site) {
    if (!sites.cells[site] || loaded.subdivision.has(sites.cells[site])) continue;
    throw Error("invalid", concat("in sites[", site, "]: There is no face ", sites.cells[site].index, "."));
  }
  loaded.sites = std::move(sites);
}

void attachSolid(std::vector<Point3> positions, Loaded& loaded) {
  const Subdivision& s = loaded.subdivision;
  if (positions.size() != s.vertexBound() || s.vertexBound() != s.vertexCount() || s.faceBound() != s.faceCount() ||
      s.infiniteVertex() || countComponents(s) != 1) {
    throw Error("invalid", "in solid: A solid needs a bounded, connected graph, and one position for each vertex.");
  }
  Solid solid = solidOf(s, std::move(positions));
  const std::vector<Index> firstFace = solid.faces[0];
  admit(solid);
  if (solid.faces[0] != firstFace) throw Error("invalid", "in solid: The solid is the mirror image of the graph.");
  loaded.solid = std::move(solid.vertices);
}

void attachWitness(Witness witness, std::span<const Index> vertexOf, Loaded& loaded) {
  const Subdivision& s = loaded.subdivision;
  for (std::vector<Index>& path : witness) {
    for (Index& v : path) {
      if (!vertexOf.empty()) v = v < vertexOf.size() ? vertexOf[v] : noIndex;
      if (!s.has(Vertex(v)) || s.isInfinite(Vertex(v))) throw Error("invalid", "in witness: A vertex does not exist.");
    }
  }
  if (branchVertices(witness).empty())
    throw Error("invalid", "in witness: The paths are no subdivision of K5 or K3,3.");
  loaded.witness = std::move(witness);
}

}  // namespace

Loaded assemble(Sites sites) {
  Voronoi diagram = buildVoronoi(std::move(sites));
  Loaded result{std::move(diagram.subdivision), {}, false, std::move(diagram.sites)};
  if (const std::size_t count = diagram.repeatedSites; count > 0) {
    result.notes.push_back({"repeated-sites", count, "merged " + counted(count, "repeated site", "repeated sites")});
  }
  noteChanges({.snappedVertices = diagram.snappedVertices}, true, result.notes);
  return result;
}

Loaded voronoiOfVertices(const Subdivision& s) {
  const Flattened flat(s);
  Loaded result = assemble(Sites{flat.graph.points});
  for (const Label& label : s.labels()) result.subdivision.addLabel(label);
  for (Index site = 0; site < flat.graph.points.size(); ++site) {
    const LabelId label = s.labelId(flat.ids.vertices[site]);
    if (label && result.sites.cells[site]) offerLabel(result.subdivision, result.sites.cells[site], label.index);
  }
  return result;
}

Loaded assemble(Solid solid) {
  admit(solid);
  Loaded result{schlegelDiagram(solid), {}};
  // Rounding can judge a sliver otherwise when its corners start elsewhere, as they will in a saved document.
  attachSolid(std::move(solid.vertices), result);
  return result;
}

Loaded assemble(Drawing drawing, bool strict) {
  Loaded result{{}, std::move(drawing.notes), drawing.yPointsDown};
  const Index inputEdges = drawing.graph.edgeCount();
  NodedGraph noded;
  if (strict || drawing.isExact) {
    noded = drawing.repeatsPositions ? weld(std::move(drawing.graph)) : unchanged(std::move(drawing.graph));
    result.subdivision = buildOrExplain(std::move(noded.graph), drawing.isExact);
  } else {
    noded = node(std::move(drawing.graph));
    result.subdivision = buildSwept(noded.graph, noded.edgeBelow);
    noteChanges(noded.report, drawing.repeatsPositions, result.notes);
  }
  if (drawing.afterBuilding) drawing.afterBuilding(noded.pieces, result.subdivision);
  if (!drawing.labels.empty()) attachLabels(drawing, inputEdges, noded, result.subdivision);
  if (drawing.ids) result.subdivision = renumbered(result.subdivision, *drawing.ids);
  attachSites(std::move(drawing.sites), result);
  if (!drawing.solid.empty()) attachSolid(std::move(drawing.solid), result);
  if (drawing.ids) noded.vertexOf.clear();
  if (!drawing.witness.empty()) attachWitness(std::move(drawing.witness), noded.vertexOf, result);
  return result;
}

std::string summarize(const std::vector<Note>& notes) {
  if (notes.empty()) return {};
  std::string sentence = "Loading";
  for (std::size_t i = 0; i < notes.size(); ++i) {
    if (i > 0) sentence += i + 1 == notes.size() ? " and" : ",";
    sentence += " " + notes[i].message;
  }
  return sentence + ".";
}

}  // namespace dcel
