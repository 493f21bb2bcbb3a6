#pragma once

#include <malloc.h>

#include <chrono>
#include <cstdio>
#include <vector>

#include "dcel/geometry/graph.hpp"

// What the native benchmark programs read and print.
namespace dcel::bench {

/// Faces no larger than this are not counted.
inline constexpr double sliver = 1e-13;

struct Task {
  Graph graph;
  std::vector<Point> queries;
};

/// Doubles on standard input: the numbers of vertices, edges and queries, then a pair for each of them.
inline Task readTask() {
  const auto read = [] {
    double value = 0;
    return std::fread(&value, sizeof value, 1, stdin) == 1 ? value : 0;
  };
  const auto readIndex = [&] { return static_cast<Index>(read()); };
  Task task;
  task.graph.points.resize(readIndex());
  task.graph.edges.resize(readIndex());
  task.queries.resize(readIndex());
  for (Point& p : task.graph.points) p = {read(), read()};
  for (Graph::Edge& edge : task.graph.edges) edge = {readIndex(), readIndex()};
  for (Point& p : task.queries) p = {read(), read()};
  return task;
}

struct Outcome {
  double preparing = 0;  // Seconds for a search structure.
  double seconds = 0;
  double bytes = 0;
  /// What the sides must agree on: the number of faces, or for each query the sum of its face's outer coordinates.
  std::vector<double> answers = {};
};

inline void print(const Outcome& outcome) {
  std::printf(R"({"preparing": %g, "seconds": %g, "bytes": %.0f, "answers": [)", outcome.preparing, outcome.seconds,
              outcome.bytes);
  const char* separator = "";
  for (const double answer : outcome.answers) {
    std::printf("%s%.17g", separator, answer);
    separator = ",";
  }
  std::puts("]}");
}

template <class Action>
double secondsFor(Action action) {
  const auto start = std::chrono::steady_clock::now();
  action();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

inline double bytesInUse() {
  const auto heap = mallinfo2();
  return static_cast<double>(heap.uordblks + heap.hblkhd);
}

}  // namespace dcel::bench
