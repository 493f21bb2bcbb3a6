// The pointer work of triangulating a face.
#include <bit>
#include <utility>

#include "dcel/topology/editing/surgery.hpp"

namespace dcel {
namespace {

/// A hash table of the half-edges that no triangle has taken yet, by their ends.
class FreeHalfedges {
 public:
  /// Is sized for about so many at a time.
  explicit FreeHalfedges(Index most) : latest_(std::size_t{1} << std::bit_width(2 * most), noIndex) {
    entries_.reserve(most);
  }

  void add(Halfedge h, Vertex from, Vertex to) {
    if (spare_ == noIndex) {
      spare_ = sizeOf(entries_);
      entries_.emplace_back();
    }
    const Index entry = std::exchange(spare_, entries_[spare_].earlier);
    entries_[entry] = {h, from, to, std::exchange(latestOf(from, to), entry)};
  }

  /// None if it is not listed. Expected O(1).
  Halfedge take(Vertex from, Vertex to) {
    for (Index* link = &latestOf(from, to); *link != noIndex; link = &entries_[*link].earlier) {
      Entry& entry = entries_[*link];
      if (entry.from != from || entry.to != to) continue;
      const Index taken = *link;
      *link = std::exchange(entry.earlier, std::exchange(spare_, taken));
      return entry.halfedge;
    }
    return {};
  }

 private:
  struct Entry {
    Halfedge halfedge;
    Vertex from;
    Vertex to;
    Index earlier = noIndex;  // With the same hash, or among the spare ones.
  };

  /// Triangles come along the boundary, where ids often count up. So ids that are near get places that are near.
  Index& latestOf(Vertex from, Vertex to) {
    const std::uint64_t coarse = (std::uint64_t{from.index >> 5U} << 32U) | (to.index >> 5U);
    const auto scattered = static_cast<Index>((coarse * 0x9E3779B97F4A7C15U) >> 32U);
    return latest_[(scattered + from.index + 2 * to.index) & (latest_.size() - 1)];
  }

  std::vector<Entry> entries_;
  std::vector<Index> latest_;
  Index spare_ = noIndex;
};

}  // namespace

void Surgery::fill(Face f, std::span<const std::array<Vertex, 3>> triangles) {
  FreeHalfedges unused(sizeOf(triangles) + 2);
  s_.forEachHalfedgeOf(f, [&](Halfedge h) { unused.add(h, s_.origin(h), s_.target(h)); });
  enter(Line::unlistIslands);
  while (!s_.holes(f).empty()) s_.removeHole(f, s_.holes(f).back());
  while (!s_.isolatedVertices(f).empty()) {
    s_.setEnclosingFace(s_.isolatedVertices(f).back(), {});
    s_.removeIsolated(f, s_.isolatedVertices(f).back());
  }
  enter(Line::newDiagonals);
  const auto sideOf = [&](Vertex from, Vertex to) {
    Halfedge side = unused.take(from, to);
    if (!side) {
      side = s_.addEdge(from, to);
      unused.add(Subdivision::twin(side), to, from);
    }
    if (!s_.halfedge(from)) s_.setHalfedge(from, side);
    return side;
  };
  std::vector<std::array<Halfedge, 3>> cycles(triangles.size());
  for (std::size_t i = 0; i < triangles.size(); ++i) {
    const auto [a, b, c] = triangles[i];
    cycles[i] = {sideOf(a, b), sideOf(b, c), sideOf(c, a)};
  }
  enter(Line::linkTriangles);
  const auto follow = [&](Halfedge h, Halfedge next) {
    if (s_.next(h) != next) link(h, next);
  };
  for (const auto [a, b, c] : cycles) {
    follow(a, b);
    follow(b, c);
    follow(c, a);
  }
  enter(Line::labelTriangles);
  const LabelId label = s_.labelId(f);
  for (std::size_t i = 0; i < cycles.size(); ++i) {
    const Face face = i == 0 ? f : s_.addFace();
    s_.setOuter(face, cycles[i][0]);
    if (i > 0 && label) s_.setLabel(face, label);
    relabelCycle(cycles[i][0], face);
  }
}

}  // namespace dcel
