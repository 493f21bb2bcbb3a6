#include "dcel/location/kirkpatrick.hpp"

#include <algorithm>
#include <numeric>

#include "dcel/algorithms/triangulation.hpp"
#include "dcel/error.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {

class KirkpatrickHierarchy::Builder {
 public:
  explicit Builder(KirkpatrickHierarchy& hierarchy) : h_(hierarchy) {}

  void run() {
    triangulateGraph();
    for (Index site = 0; site < h_.places_.size(); ++site) {
      if (site >= firstCorner_ + 3 || (s_.has(Vertex(site)) && !s_.isInfinite(Vertex(site)))) sites_.push_back(site);
    }
    current_ = indicesBelow(sizeOf(h_.cells_));
    h_.lastLevels_.assign(h_.places_.size(), noIndex);
    positionOf_.assign(h_.places_.size(), noIndex);
    h_.levels_.push_back({0, sizeOf(sites_), sizeOf(current_)});
    while (!sites_.empty()) addLevel();
  }

 private:
  void addEnclosingCorners() {
    Box box = bounds(s_);
    double reach = 0;
    for (const Halfedge h : s_.infiniteVertex() ? collect(s_.outgoing(s_.infiniteVertex())) : std::vector<Halfedge>())
      reach = std::max(reach, 2 * length(s_.stretch(h).direction()));
    if (box.isEmpty()) box.add(Point{});
    box = reach > 0 ? Box::around({}, reach)
                    : box.grown(std::max(box.extent() > 0 ? 0.05 * box.extent() : 1, 1e-6 * box.magnitude()));
    const Point foot{box.centre().x, box.min.y};
    for (const Point p :
         {foot - Point{box.width(), 0}, foot + Point{box.width(), 0}, foot + Point{0, 2 * box.height()}})
      h_.places_.push_back(reach > 0 ? Place{{}, p} : Place{p});
  }

  /// A region's corners are numbered in place of vertices, so that each triangle tells whose corners it has.
  void addCorner(Index site, Face f, Halfedge leaving) {
    const Index here = sizeOf(corners_);
    corners_.push_back({Vertex(here), h_.places_[site], here, here});
    meanings_.push_back({site, f, leaving});
    if (leaving) cornerOf_[leaving.index] = here;
  }

  void addCornersOf(Face f) {
    s_.forEachHalfedgeOf(f, [&](Halfedge h) {
      const bool isFar = s_.isInfinite(s_.origin(h));
      if (isFar) h_.places_.push_back(s_.stretch(h).from);
      addCorner(isFar ? sizeOf(h_.places_) - 1 : s_.origin(h).index, f, h);
    });
    for (const Vertex v : s_.isolatedVertices(f)) addCorner(v.index, f, {});
  }

  /// An unbounded edge dangles: its boundary turns back at the far end.
  void fillRegion() {
    for (Index here = 0; here < corners_.size(); ++here) {
      const Halfedge h = meanings_[here].leaving;
      if (h) corners_[here].next = cornerOf_[(s_.isInfinite(s_.target(h)) ? Subdivision::twin(h) : s_.next(h)).index];
      corners_[corners_[here].next].prev = here;
    }
    for (const Triangle& t : triangulator_(corners_)) {
      Cell cell{{}, 0, noIndex};
      Origin origin;
      for (std::size_t i = 0; i < 3; ++i) {
        const Meaning& corner = meanings_[t[i].index];
        const bool isEdge =
            corner.leaving && meanings_[corners_[t[i].index].next].site == meanings_[t[(i + 1) % 3].index].site;
        cell.sites[i] = corner.site;
        if (isEdge) origin.sides[i] = edgeOf(corner.leaving);
        if (isEdge || !h_.places_[corner.site].isFar()) origin.face = corner.face;
      }
      h_.cells_.push_back(cell);
      h_.origins_.push_back(origin);
    }
    corners_.clear();
    meanings_.clear();
  }

  void triangulateGraph() {
    h_.places_.resize(firstCorner_);
    for (const Vertex v : s_.vertices()) h_.places_[v.index] = {s_.point(v)};
    addEnclosingCorners();
    std::vector<Face> unbounded;
    for (const Face f : s_.faces()) {
      if (!isBounded(s_, f)) {
        unbounded.push_back(f);
        continue;
      }
      addCornersOf(f);
      fillRegion();
    }
    // Beyond the far ends all unbounded faces are one region.
    for (Index i = 0; i < 3; ++i) {
      addCorner(firstCorner_ + i, outerFaceOf(s_), {});
      corners_.back().next = (i + 1) % 3;
    }
    for (const Face f : unbounded) addCornersOf(f);
    fillRegion();
  }

