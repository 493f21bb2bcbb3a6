// Reads a graph as doubles from standard input: the numbers of vertices and edges, then x, y, …, then from, to, ….
// Prints, as JSON, how long CGAL and the native core take to build it, and how many faces each finds.
#include <chrono>
#include <cstdio>

#include "dcel/io/load.hpp"
#include "oracle/cgal_peer.hpp"

using namespace dcel;

int main() {
  const auto read = [] {
    double value = 0;
    return std::fread(&value, sizeof value, 1, stdin) == 1 ? value : 0;
  };
  const auto readIndex = [&] { return static_cast<Index>(read()); };
  Graph graph;
  graph.points.resize(readIndex());
  graph.edges.resize(readIndex());
  for (Point& p : graph.points) p = {read(), read()};
  for (Graph::Edge& edge : graph.edges) edge = {readIndex(), readIndex()};

  const PeerResult peer = arrangeWithCgal(graph);
  const auto start = std::chrono::steady_clock::now();
  const Loaded ours = load(graph);
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  std::printf(R"({"cgal": {"seconds": %g, "faces": %zu}, "native": {"seconds": %g, "faces": %u}})", peer.seconds,
              peer.faces, elapsed.count(), ours.subdivision.faceCount());
}
