#include "dcel/algorithms/vertex_merging.hpp"

#include <cmath>
#include <functional>
#include <map>
#include <utility>

#include "dcel/sort.hpp"

namespace dcel {
namespace {

/// Calls `visit` for each longest run of two or more whose steps along `axis` are within the tolerance.
template <class Visit>
void forEachTightRun(std::span<Index> sorted, std::span<const Point> points, double Point::*axis, double tolerance,
                     Visit visit) {
  for (std::size_t first = 0, last = 1; first < sorted.size(); first = last++) {
    while (last < sorted.size() && points[sorted[last]].*axis - points[sorted[last - 1]].*axis <= tolerance) ++last;
    if (last - first > 1) visit(sorted.subspan(first, last - first));
  }
}

// A run can be far longer than the tolerance, so true distances decide, on a grid of that pitch.
void mergeCluster(std::span<Index> cluster, std::span<const Point> points, double tolerance,
                  std::vector<Index>& survivor) {
  std::multimap<std::pair<double, double>, Index> staying;
  sortBy(cluster, std::less<>());
  for (const Index v : cluster) {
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
  std::vector<Index> distinct;
  distinct.reserve(order.size());
  for (const Index v : order) {
    if (!distinct.empty() && points[distinct.back()] == points[v]) {
      survivor[v] = distinct.back();
    } else {
      distinct.push_back(v);
    }
  }

  if (tolerance > 0) {
    forEachTightRun(distinct, points, &Point::x, tolerance, [&](std::span<Index> column) {
      sortBy(column, [&](Index a, Index b) { return points[a].y < points[b].y; });
      forEachTightRun(column, points, &Point::y, tolerance,
                      [&](std::span<Index> cluster) { mergeCluster(cluster, points, tolerance, survivor); });
    });
  }

  for (const Index v : order) survivor[v] = survivor[survivor[v]];
  std::erase_if(order, [&](Index v) { return survivor[v] != v; });
}

}  // namespace dcel
