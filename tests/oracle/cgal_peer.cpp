#include "cgal_peer.hpp"

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <algorithm>
#include <chrono>

namespace dcel {
namespace {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Traits = CGAL::Arr_segment_traits_2<Kernel>;
using Arrangement = CGAL::Arrangement_2<Traits>;
using Rational = Kernel::FT::ET;

Rational twiceAreaInside(Arrangement::Ccb_halfedge_const_circulator start) {
  Rational sum = 0;
  auto h = start;
  do {
    const auto& a = CGAL::exact(h->source()->point());
    const auto& b = CGAL::exact(h->target()->point());
    sum += a.x() * b.y() - a.y() * b.x();
  } while (++h != start);
  return sum;
}

void measure(const Arrangement& arrangement, PeerResult& result) {
  result.vertices = arrangement.number_of_vertices();
  result.edges = arrangement.number_of_edges();
  result.faces = arrangement.number_of_faces();
  result.isolatedVertices = arrangement.number_of_isolated_vertices();
  for (auto face = arrangement.faces_begin(); face != arrangement.faces_end(); ++face) {
    result.holes += face->number_of_inner_ccbs();
    if (face->is_unbounded()) continue;
    Rational twice = twiceAreaInside(face->outer_ccb());
    for (auto hole = face->inner_ccbs_begin(); hole != face->inner_ccbs_end(); ++hole) twice += twiceAreaInside(*hole);
    result.areas.push_back(CGAL::to_double(twice) / 2);
  }
  std::sort(result.areas.begin(), result.areas.end());
}

}  // namespace

PeerResult arrangeWithCgal(const Graph& graph) {
  PeerResult result;
  const auto start = std::chrono::steady_clock::now();
  std::vector<Traits::Point_2> points;
  for (const Point p : graph.points) points.emplace_back(p.x, p.y);
  std::vector<Traits::X_monotone_curve_2> segments;
  std::vector<bool> hasEdge(points.size());
  for (const auto [from, to] : graph.edges) {
    if (graph.points[from] == graph.points[to]) continue;
    segments.emplace_back(points[from], points[to]);
    hasEdge[from] = hasEdge[to] = true;
  }
  Arrangement arrangement;
  CGAL::insert(arrangement, segments.begin(), segments.end());
  result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();

  for (std::size_t v = 0; v < points.size(); ++v) {
    if (!hasEdge[v]) CGAL::insert_point(arrangement, points[v]);
  }
  measure(arrangement, result);
  return result;
}

}  // namespace dcel
