#include "dcel/topology/numbering.hpp"

#include <algorithm>
#include <functional>

#include "dcel/error.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace {

template <class IdType>
bool countsUp(const std::vector<IdType>& ids, Index step) {
  for (Index i = 0; i < ids.size(); ++i) {
    if (ids[i].index != step * i) return false;
  }
  return true;
}

/// `idsPerRecord` neighbouring ids are one record, as the halves of an edge are.
template <class IdType>
void addRecords(Subdivision& s, Field existence, const std::vector<IdType>& ids, Index expected, Index idsPerRecord,
                const char* key) {
  if (ids.size() != expected)
    throw Error("invalid", concat("in ids.", key, ": Expected ", expected, " ids, but found ", ids.size(), "."));
  std::vector<IdType> sorted = ids;
  sortBy(sorted, std::less<>());
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    const Index record = sorted[i].index / idsPerRecord;
    if (i > 0 && sorted[i - 1].index / idsPerRecord == record)
      throw Error("invalid", concat("in ids.", key, ": ", sorted[i], " is taken twice."));
    s.replay({existence, record, Index{0}, Index{1}});
  }
}

template <class IdType, class Rename>
std::vector<IdType> renamedInOrder(std::span<const IdType> ids, Rename rename) {
  std::vector<IdType> result(ids.size());
  std::transform(ids.begin(), ids.end(), result.begin(), rename);
  sortBy(result, std::less<>());
  return result;
}

void nameHalfedges(Subdivision& s, const Numbering& ids) {
  const auto checked = [&](Halfedge h, const char* key) {
    if (!s.has(h)) throw Error("invalid", concat("in ids.", key, ": There is no half-edge ", h, "."));
    return h;
  };
  for (const Halfedge h : ids.leaving) s.setHalfedge(s.origin(checked(h, "leaving")), h);
  std::vector<bool> isDone(s.halfedgeBound());
  for (const Halfedge named : ids.bounding) {
    const Face f = s.face(checked(named, "bounding"));
    if (isDone[named.index])
      throw Error("invalid", concat("in ids.bounding: The boundary of ", named, " is named twice."));
    Halfedge hole;
    for (const Halfedge h : s.cycle(named)) {
      isDone[h.index] = true;
      if (std::binary_search(s.holes(f).begin(), s.holes(f).end(), h)) hole = h;
    }
    if (hole) {
      s.removeHole(f, hole);
      s.addHole(f, named);
    } else {
      s.setOuter(f, named);
    }
  }
}

}  // namespace

bool Numbering::isIdentity() const {
  return countsUp(vertices, 1) && countsUp(halfedges, 2) && countsUp(faces, 1) && leaving.empty() && bounding.empty();
}

Flattened::Flattened(const Subdivision& s) : positionOf(s.vertexBound(), noIndex) {
  for (const Vertex v : s.vertices()) {
    if (s.isInfinite(v)) continue;
    ids.vertices.push_back(v);
    positionOf[v.index] = graph.addPoint(s.point(v));
  }
  if (s.infiniteVertex()) ids.vertices.push_back(s.infiniteVertex());

  std::vector<Halfedge> rays;
  std::vector<Halfedge> lines;
  for (const Edge e : s.edges()) {
    const bool comesIn = s.isInfinite(s.origin(firstHalf(e))) && !s.isInfinite(s.target(firstHalf(e)));
    const Halfedge h = comesIn ? Subdivision::twin(firstHalf(e)) : firstHalf(e);
    const Index from = positionOf[s.origin(h).index];
    const Index to = positionOf[s.target(h).index];
    if (to != noIndex) {
      ids.halfedges.push_back(h);
      graph.edges.push_back({from, to});
    } else if (from != noIndex) {
      rays.push_back(h);
      graph.rays.push_back({from, s.stretch(h).direction()});
    } else {
      lines.push_back(h);
      graph.lines.push_back({s.stretch(h).to.at, s.stretch(h).direction()});
    }
  }
  ids.halfedges.insert(ids.halfedges.end(), rays.begin(), rays.end());
  ids.halfedges.insert(ids.halfedges.end(), lines.begin(), lines.end());
}

