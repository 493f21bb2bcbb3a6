#include "dcel/topology/region.hpp"

#include <algorithm>

#include "dcel/sort.hpp"

namespace dcel {
namespace {

template <class IdType>
void uniteLists(std::vector<IdType>& ids, const std::vector<IdType>& others) {
  ids.insert(ids.end(), others.begin(), others.end());
  std::erase(ids, IdType());
  sortBy(ids, std::less<>());
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

void addWritten(const Subdivision& s, const Write& write, Region& region) {
  const auto addBothValues = [&](auto& ids) {
    ids.emplace_back(std::get<Index>(write.before));
    ids.emplace_back(std::get<Index>(write.after));
  };
  const Vertex v(write.record);
  switch (write.field) {
    case Field::point:
      region.vertices.push_back(v);
      if (!s.has(v)) break;
      region.faces.push_back(s.enclosingFace(v));
      for (const Halfedge h : s.outgoing(v)) region.edges.push_back(edgeOf(h));
      break;
    case Field::origin:
      region.edges.push_back(edgeOf(Halfedge(write.record)));
      addBothValues(region.vertices);
      break;
    case Field::face:
    case Field::enclosingFace: addBothValues(region.faces); break;
    case Field::direction: region.edges.emplace_back(write.record); break;
    case Field::outer: region.faces.emplace_back(write.record); break;
    default: break;
  }
}

}  // namespace

void Region::unite(const Region& other) {
  uniteLists(vertices, other.vertices);
  uniteLists(edges, other.edges);
  uniteLists(faces, other.faces);
}

void Region::dropMissing(const Subdivision& s) {
  const auto isMissing = [&](auto id) { return !s.has(id); };
  std::erase_if(vertices, isMissing);
  std::erase_if(edges, isMissing);
  std::erase_if(faces, isMissing);
}

Region everythingIn(const Subdivision& s) { return {collect(s.vertices()), collect(s.edges()), collect(s.faces())}; }

Region touchedBy(const Subdivision& s, std::span<const Write> writes) {
  Region region;
  for (const Write& write : writes) addWritten(s, write, region);
  Region beside;
  for (const Edge e : region.edges) {
    if (!s.has(e)) continue;
    for (const Halfedge h : {firstHalf(e), Subdivision::twin(firstHalf(e))}) {
      beside.vertices.push_back(s.origin(h));
      beside.faces.push_back(s.face(h));
    }
  }
  region.unite(beside);
  return region;
}

}  // namespace dcel
