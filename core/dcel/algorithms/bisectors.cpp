#include "dcel/algorithms/bisectors.hpp"

#include "dcel/geometry/circles.hpp"
#include "dcel/partition.hpp"

namespace dcel {
namespace {

class Dual {
 public:
  Dual(const Delaunay& delaunay, std::span<const Point> sites, double flatness)
      : delaunay_(delaunay),
        sites_(sites),
        size_(sizeOf(delaunay.next)),
        isInside_(size_),
        isDropped_(size_ / 2),
        parallels_(size_ / 2) {
    for (Index h = 0; h < size_; ++h)
      isInside_[h] = next(next(next(h))) == h && orientation(from(h), to(h), apex(h)) > 0;
    peelFlatTriangles(flatness);
  }

  Bisectors bisectors() {
    Bisectors result;
    const std::vector<Index> vertexOf = addVertices(result.vertices);
    // Edges made parallel take the direction of the longest, which lay on the hull.
    std::vector<Point> directions(size_ / 2);
    for (Index h = 0; h < size_; h += 2) {
      Point& longest = directions[parallels_.root(h / 2)];
      if (dot(across(h), across(h)) > dot(longest, longest)) longest = across(h);
    }
    result.edges.reserve(size_ / 2);
    for (Index h = 0; h < size_; h += 2) {
      if (isDropped_[h / 2]) continue;
      const Point model = directions[parallels_.root(h / 2)];
      result.edges.push_back(
          {{vertexOf[h + 1], vertexOf[h]}, delaunay_.origin[h], delaunay_.target(h), pointingLike(model, across(h))});
    }
    return result;
  }

 private:
  Index next(Index h) const { return delaunay_.next[h]; }
  Point from(Index h) const { return sites_[delaunay_.origin[h]]; }
  Point to(Index h) const { return sites_[delaunay_.target(h)]; }
  Point apex(Index h) const { return to(next(h)); }
  Point across(Index h) const { return perpendicular(to(h) - from(h)); }

  bool isFlatAtApex(Index h, double flatness) const {
    const Point u = from(h) - apex(h);
    const Point v = to(h) - apex(h);
    return std::abs(cross(u, v)) < -flatness * dot(u, v);
  }

  void peelFlatTriangles(double flatness) {
    std::vector<Index> exposed;
    for (Index h = 0; h < size_; ++h) {
      if (!isInside_[h ^ 1U]) exposed.push_back(h);
    }
    while (!exposed.empty()) {
      const Index h = exposed.back();
      exposed.pop_back();
      if (!isInside_[h] || !isFlatAtApex(h, flatness)) continue;
      isInside_[h] = false;
      isDropped_[h / 2] = true;
      for (const Index side : {next(h), next(next(h))}) {
        isInside_[side] = false;
        parallels_.join(h / 2, side / 2);
        exposed.push_back(side ^ 1U);
      }
    }
  }

  /// Returns the vertex on the left of each half-edge, and drops the edges between triangles that share one.
  std::vector<Index> addVertices(std::vector<Point>& vertices) {
    std::vector<Index> vertexOf(size_, noIndex);
    std::vector<Index> reached;
    for (Index start = 0; start < size_; ++start) {
      if (!isInside_[start] || vertexOf[start] != noIndex) continue;
      for (reached.push_back(start); !reached.empty();) {
        const Index first = reached.back();
        reached.pop_back();
        for (const Index h : {first, next(first), next(next(first))}) {
          vertexOf[h] = sizeOf(vertices);
          const Index twin = h ^ 1U;
          if (!isInside_[twin] || vertexOf[twin] != noIndex || sideOfCircle(from(h), to(h), apex(h), apex(twin)) != 0)
            continue;
          isDropped_[h / 2] = true;
          reached.push_back(twin);
        }
      }
      vertices.push_back(circumcentre(from(start), to(start), apex(start)));
    }
    return vertexOf;
  }

  const Delaunay& delaunay_;
  std::span<const Point> sites_;
  Index size_;
  std::vector<bool> isInside_;   // By half-edge: it has a triangle on its left.
  std::vector<bool> isDropped_;  // By edge: it has no bisector.
  Partition parallels_;          // Of the edges.
};

}  // namespace

Bisectors bisectorsOf(const Delaunay& delaunay, std::span<const Point> sites, double flatness) {
  return Dual(delaunay, sites, flatness).bisectors();
}

}  // namespace dcel
