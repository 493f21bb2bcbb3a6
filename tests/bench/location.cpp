// Prints the tables on point location of docs/performance.md.
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arr_trapezoid_ric_point_location.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <chrono>
#include <cstdio>

#include "dcel/algorithms/delaunay.hpp"
#include "dcel/location/locator.hpp"
#include "dcel/random.hpp"
#include "dcel/topology/builder.hpp"

using namespace dcel;

namespace {

std::vector<Point> randomPoints(Index count) {
  Random random(count);
  std::vector<Point> points(count);
  for (Point& p : points) p = {random.unit(), random.unit()};
  return points;
}

template <class Action>
double secondsFor(Action action) {
  const auto start = std::chrono::steady_clock::now();
  action();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

struct Run {
  double building = 0;
  double answering = 0;
  std::vector<Point> answers;  // The sum of the corners of each point's triangle, in whole numbers. 0 outside.
};

Point inWholeNumbers(double x, double y) { return {x * 0x1p32, y * 0x1p32}; }

Run runCgal(const Graph& graph, std::span<const Point> queries) {
  using Traits = CGAL::Arr_segment_traits_2<CGAL::Exact_predicates_exact_constructions_kernel>;
  using Arrangement = CGAL::Arrangement_2<Traits>;
  std::vector<Traits::Point_2> points;
  for (const Point p : graph.points) points.emplace_back(p.x, p.y);
  std::vector<Traits::X_monotone_curve_2> segments;
  for (const auto [from, to] : graph.edges) segments.emplace_back(points[from], points[to]);
  Arrangement arrangement;
  CGAL::insert_non_intersecting_curves(arrangement, segments.begin(), segments.end());
  Run run;
  CGAL::Arr_trapezoid_ric_point_location<Arrangement> locator;
  std::vector<Arrangement::Face_const_handle> faces;
  run.building = secondsFor([&] { locator.attach(arrangement); });
  run.answering = secondsFor([&] {
    for (const Point p : queries)
      faces.push_back(boost::get<Arrangement::Face_const_handle>(locator.locate({p.x, p.y})));
  });
  for (const auto& face : faces) {
    Point& sum = run.answers.emplace_back();
    if (face->is_unbounded()) continue;
    auto h = face->outer_ccb();
    for (int i = 0; i < 3; ++i, ++h)
      sum = sum + inWholeNumbers(CGAL::to_double(h->source()->point().x()), CGAL::to_double(h->source()->point().y()));
  }
  return run;
}

Run runOurs(const Subdivision& s, Method method, std::span<const Point> queries) {
  Run run;
  Locator locator(s);
  std::vector<Face> faces;
  run.building = secondsFor([&] { locator.locate({}, method); });
  run.answering = secondsFor([&] {
    for (const Point p : queries) faces.push_back(locator.locate(p, method).face);
  });
  for (const Face f : faces) {
    Point& sum = run.answers.emplace_back();
    for (const Halfedge h : s.boundary(f)) sum = sum + inWholeNumbers(s.point(s.origin(h)).x, s.point(s.origin(h)).y);
  }
  return run;
}

template <class Once>
Run medianOf(Once once) {
  std::array runs{once(), once(), once()};
  const auto middle = [&](double Run::*time) {
    return std::max(std::min(runs[0].*time, runs[1].*time),
                    std::min(std::max(runs[0].*time, runs[1].*time), runs[2].*time));
  };
  return {middle(&Run::building), middle(&Run::answering), runs[0].answers};
}

bool compareWithCgal() {
  const Graph graph = delaunayGraph(randomPoints(33'350));
  const Subdivision s = build(graph);
  const std::vector<Point> queries = randomPoints(100'000);
  const Run peer = medianOf([&] { return runCgal(graph, queries); });
  std::printf("\n| method | building | a query |\n| --- | --- | --- |\n| CGAL | %.2f s | %.1f µs |\n", peer.building,
              10 * peer.answering);
  for (const Method method : {Method::trapezoid, Method::kirkpatrick, Method::fastest}) {
    const Run ours = medianOf([&] { return runOurs(s, method, queries); });
    if (ours.answers != peer.answers) return false;
    std::printf("| `%s` | %.1f× | %.1f× |\n", std::string(toText(method)).c_str(), peer.building / ours.building,
                peer.answering / ours.answering);
  }
  return true;
}

void countTests() {
  std::printf(
      "\n| edges | trapezoid: tests | nodes an edge | Kirkpatrick: tests | triangles and links an edge |\n| --- | --- "
      "| --- | --- | --- |\n");
  const std::vector<Point> queries = randomPoints(10'000);
  for (const Index sites : {340U, 3'340U, 33'350U, 333'350U}) {
    const Subdivision s = build(delaunayGraph(randomPoints(sites)));
    Locator locator(s);
    const auto meanTests = [&](Method method) {
      double sum = 0;
      for (const Point p : queries) sum += static_cast<double>(locator.countTests(p, method));
      return sum / static_cast<double>(queries.size());
    };
    const auto anEdge = [&](std::size_t size) { return static_cast<double>(size) / s.edgeCount(); };
    std::printf("| %s | %.1f | %.1f | %.1f | %.1f |\n", grouped(s.edgeCount()).c_str(), meanTests(Method::trapezoid),
                anEdge(locator.trapezoids().nodes().size()), meanTests(Method::kirkpatrick),
                anEdge(locator.hierarchy().cells().size() + locator.hierarchy().linkCount()));
  }
}

}  // namespace

int main() try {
  if (!compareWithCgal()) throw std::runtime_error("The answers differ.");
  countTests();
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
