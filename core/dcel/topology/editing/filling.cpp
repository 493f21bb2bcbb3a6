// The pointer work of triangulating a face.
#include <utility>

#include "dcel/topology/editing/surgery.hpp"

namespace dcel {
namespace {

/// A hash table of the half-edges that no triangle has taken yet, by their ends. It allocates once.
class FreeHalfedges {
 public:
  /// Precondition: no more than `most` will be added.
  FreeHalfedges(const Subdivision& s, Index most) : s_(s), entries_(most), latest_(std::size_t{2} * most, noIndex) {}

  void add(Halfedge h) {
    entries_[count_] = {h, std::exchange(latestOf(s_.origin(h), s_.target(h)), count_)};
    ++count_;
  }

  /// None if it is not listed. Expected O(1).
  Halfedge take(Vertex from, Vertex to) {
    for (Index* link = &latestOf(from, to); *link != noIndex; link = &entries_[*link].earlier) {
      const auto [h, earlier] = entries_[*link];
      if (s_.origin(h) != from || s_.target(h) != to) continue;
      *link = earlier;
      return h;
    }
    return {};
  }

 private:
  struct Entry {
    Halfedge halfedge;
    Index earlier;  // With the same hash.
  };

  Index& latestOf(Vertex from, Vertex to) {
    const std::uint64_t ends = (std::uint64_t{from.index} << 32U) | to.index;
    return latest_[static_cast<Index>((((ends * 0x9E3779B97F4A7C15U) >> 32U) * latest_.size()) >> 32U)];
  }

  const Subdivision& s_;
  std::vector<Entry> entries_;
  std::vector<Index> latest_;
  Index count_ = 0;
};

}  // namespace

void Surgery::fill(Face f, std::span<const std::array<Vertex, 3>> triangles) {
  FreeHalfedges unused(s_, 3 * sizeOf(triangles));
  s_.forEachHalfedgeOf(f, [&](Halfedge h) { unused.add(h); });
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
      unused.add(Subdivision::twin(side));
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