Numbering numberingOf(const Subdivision& s, Numbering ids) {
  std::vector<bool> isNamed(s.halfedgeBound());
  for (const Face f : s.faces()) {
    if (s.outer(f))
      isNamed[s.outer(f).index] = true;
    else
      ids.faces.push_back(f);
    for (const Halfedge hole : s.holes(f)) isNamed[hole.index] = true;
  }
  std::vector<bool> hasSeenCycle(s.halfedgeBound());
  std::vector<bool> hasSeenVertex(s.vertexBound());
  for (Index built = 0; built < 2 * ids.halfedges.size(); ++built) {
    const Halfedge first = ids(Halfedge(built));
    const Vertex v = s.origin(first);
    if (!hasSeenVertex[v.index] && s.halfedge(v) != first) ids.leaving.push_back(s.halfedge(v));
    hasSeenVertex[v.index] = true;
    if (hasSeenCycle[first.index]) continue;
    for (const Halfedge h : s.cycle(first)) {
      hasSeenCycle[h.index] = true;
      if (h == s.outer(s.face(h))) ids.faces.push_back(s.face(h));
      if (isNamed[h.index] && h != first) ids.bounding.push_back(h);
    }
  }
  sortBy(ids.leaving, std::less<>());
  sortBy(ids.bounding, std::less<>());
  return ids;
}

Subdivision renumbered(const Subdivision& built, const Numbering& ids) {
  Subdivision s;
  addRecords(s, Field::vertexExists, ids.vertices, built.vertexCount(), 1, "vertices");
  addRecords(s, Field::edgeExists, ids.halfedges, built.edgeCount(), 2, "halfedges");
  addRecords(s, Field::faceExists, ids.faces, built.faceCount(), 1, "faces");
  for (const Label& label : built.labels()) s.addLabel(label);
  const auto vertex = [&](Vertex v) { return ids.vertices[v.index]; };
  const auto halfedge = [&](Halfedge h) { return h ? ids(h) : h; };
  const auto face = [&](Face f) { return f ? ids.faces[f.index] : f; };

  for (const Vertex v : built.vertices()) {
    if (built.isInfinite(v)) s.replay({Field::isInfinite, vertex(v).index, Index{0}, Index{1}});
    s.setPoint(vertex(v), built.point(v));
    s.setHalfedge(vertex(v), halfedge(built.halfedge(v)));
    s.setEnclosingFace(vertex(v), face(built.enclosingFace(v)));
    if (built.labelId(v)) s.setLabel(vertex(v), built.labelId(v));
  }
  for (const Halfedge h : built.halfedges()) {
    s.setOrigin(ids(h), vertex(built.origin(h)));
    s.setNext(ids(h), ids(built.next(h)));
    s.setPrev(ids(h), ids(built.prev(h)));
    s.setFace(ids(h), face(built.face(h)));
    const Edge e = edgeOf(ids(h));
    if (ids(h) != firstHalf(e)) continue;
    if (built.hasCarrier(edgeOf(h))) s.setCarrier(e, {built.carrier(edgeOf(h)).anchor, built.stretch(h).direction()});
    if (built.labelId(edgeOf(h))) s.setLabel(e, built.labelId(edgeOf(h)));
  }
  for (const Face f : built.faces()) {
    s.setOuter(face(f), halfedge(built.outer(f)));
    for (const Halfedge h : renamedInOrder(built.holes(f), halfedge)) s.addHole(face(f), h);
    for (const Vertex v : renamedInOrder(built.isolatedVertices(f), vertex)) s.addIsolated(face(f), v);
    if (built.labelId(f)) s.setLabel(face(f), built.labelId(f));
  }
  nameHalfedges(s, ids);
  return s;
}

}  // namespace dcel
