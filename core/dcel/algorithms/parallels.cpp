#include "dcel/algorithms/parallels.hpp"

#include <algorithm>

#include "dcel/sort.hpp"

namespace dcel {
namespace {

Point rightward(Point direction) { return precedes(Point{}, direction) ? direction : Point{} - direction; }

/// Calls `visit(item, first)` for each item, where `first` is the lowest in its run of items close to the run's start.
template <class IsClose, class Visit>
void forEachInRun(std::span<const Index> sorted, IsClose isClose, Visit visit) {
  for (auto start = sorted.begin(), end = start; start != sorted.end(); start = end) {
    end = std::find_if_not(start + 1, sorted.end(), [&](Index item) { return isClose(*start, item); });
    const Index first = *std::min_element(start, end);
    std::for_each(start, end, [&](Index item) { visit(item, first); });
  }
}

}  // namespace

void snapDirections(Graph& graph, double angle) {
  std::vector<Point*> directions;
  directions.reserve(graph.rays.size() + graph.lines.size());
  for (Graph::Ray& ray : graph.rays) directions.push_back(&ray.direction);
  for (Graph::Line& line : graph.lines) directions.push_back(&line.direction);
  const auto isClose = [&](Index a, Index b) {
    return std::abs(cross(normalized(*directions[a]), normalized(*directions[b]))) <= angle;
  };

  // The half turn ends where it began, so the order starts at a gap.
  std::vector<Index> order = indicesBelow(sizeOf(directions));
  sortBy(order, [&](Index a, Index b) { return turn(rightward(*directions[a]), rightward(*directions[b])) > 0; });
  const auto gap = std::adjacent_find(order.begin(), order.end(), [&](Index a, Index b) { return !isClose(a, b); });
  if (gap != order.end()) std::rotate(order.begin(), gap + 1, order.end());

  forEachInRun(order, isClose, [&](Index edge, Index first) {
    if (turn(*directions[first], *directions[edge]) == 0) return;
    *directions[edge] = pointingLike(*directions[first], *directions[edge]);
  });
}

void snapLines(Graph& graph, double tolerance) {
  const auto farEnd = [&](Index line) {
    return Place{graph.lines[line].anchor, rightward(graph.lines[line].direction)};
  };
  std::vector<Index> order = indicesBelow(sizeOf(graph.lines));
  sortBy(order, [&](Index a, Index b) { return circlesBefore(farEnd(a), farEnd(b)); });
  const auto isClose = [&](Index a, Index b) {
    return turn(farEnd(a).toward, farEnd(b).toward) == 0 &&
           distanceToEdge(farEnd(b).at, Stretch::line(farEnd(a).at, farEnd(a).toward)) <= tolerance;
  };

  forEachInRun(order, isClose, [&](Index line, Index first) {
    if (!circlesBefore(farEnd(line), farEnd(first)) && !circlesBefore(farEnd(first), farEnd(line))) return;
    graph.lines[line].anchor = graph.lines[first].anchor;
  });
}

}  // namespace dcel