  /// Takes the lowest degrees first, which leaves the most for later choices.
  void addLevel() {
    const Index level = sizeOf(h_.levels_) - 1;
    const Index firstCell = sizeOf(h_.cells_);
    for (Index i = 0; i < sites_.size(); ++i) positionOf_[sites_[i]] = i;
    const Groups stars(sizeOf(sites_), 3 * sizeOf(current_),
                       [&](Index i) { return positionOf_[h_.cells_[current_[i / 3]].sites[i % 3]]; });
    const Groups byDegree(h_.degreeBound + 1, sizeOf(sites_),
                          [&](Index i) { return stars[i].size() <= h_.degreeBound ? sizeOf(stars[i]) : noIndex; });
    for (const Index i : byDegree.items()) {
      // A neighbour that is gone has taken a triangle of this star with it.
      if (std::any_of(stars[i].begin(), stars[i].end(),
                      [&](Index use) { return h_.cells_[current_[use / 3]].lastLevel == level; }))
        continue;
      h_.lastLevels_[sites_[i]] = level;
      for (const Index use : stars[i]) h_.cells_[current_[use / 3]].lastLevel = level;
      fillGap(stars[i]);
    }
    std::erase_if(sites_, [&](Index site) { return h_.lastLevels_[site] == level; });
    std::erase_if(current_, [&](Index cell) { return h_.cells_[cell].lastLevel == level; });
    for (Index cell = firstCell; cell < h_.cells_.size(); ++cell) current_.push_back(cell);
    h_.levels_.push_back({firstCell, sizeOf(sites_), sizeOf(current_)});
  }

  /// `star` has 3 × position in `current_` + corner, for each triangle at the site.
  void fillGap(std::span<const Index> star) {
    const auto siteAfter = [&](Index use, Index turns) {
      return h_.cells_[current_[use / 3]].sites[(use + turns) % 3];
    };
    corners_.clear();
    for (const Index use : star) corners_.push_back({Vertex(siteAfter(use, 1)), h_.places_[siteAfter(use, 1)], 0, 0});
    for (Index i = 0; i < star.size(); ++i) {
      while (corners_[corners_[i].next].vertex.index != siteAfter(star[i], 2)) ++corners_[i].next;
      corners_[corners_[i].next].prev = i;
    }
    for (const Triangle& t : triangulator_(corners_)) {
      const Cell cell{{t[0].index, t[1].index, t[2].index}, sizeOf(h_.causes_), noIndex};
      for (const Index use : star) {
        const Cell& old = h_.cells_[current_[use / 3]];
        if (!isBeyondASide(cell, old) && !isBeyondASide(old, cell)) h_.causes_.push_back(current_[use / 3]);
      }
      h_.cells_.push_back(cell);
    }
  }

  /// Two triangles overlap unless one lies beyond a side of the other.
  bool isBeyondASide(const Cell& cell, const Cell& other) const {
    for (std::size_t i = 0; i < 3; ++i) {
      const Index from = other.sites[i];
      const Index to = other.sites[(i + 1) % 3];
      const auto isInside = [&](Index site) {
        return site != from && site != to && orientation(h_.places_[from], h_.places_[to], h_.places_[site]) > 0;
      };
      if (std::none_of(cell.sites.begin(), cell.sites.end(), isInside)) return true;
    }
    return false;
  }

  struct Meaning {
    Index site;
    Face face;
    Halfedge leaving;
  };

  KirkpatrickHierarchy& h_;
  const Subdivision& s_ = h_.s_;
  Index firstCorner_ = s_.vertexBound();
  Triangulator triangulator_;
  std::vector<Corner> corners_;
  std::vector<Meaning> meanings_;
  std::vector<Index> cornerOf_ = std::vector<Index>(s_.halfedgeBound());
  // Of the latest level.
  std::vector<Index> sites_;
  std::vector<Index> positionOf_;
  std::vector<Index> current_;
};

void KirkpatrickHierarchy::admit(Index bound) {
  if (bound < leastBound || bound > greatestBound)
    throw Error("invalid",
                concat("The degree bound must be from ", leastBound, " to ", greatestBound, ", not ", bound, "."));
}

KirkpatrickHierarchy::KirkpatrickHierarchy(const Subdivision& s, Index bound) : degreeBound(bound), s_(s) {
  admit(bound);
  Builder(*this).run();
}

bool KirkpatrickHierarchy::holds(Index cell, Point p) const {
  const auto [a, b, c] = cells_[cell].sites;
  const Place at{p};
  return orientation(places_[a], places_[b], at) >= 0 && orientation(places_[b], places_[c], at) >= 0 &&
         orientation(places_[c], places_[a], at) >= 0;
}

Location KirkpatrickHierarchy::locate(Point p, Index cell) const {
  if (cell == noIndex) return {.face = outerFaceOf(s_)};
  const std::array<Index, 3>& sites = cells_[cell].sites;
  for (const Index site : sites) {
    if (site < s_.vertexBound() && places_[site].at == p) return {.vertex = Vertex(site)};
  }
  const Origin& origin = origins_[cell];
  for (std::size_t i = 0; i < 3; ++i) {
    if (origin.sides[i] && orientation(places_[sites[i]], places_[sites[(i + 1) % 3]], Place{p}) == 0)
      return {.edge = origin.sides[i]};
  }
  // A triangle of three far corners, no side of which is an edge, seldom reaches the plane at all.
  return origin.face ? Location{.face = origin.face} : locateByScan(s_, p);
}

Index KirkpatrickHierarchy::firstLevelOf(Index cell) const {
  const auto later =
      std::partition_point(levels_.begin(), levels_.end(), [&](const Level& level) { return level.firstCell <= cell; });
  return static_cast<Index>(later - levels_.begin()) - 1;
}

KirkpatrickHierarchy::Share KirkpatrickHierarchy::guaranteedShare() const {
  const Share share{degreeBound - 5, (degreeBound - 2) * (degreeBound + 1)};
  const Index common = std::gcd(share.numerator, share.denominator);
  return {share.numerator / common, share.denominator / common};
}

}  // namespace dcel
