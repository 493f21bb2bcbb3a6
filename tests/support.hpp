#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "dcel/error.hpp"
#include "dcel/io/load.hpp"
#include "dcel/random.hpp"
#include "dcel/topology/builder.hpp"
#include "dcel/topology/checker.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {

template <char Letter>
doctest::String toString(Id<Letter> id) {
  return toText(id).c_str();
}

inline doctest::String toString(Point p) { return toText(p).c_str(); }

inline doctest::String toString(const Stats& s) {
  return concat("V ", s.vertices, " E ", s.edges, " F ", s.faces, " unbounded ", s.unboundedFaces, " C ", s.components)
      .c_str();
}

inline void requireSound(const Subdivision& s) {
  const std::vector<Violation> violations = check(s);
  REQUIRE_MESSAGE(violations.empty(), violations.front().message);
}

inline void addRing(Graph& graph, const std::vector<Point>& corners) {
  const Index first = sizeOf(graph.points);
  for (Index i = 0; i < corners.size(); ++i) {
    graph.addPoint(corners[i]);
    graph.edges.push_back({first + i, first + (i + 1) % sizeOf(corners)});
  }
}

inline void addSquare(Graph& graph, Point low, double side) {
  addRing(graph, {low, low + Point{side, 0}, low + Point{side, side}, low + Point{0, side}});
}

inline void addSegment(Graph& graph, Point a, Point b) {
  graph.edges.push_back({graph.addPoint(a), graph.addPoint(b)});
}

/// A square (f1) with a dangling edge v0–v7, a triangular hole (f2), and isolated vertices v8 inside and v9 outside.
inline Graph sampler() {
  return {{{0, 0}, {8, 0}, {8, 8}, {0, 8}, {4, 4}, {7, 4}, {5, 7}, {2, 1}, {1, 6}, {-2, 3}},
          {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6}, {6, 4}, {0, 7}}};
}

inline Point gridPoint(Random& random, Index side) {
  return {static_cast<double>(random.below(side)), static_cast<double>(random.below(side))};
}

/// Segments, small squares and points on a grid. A small grid makes every kind of degeneracy common.
inline Graph randomDrawing(Random& random, Index side, Index shapes) {
  Graph graph;
  const Index reach = 2 + random.below(side);
  for (Index i = 0; i < shapes; ++i) {
    const Point a = gridPoint(random, side);
    const Index kind = random.below(8);
    if (kind == 0) {
      graph.addPoint(a);
    } else if (kind == 1) {
      addSquare(graph, a, 1 + random.below(reach));
    } else {
      const Point from = gridPoint(random, reach);
      addSegment(graph, a, a + gridPoint(random, reach) - from);
    }
  }
  return graph;
}

inline Graph randomDrawing(Index seed) {
  Random random(seed);
  const Index side = 3 + random.below(seed % 4 == 0 ? 60 : 8);
  return randomDrawing(random, side, 1 + random.below(36));
}

/// A small drawing with rays and lines in few directions, so that many are parallel, overlap or meet in one point.
inline Graph randomUnboundedDrawing(Index seed) {
  Random random(seed);
  const Index side = 2 + random.below(seed % 4 == 0 ? 30 : 6);
  Graph graph = randomDrawing(random, side, random.below(8));
  const Index reach = 1 + random.below(4);
  for (Index count = 1 + random.below(seed % 3 == 0 ? 3 : 12); count > 0;) {
    const Point direction = gridPoint(random, 2 * reach + 1) - Point{1.0 * reach, 1.0 * reach};
    if (direction == Point{}) continue;
    const Point at = gridPoint(random, side);
    if (random.below(2) == 0) {
      graph.lines.push_back({at, direction});
    } else {
      graph.rays.push_back({graph.addPoint(at), direction});
    }
    --count;
  }
  return graph;
}

/// On a small grid, where repeated, collinear and cocircular sites are the rule, or for every third seed anywhere.
inline std::vector<Point> randomSites(Index seed) {
  Random random(seed);
  const Index side = 2 + random.below(12);
  std::vector<Point> sites(1 + random.below(seed % 5 == 0 ? 6 : 70));
  for (Point& p : sites) p = seed % 3 == 0 ? Point{random.unit(), random.unit()} * side : gridPoint(random, side);
  return sites;
}

/// In increasing order.
inline std::vector<double> boundedAreas(const Subdivision& s) {
  std::vector<double> areas;
  for (const Face f : s.faces()) {
    if (isBounded(s, f)) areas.push_back(area(s, f));
  }
  std::sort(areas.begin(), areas.end());
  return areas;
}

/// "code: message", or "accepted".
template <class Action>
std::string refusalOf(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return concat(error.code(), ": ", error.what());
  }
  return "accepted";
}

/// "V E F" and the bounded areas, as in "4 5 3: 5 5".
inline std::string shapeOf(const Subdivision& s) {
  requireSound(s);
  std::string text = concat(stats(s).vertices, " ", s.edgeCount(), " ", s.faceCount(), ":");
  for (const double size : boundedAreas(s))
    text += concat(" ", toText(size).ends_with(".0") ? toText(std::lround(size)) : toText(size));
  return text;
}

/// The shape of what a text loads as, or its refusal.
inline std::string outcomeOf(std::string_view text, const LoadOptions& options = {}) {
  std::string shape;
  const std::string refusal = refusalOf([&] { shape = shapeOf(load(text, options).subdivision); });
  return shape.empty() ? refusal : shape;
}

inline std::string notesOn(std::string_view text) { return summarize(load(text).notes); }

/// A box of 2.5 by 4 with one diagonal.
inline const std::string splitBox = "4 5 3: 5 5";

inline void checkAllGive(const std::string& shape, std::initializer_list<std::string_view> texts) {
  for (const std::string_view text : texts) CHECK_MESSAGE(outcomeOf(text) == shape, std::string(text));
}

inline void checkMentions(const std::string& text, const std::string& part) {
  CHECK_MESSAGE(text.find(part) != std::string::npos, text, " lacks ", part);
}

}  // namespace dcel
