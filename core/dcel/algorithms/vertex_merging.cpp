#include "dcel/algorithms/vertex_merging.hpp"

#include <cmath>
#include <map>
#include <utility>

#include "dcel/sort.hpp"

namespace dcel {
namespace {

struct Placed {
  Point at;
  Index vertex;
};

/// Calls `visit` for each longest run of two or more whose steps along `axis` are within the tolerance.
template <class Visit>
void forEachTightRun(std::span<Placed> sorted, double Point::*axis, double tolerance, Visit visit) {
  for (std::size_t first = 0, last = 1; first < sorted.size(); first = last++) {
    while (last < sorted.size() && sorted[last].at.*axis - sorted[last - 1].at.*axis <= tolerance) ++last;
    if (last - first > 1) visit(sorted.subspan(first, last - first));
  }
}

// A run can be far longer than the tolerance, so true distances decide, on a grid of that pitch.
[[gnu::cold]] void mergeCluster(std::span<Placed> cluster, std::span<const Point> points, double tolerance,
                                std::vector<Index>& survivor) {
  std::multimap<std::pair<double, double>, Index> staying;
  sortBy(cluster, [](const Placed& a, const Placed& b) { return a.vertex < b.vertex; });
  for (const Placed& placed : cluster) {
    const Index v = placed.vertex;
    const double column = std::floor(points[v].x / tolerance);
    const double row = std::floor(points[v].y / tolerance);
    for (const double nearColumn : {column - 1, column, column + 1}) {
      const auto last = staying.upper_bound({nearColumn, row + 1});
      for (auto near = staying.lower_bound({nearColumn, row - 1}); near != last; ++near) {
        if (near->second < survivor[v] && distance(points[v], points[near->second]) <= tolerance) {
          survivor[v] = near->second;
        }
      }
    }
    if (survivor[v] == v) staying.emplace(std::pair{column, row}, v);
  }
}

}  // namespace

void mergeVertices(std::span<const Point> points, double tolerance, std::vector<Index>& order,
                   std::vector<Index>& survivor) {
  std::vector<Placed> distinct(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) distinct[i] = {points[order[i]], order[i]};
  std::size_t kept = 0;
  for (const Placed& placed : distinct) {
    if (kept > 0 && distinct[kept - 1].at == placed.at) {
      survivor[placed.vertex] = distinct[kept - 1].vertex;
    } else {
      distinct[kept++] = placed;
    }
  }

  bool hasMerged = kept < order.size();
  if (tolerance > 0) {
    forEachTightRun(std::span(distinct).first(kept), &Point::x, tolerance, [&](std::span<Placed> column) {
      if (column.front().at.x != column.back().at.x)
        sortBy(column, [](const Placed& a, const Placed& b) { return a.at.y < b.at.y; });
      forEachTightRun(column, &Point::y, tolerance, [&](std::span<Placed> cluster) {
        mergeCluster(cluster, points, tolerance, survivor);
        hasMerged = true;
      });
    });
  }
  if (!hasMerged) return;

  for (const Index v : order) survivor[v] = survivor[survivor[v]];
  std::erase_if(order, [&](Index v) { return survivor[v] != v; });
}

}  // namespace dcel
