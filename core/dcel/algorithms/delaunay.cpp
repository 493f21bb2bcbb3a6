#include "dcel/algorithms/delaunay.hpp"

#include <algorithm>
#include <utility>

#include "dcel/geometry/circles.hpp"
#include "dcel/random.hpp"
#include "dcel/sort.hpp"

namespace dcel {
namespace {

struct Site {
  Point point;
  Index number;
};

/// The order of a sweep, in the plane as it is or turned a quarter.
bool comesFirst(Point a, Point b, bool isTurned) {
  return isTurned ? precedes(perpendicular(a), perpendicular(b)) : precedes(a, b);
}

// The merge of Guibas and Stolfi. The cuts alternate between the axes, which keeps the seams short.
class Merger {
 public:
  explicit Merger(std::vector<Site> sites) : sites_(std::move(sites)) {
    spokes_.reserve(6 * sites_.size());
    if (sites_.size() > 1) solve(0, sizeOf(sites_), false);
  }

  void copyTo(Delaunay& result) const {
    std::vector<Index> renumbered(spokes_.size());
    result.origin.reserve(spokes_.size());
    result.next.reserve(spokes_.size());
    for (Index h = 0; h < spokes_.size(); ++h) {
      if (spokes_[h].origin == noIndex) continue;
      renumbered[h] = sizeOf(result.origin);
      result.origin.push_back(sites_[spokes_[h].origin].number);
      result.next.push_back(next(h));
    }
    for (Index& h : result.next) h = renumbered[h];
  }

 private:
  /// A half-edge, with its neighbours round its origin.
  struct Spoke {
    Index origin;
    Index counterClockwise;
    Index clockwise;
  };

  static Index twin(Index h) { return h ^ 1U; }
  Point from(Index h) const { return sites_[spokes_[h].origin].point; }
  Point to(Index h) const { return from(twin(h)); }
  Index next(Index h) const { return spokes_[twin(h)].clockwise; }
  Index prev(Index h) const { return twin(spokes_[h].counterClockwise); }
  bool isLeftOf(Index h, Point p) const { return orientation(from(h), to(h), p) > 0; }

  Index addEdge(Index a, Index b) {
    Index h = sizeOf(spokes_);
    if (unused_.empty()) {
      spokes_.resize(spokes_.size() + 2);
    } else {
      h = unused_.back();
      unused_.pop_back();
    }
    spokes_[h] = {a, h, h};
    spokes_[twin(h)] = {b, twin(h), twin(h)};
    return h;
  }

  /// Puts a lone spoke just counter-clockwise from another.
  void attach(Index lone, Index beside) {
    const Index following = std::exchange(spokes_[beside].counterClockwise, lone);
    spokes_[lone].clockwise = beside;
    spokes_[lone].counterClockwise = following;
    spokes_[following].clockwise = lone;
  }

  /// A new edge from the target of `a` to the origin of `b`, through the face on their left.
  Index connect(Index a, Index b) {
    const Index h = addEdge(spokes_[twin(a)].origin, spokes_[b].origin);
    attach(h, next(a));
    attach(twin(h), b);
    return h;
  }

  void remove(Index h) {
    for (const Index half : {h, twin(h)}) {
      Spoke& spoke = spokes_[half];
      spokes_[spoke.clockwise].counterClockwise = spoke.counterClockwise;
      spokes_[spoke.counterClockwise].clockwise = spoke.clockwise;
      spoke.origin = noIndex;
    }
    unused_.push_back(h);
  }

