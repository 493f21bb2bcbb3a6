#include "dcel/algorithms/triangulation.hpp"

#include "dcel/topology/editing/editor.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {

std::span<const Triangle> Triangulator::operator()(const Subdivision& s, Face f) {
  corners_.clear();
  addCycle(s, s.outer(f));
  return fillAroundHoles(s, f);
}

std::span<const Triangle> Triangulator::operator()(const Subdivision& s, Face f, std::span<const Corner> outline) {
  corners_.assign(outline.begin(), outline.end());
  return fillAroundHoles(s, f);
}

std::span<const Triangle> Triangulator::fillAroundHoles(const Subdivision& s, Face f) {
  for (const Halfedge hole : s.holes(f)) addCycle(s, hole);
  for (const Vertex v : s.isolatedVertices(f))
    corners_.push_back({v, {s.point(v)}, sizeOf(corners_), sizeOf(corners_)});
  return (*this)(corners_);
}

std::span<const Triangle> Triangulator::operator()(std::span<const Corner> corners) {
  triangles_.clear();
  if (corners.size() == 3) {
    triangles_.push_back({corners[0].vertex, corners[corners[0].next].vertex, corners[corners[0].prev].vertex});
    return triangles_;
  }
  pieces_.cut(corners);
  for (Index piece = 0; piece < pieces_.size(); ++piece) triangulateMonotone(corners, pieces_[piece]);
  return triangles_;
}

void Triangulator::addCycle(const Subdivision& s, Halfedge start) {
  const Index first = sizeOf(corners_);
  for (const Halfedge h : s.cycle(start)) {
    const Index here = sizeOf(corners_);
    corners_.push_back({s.origin(h), {s.point(s.origin(h))}, here - 1, here + 1});
  }
  corners_[first].prev = sizeOf(corners_) - 1;
  corners_.back().next = first;
}

// What is left above the sweep line is a funnel: one edge on one side, a reflex chain on the other. O(piece).
void Triangulator::triangulateMonotone(std::span<const Corner> corners, std::span<const ChainLink> piece) {
  std::vector<ChainLink>& chain = reflexChain_;
  chain.assign({piece[0], piece[1]});
  for (const ChainLink& link : piece.subspan(2)) {
    const ChainLink last = chain.back();
    const bool seesWholeChain = link.side != last.side || &link == &piece.back();
    for (; chain.size() > 1; chain.pop_back()) {
      const Corner* a = &corners[chain[chain.size() - 2].corner];
      const Corner* b = &corners[chain.back().corner];
      if (last.side == Side::right) std::swap(a, b);
      const Corner& c = corners[link.corner];
      if (!seesWholeChain && orientation(a->place, b->place, c.place) <= 0) break;
      triangles_.push_back({a->vertex, b->vertex, c.vertex});
    }
    if (seesWholeChain) chain.back() = last;
    chain.push_back(link);
  }
}

Index triangulate(Editor& editor) {
  const Subdivision& s = editor.subdivision();
  Triangulator triangulator;
  return editor.fillFaces([&](Face f) { return isBounded(s, f) ? triangulator(s, f) : std::span<const Triangle>(); });
}

}  // namespace dcel
