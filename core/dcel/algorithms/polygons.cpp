#include "dcel/algorithms/polygons.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "dcel/algorithms/triangulation.hpp"
#include "dcel/geometry/predicates.hpp"
#include "dcel/partition.hpp"

namespace dcel {
namespace {

/// Cuts a loop off whenever the cycle comes back to a vertex. A loop of two is an edge walked there and back.
void addLoops(const Subdivision& s, Halfedge start, std::vector<Ring>& rings) {
  Ring path{s.origin(start)};
  std::map<Vertex, std::size_t> positions{{path[0], 0}};
  for (const Halfedge h : s.cycle(start)) {
    const auto [visit, isFirst] = positions.emplace(s.target(h), path.size());
    if (isFirst) {
      path.push_back(s.target(h));
      continue;
    }
    const std::size_t from = visit->second;
    if (path.size() - from > 2) rings.emplace_back(path.begin() + static_cast<std::ptrdiff_t>(from), path.end());
    for (; path.size() > from + 1; path.pop_back()) positions.erase(path.back());
  }
}

bool isCounterClockwise(const Subdivision& s, const Ring& ring) {
  const auto leftmost =
      std::min_element(ring.begin(), ring.end(), [&](Vertex a, Vertex b) { return precedes(s.point(a), s.point(b)); });
  const Vertex before = leftmost == ring.begin() ? ring.back() : *(leftmost - 1);
  const Vertex after = leftmost + 1 == ring.end() ? ring.front() : *(leftmost + 1);
  return orientation(s.point(before), s.point(*leftmost), s.point(after)) > 0;
}

}  // namespace

std::vector<Ring> ringsOf(const Subdivision& s, Face f) {
  std::vector<Ring> rings;
  addLoops(s, s.outer(f), rings);
  std::iter_swap(rings.begin(), std::find_if(rings.begin(), rings.end(),
                                             [&](const Ring& ring) { return isCounterClockwise(s, ring); }));
  for (const Halfedge hole : s.holes(f)) addLoops(s, hole, rings);
  return rings;
}

Ring keyholeRingOf(const Subdivision& s, Face f) {
  std::vector<Ring> rings = ringsOf(s, f);
  if (rings.size() == 1) return std::move(rings[0]);
  using Arc = std::pair<Vertex, Vertex>;
  std::map<Arc, Vertex> third;
  std::map<Vertex, Index> numbers;
  Triangulator triangulator;
  for (const Triangle& t : triangulator(s, f)) {
    for (std::size_t i = 0; i < 3; ++i) {
      third[{t[i], t[(i + 1) % 3]}] = t[(i + 2) % 3];
      numbers.emplace(t[i], sizeOf(numbers));
    }
  }
  std::set<Arc> walls;
  Partition linked(sizeOf(numbers));
  s.forEachHalfedgeOf(f, [&](Halfedge h) {
    walls.emplace(s.origin(h), s.target(h));
    linked.join(numbers[s.origin(h)], numbers[s.target(h)]);
  });
  for (const auto& [side, corner] : third) {
    if (linked.join(numbers[side.first], numbers[side.second])) walls.insert({side, {side.second, side.first}});
  }
  const Arc start{rings[0][0], rings[0][1]};
  Ring ring{start.first};
  Arc side = start;
  do {
    // A way out and straight back leads to no hole.
    ring.size() > 1 && ring[ring.size() - 2] == side.second ? ring.pop_back() : ring.push_back(side.second);
    side = {side.second, third.at(side)};
    while (!walls.contains(side)) side.second = third.at({side.second, side.first});
  } while (side != start);
  ring.pop_back();
  return ring;
}

}  // namespace dcel
