// The pointer work of triangulating a face.
#include "dcel/topology/editing/surgery.hpp"

namespace dcel {
namespace {

/// A hash table from two vertices, in either order, to one half of the edge between them. It allocates once.
class EdgesByEnds {
 public:
  /// Precondition: there will be no more than `most` edges.
  EdgesByEnds(const Subdivision& s, std::size_t most) : s_(s), slots_(2 * most + 1) {}

  /// None if that edge is not listed. The caller may then set it. Expected O(1).
  Halfedge& operator()(Vertex a, Vertex b) {
    const std::uint64_t ends = (std::uint64_t{std::min(a, b).index} << 32U) | std::max(a, b).index;
    auto slot = static_cast<std::size_t>((((ends * 0x9E3779B97F4A7C15U) >> 32U) * slots_.size()) >> 32U);
    while (slots_[slot] && !joins(slots_[slot], a, b) && !joins(slots_[slot], b, a))
      slot = slot + 1 == slots_.size() ? 0 : slot + 1;
    return slots_[slot];
  }

 private:
  bool joins(Halfedge h, Vertex from, Vertex to) const { return s_.origin(h) == from && s_.target(h) == to; }

  const Subdivision& s_;
  std::vector<Halfedge> slots_;
};

}  // namespace

void Surgery::fill(Face f, std::span<const std::array<Vertex, 3>> triangles) {
  EdgesByEnds between(s_, 3 * triangles.size());
  s_.forEachHalfedgeOf(f, [&](Halfedge h) { between(s_.origin(h), s_.target(h)) = h; });
  enter(Line::unlistIslands);
  while (!s_.holes(f).empty()) s_.removeHole(f, s_.holes(f).back());
  while (!s_.isolatedVertices(f).empty()) {
    s_.setEnclosingFace(s_.isolatedVertices(f).back(), {});
    s_.removeIsolated(f, s_.isolatedVertices(f).back());
  }
  enter(Line::newDiagonals);
  std::vector<Halfedge> sides;
  sides.reserve(3 * triangles.size());
  for (std::size_t i = 0; i < 3 * triangles.size(); ++i) {
    const Vertex from = triangles[i / 3][i % 3];
    const Vertex to = triangles[i / 3][(i + 1) % 3];
    Halfedge& known = between(from, to);
    if (!known) known = s_.addEdge(from, to);
    const Halfedge side = s_.origin(known) == from ? known : Subdivision::twin(known);
    if (!s_.halfedge(from)) s_.setHalfedge(from, side);
    sides.push_back(side);
  }
  enter(Line::linkTriangles);
  for (std::size_t i = 0; i < sides.size(); ++i) {
    if (const Halfedge next = sides[i - i % 3 + (i + 1) % 3]; s_.next(sides[i]) != next) link(sides[i], next);
  }
  enter(Line::labelTriangles);
  for (std::size_t i = 0; i < sides.size(); i += 3) {
    const Face face = i == 0 ? f : s_.addFace();
    s_.setOuter(face, sides[i]);
    if (i > 0 && s_.labelId(f)) s_.setLabel(face, s_.labelId(f));
    relabelCycle(sides[i], face);
  }
}

}  // namespace dcel
