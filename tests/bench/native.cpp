// The native core's side of each benchmark. The argument names the work, or a method of point location.
#include "bench/task.hpp"
#include "dcel/algorithms/triangulation.hpp"
#include "dcel/io/load.hpp"
#include "dcel/location/locator.hpp"
#include "dcel/topology/editing/editor.hpp"
#include "dcel/topology/measures.hpp"

using namespace dcel;
using namespace dcel::bench;

namespace {

Outcome timeBuilding(const Graph& graph) {
  Subdivision s;
  const double before = bytesInUse();
  const double seconds = secondsFor([&] { s = load(graph).subdivision; });
  Outcome outcome{.seconds = seconds, .bytes = bytesInUse() - before, .answers = {0}};
  for (const Face f : s.faces()) outcome.answers[0] += area(s, f) > sliver ? 1 : 0;
  return outcome;
}

Outcome timeLocating(const Subdivision& s, Method method, std::span<const Point> queries) {
  Locator locator(s);
  std::vector<Face> faces(queries.size());
  Outcome outcome{.preparing = secondsFor([&] { locator.locate(queries[0], method); })};
  outcome.seconds = secondsFor([&] {
    if (method == Method::fastest) {
      faces = locator.facesAt(queries);
    } else {
      for (std::size_t i = 0; i < queries.size(); ++i) faces[i] = locator.locate(queries[i], method).face;
    }
  });
  for (const Face f : faces) {
    double& sum = outcome.answers.emplace_back();
    for (const Halfedge h : s.boundary(f)) sum += s.point(s.origin(h)).x + s.point(s.origin(h)).y;
  }
  return outcome;
}

Outcome timeTriangles(const Subdivision& s) {
  std::vector<Triangle> all;
  Triangulator triangulator;
  const double seconds = secondsFor([&] {
    for (const Face f : s.faces()) {
      if (!isBounded(s, f)) continue;
      const std::span<const Triangle> triangles = triangulator(s, f);
      all.insert(all.end(), triangles.begin(), triangles.end());
    }
  });
  double twice = 0;
  for (const auto& [a, b, c] : all) twice += std::abs(cross(s.point(b) - s.point(a), s.point(c) - s.point(a)));
  return {.seconds = seconds, .answers = {twice / 2}};
}

Outcome timeTriangulating(Subdivision s) {
  Editor editor(s);
  Outcome outcome{.seconds = secondsFor([&] { triangulate(editor); }), .answers = {0}};
  for (const Face f : s.faces()) outcome.answers[0] += isBounded(s, f) ? area(s, f) : 0;
  return outcome;
}

/// For each hierarchy, the mean tests of a query and the size for each edge.
Outcome countTests(const Subdivision& s, std::span<const Point> queries) {
  Locator locator(s);
  const auto meanTests = [&](Method method) {
    double sum = 0;
    for (const Point p : queries) sum += static_cast<double>(locator.countTests(p, method));
    return sum / static_cast<double>(queries.size());
  };
  const auto anEdge = [&](std::size_t size) { return static_cast<double>(size) / s.edgeCount(); };
  return {.answers = {meanTests(Method::trapezoid), anEdge(locator.trapezoids().nodes().size()),
                      meanTests(Method::kirkpatrick),
                      anEdge(locator.hierarchy().cells().size() + locator.hierarchy().linkCount())}};
}

Outcome perform(std::string_view work, const Task& task) {
  if (work == "build") return timeBuilding(task.graph);
  Subdivision s = load(task.graph).subdivision;
  if (work == "triangles") return timeTriangles(s);
  if (work == "triangulate") return timeTriangulating(std::move(s));
  if (work == "count") return countTests(s, task.queries);
  return timeLocating(s, parseMethod(work), task.queries);
}

}  // namespace

int main(int count, char** arguments) try {
  print(perform(count > 1 ? arguments[1] : "", readTask()));
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