  /// Returns a half-edge with the outside on its left. Halving keeps the recursion under 32 deep.
  Index solve(Index first, Index last, bool isTurned) {
    const std::span<Site> range = std::span(sites_).subspan(first, last - first);
    const auto isBefore = [=](const Site& a, const Site& b) { return comesFirst(a.point, b.point, isTurned); };
    if (range.size() <= 3) {
      sortBy(range, isBefore);
      const Index a = addEdge(first, first + 1);
      if (range.size() == 2) return a;
      const Index b = addEdge(first + 1, first + 2);
      attach(b, twin(a));
      const int bend = orientation(from(a), to(a), to(b));
      if (bend != 0) connect(b, a);
      return bend > 0 ? twin(a) : a;
    }
    const Index half = sizeOf(range) / 2;
    std::nth_element(range.begin(), range.begin() + static_cast<std::int32_t>(half), range.end(), isBefore);
    const Index left = solve(first, first + half, !isTurned);
    const Index right = solve(first + half, last, !isTurned);
    return merge(extremeOf(left, [=](Point a, Point b) { return comesFirst(b, a, isTurned); }),
                 prev(extremeOf(right, [=](Point a, Point b) { return comesFirst(a, b, isTurned); })));
  }

  /// The half-edge of the hull whose origin beats all others.
  template <class Beats>
  Index extremeOf(Index start, Beats beats) const {
    Index best = start;
    for (Index h = next(start); h != start; h = next(h)) {
      if (beats(from(h), from(best))) best = h;
    }
    return best;
  }

  /// `left` leaves the last site of the left half, and `right` reaches the first of the right half.
  Index merge(Index left, Index right) {
    for (;;) {
      if (isLeftOf(left, to(right))) {
        left = next(left);
      } else if (isLeftOf(right, from(left))) {
        right = prev(right);
      } else {
        break;
      }
    }
    const Index tangent = connect(right, left);
    for (Index base = tangent;;) {
      const Index onLeft = candidate(base, spokes_[twin(base)].counterClockwise, &Spoke::counterClockwise);
      const Index onRight = candidate(base, spokes_[base].clockwise, &Spoke::clockwise);
      if (onLeft == noIndex && onRight == noIndex) return tangent;
      const bool takesRight = onLeft == noIndex || (onRight != noIndex && sideOfCircle(to(onLeft), from(onLeft),
                                                                                       from(onRight), to(onRight)) > 0);
      base = takesRight ? connect(onRight, twin(base)) : connect(twin(base), twin(onLeft));
    }
  }

  /// Removes the edges at one end of `base` that cannot stay. Returns the first that can, if it rises above `base`.
  Index candidate(Index base, Index h, Index Spoke::*onward) {
    if (!isLeftOf(twin(base), to(h))) return noIndex;
    while (sideOfCircle(to(base), from(base), to(h), to(spokes_[h].*onward)) > 0)
      remove(std::exchange(h, spokes_[h].*onward));
    return isLeftOf(twin(base), to(h)) ? h : noIndex;
  }

  std::vector<Site> sites_;
  std::vector<Spoke> spokes_;
  std::vector<Index> unused_;
};

}  // namespace

Delaunay triangulateSites(std::span<const Point> sites) {
  Delaunay result;
  result.firstEqual.resize(sites.size());
  std::vector<Index> order = indicesBelow(sizeOf(sites));
  sortForSweep(order, sites);
  std::vector<Site> distinct;
  distinct.reserve(sites.size());
  for (const Index site : order) {
    if (distinct.empty() || distinct.back().point != sites[site]) distinct.push_back({sites[site], site});
    result.firstEqual[site] = distinct.back().number;
  }
  // Selection is linear only on average, and patterned input is not average.
  Random random(1);
  for (Index i = 1; i < distinct.size(); ++i) std::swap(distinct[i], distinct[random.below(i + 1)]);
  Merger(std::move(distinct)).copyTo(result);
  return result;
}

Graph delaunayGraph(std::span<const Point> sites) {
  const Delaunay delaunay = triangulateSites(sites);
  Graph graph{{sites.begin(), sites.end()}, {}};
  for (Index h = 0; h < delaunay.origin.size(); h += 2) graph.edges.push_back({delaunay.origin[h], delaunay.target(h)});
  return graph;
}

}  // namespace dcel
