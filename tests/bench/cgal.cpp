// CGAL's side of each benchmark. The argument names the work.
#include <CGAL/Arr_landmarks_point_location.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arr_trapezoid_ric_point_location.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <string_view>

#include "bench/task.hpp"

using namespace dcel::bench;

namespace {

using Exact = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<CGAL::Exact_predicates_exact_constructions_kernel>>;
using Inexact = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<CGAL::Exact_predicates_inexact_constructions_kernel>>;

template <class Arrangement>
auto segmentsOf(const dcel::Graph& graph) {
  std::vector<typename Arrangement::Point_2> points;
  points.reserve(graph.points.size());
  for (const dcel::Point p : graph.points) points.emplace_back(p.x, p.y);
  std::vector<typename Arrangement::X_monotone_curve_2> segments;
  for (const auto [from, to] : graph.edges) {
    if (graph.points[from] != graph.points[to]) segments.emplace_back(points[from], points[to]);
  }
  return segments;
}

template <class Arrangement>
void insertPlane(Arrangement& arrangement, const dcel::Graph& graph) {
  const auto segments = segmentsOf<Arrangement>(graph);
  CGAL::insert_non_intersecting_curves(arrangement, segments.begin(), segments.end());
}

void insertAny(Exact& arrangement, const dcel::Graph& graph) {
  const auto segments = segmentsOf<Exact>(graph);
  CGAL::insert(arrangement, segments.begin(), segments.end());
}

template <class Face>
std::vector<dcel::Point> outlineOf(const Face& face) {
  std::vector<dcel::Point> corners;
  if (face.is_unbounded()) return corners;
  auto h = face.outer_ccb();
  do {
    corners.push_back({CGAL::to_double(h->source()->point().x()), CGAL::to_double(h->source()->point().y())});
  } while (++h != face.outer_ccb());
  return corners;
}

template <class Arrangement, class Insert>
Outcome build(const Task& task, Insert insert) {
  Arrangement arrangement;
  const double before = bytesInUse();
  const double seconds = secondsFor([&] { insert(arrangement, task.graph); });
  Outcome outcome{.seconds = seconds, .bytes = bytesInUse() - before, .answers = {0}};
  for (auto face = arrangement.faces_begin(); face != arrangement.faces_end(); ++face) {
    const std::vector<dcel::Point> corners = outlineOf(*face);
    double twice = 0;
    for (std::size_t i = 2; i < corners.size(); ++i)
      twice += cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
    if (corners.empty() || twice > 2 * sliver) ++outcome.answers[0];
  }
  return outcome;
}

template <class Arrangement, class Locator>
Outcome locate(const Task& task) {
  using Face = typename Arrangement::Face_const_handle;
  Arrangement arrangement;
  insertPlane(arrangement, task.graph);
  Locator locator;
  std::vector<Face> faces;
  Outcome outcome{.preparing = secondsFor([&] { locator.attach(arrangement); })};
  outcome.seconds = secondsFor([&] {
    for (const dcel::Point p : task.queries) faces.push_back(boost::get<Face>(locator.locate({p.x, p.y})));
  });
  for (const Face& face : faces) {
    double& sum = outcome.answers.emplace_back();
    for (const dcel::Point p : outlineOf(*face)) sum += p.x + p.y;
  }
  return outcome;
}

}  // namespace

int main(int count, char** arguments) {
  const std::string_view work = count > 1 ? arguments[1] : "";
  const Task task = readTask();
  if (work == "plane") print(build<Inexact>(task, insertPlane<Inexact>));
  if (work == "insert") print(build<Exact>(task, insertAny));
  if (work == "landmarks") print(locate<Inexact, CGAL::Arr_landmarks_point_location<Inexact>>(task));
  if (work == "trapezoid") print(locate<Exact, CGAL::Arr_trapezoid_ric_point_location<Exact>>(task));
}
