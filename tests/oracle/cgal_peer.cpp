#include "cgal_peer.hpp"

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Arr_naive_point_location.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <algorithm>
#include <map>

namespace dcel {
namespace {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Traits = CGAL::Arr_segment_traits_2<Kernel>;

using Rational = Kernel::FT::ET;

template <class Circulator>
Rational twiceAreaInside(Circulator start) {
  Rational sum = 0;
  auto h = start;
  do {
    const auto& a = CGAL::exact(h->source()->point());
    const auto& b = CGAL::exact(h->target()->point());
    sum += a.x() * b.y() - a.y() * b.x();
  } while (++h != start);
  return sum;
}

template <class Arrangement>
void measure(const Arrangement& arrangement, PeerResult& result) {
  result.vertices = arrangement.number_of_vertices();
  result.edges = arrangement.number_of_edges();
  result.faces = arrangement.number_of_faces();
  result.unboundedFaces = arrangement.number_of_unbounded_faces();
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

using Linear = CGAL::Arr_linear_traits_2<Kernel>;

/// The stretches that lie on one line, as intervals of the dot product with its direction.
struct Bundle {
  Kernel::Line_2 line;
  std::vector<std::pair<double, double>> covered;
  std::vector<Kernel::Point_2> ends;

  double along(const Kernel::Point_2& p) const {
    return CGAL::to_double(CGAL::exact((p - CGAL::ORIGIN) * line.to_vector()));
  }

  void add(const Stretch& edge) {
    const auto positionOf = [&](const Place& end) {
      if (end.isFar())
        return Kernel::Vector_2(end.toward.x, end.toward.y) * line.to_vector() > 0 ? Box::infinity : -Box::infinity;
      return along(ends.emplace_back(end.at.x, end.at.y));
    };
    covered.emplace_back(std::minmax({positionOf(edge.from), positionOf(edge.to)}));
  }

  bool covers(double from, double to) const {
    return std::any_of(covered.begin(), covered.end(),
                       [&](auto part) { return part.first <= from && to <= part.second; });
  }

  /// Their union, cut at each end.
  std::vector<Linear::Curve_2> curves() {
    if (ends.empty()) return {line};
    std::sort(ends.begin(), ends.end(), [&](const auto& a, const auto& b) { return along(a) < along(b); });
    ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
    std::vector<Linear::Curve_2> result;
    if (covers(-Box::infinity, along(ends.front())))
      result.emplace_back(Kernel::Ray_2(ends.front(), -line.to_vector()));
    if (covers(along(ends.back()), Box::infinity)) result.emplace_back(Kernel::Ray_2(ends.back(), line.to_vector()));
    for (std::size_t i = 1; i < ends.size(); ++i) {
      if (covers(along(ends[i - 1]), along(ends[i]))) result.emplace_back(Kernel::Segment_2(ends[i - 1], ends[i]));
    }
    return result;
  }
};

// CGAL 5.5 crashes on unbounded curves that overlap, so it gets their union instead.
PeerResult arrangeUnbounded(const Graph& graph) {
  const auto point = [](Point p) { return Kernel::Point_2(p.x, p.y); };
  std::vector<Bundle> bundles;
  for (Index e = 0; e < graph.edgeCount(); ++e) {
    const Stretch edge = graph.stretch(e);
    if (edge.from == edge.to) continue;
    const Kernel::Line_2 line =
        edge.isBounded()
            ? Kernel::Line_2(point(edge.from.at), point(edge.to.at))
            : Kernel::Line_2(point(edge.from.at), Kernel::Vector_2(edge.direction().x, edge.direction().y));
    const auto found = std::find_if(bundles.begin(), bundles.end(),
                                    [&](const Bundle& b) { return b.line == line || b.line == line.opposite(); });
    (found != bundles.end() ? *found : bundles.emplace_back(Bundle{line, {}, {}})).add(edge);
  }
  CGAL::Arrangement_2<Linear> arrangement;
  for (Bundle& bundle : bundles) {
    for (const Linear::Curve_2& curve : bundle.curves()) CGAL::insert(arrangement, curve);
  }
  for (const Point p : graph.points) CGAL::insert_point(arrangement, point(p));
  PeerResult result;
  measure(arrangement, result);
  return result;
}

}  // namespace

PeerResult arrangeWithCgal(const Graph& graph) {
  if (!graph.isBounded()) return arrangeUnbounded(graph);
  PeerResult result;
  std::vector<Traits::Point_2> points;
  points.reserve(graph.points.size());
  for (const Point p : graph.points) points.emplace_back(p.x, p.y);
  std::vector<Traits::X_monotone_curve_2> segments;
  std::vector<bool> hasEdge(points.size());
  for (const auto [from, to] : graph.edges) {
    if (graph.points[from] == graph.points[to]) continue;
    segments.emplace_back(points[from], points[to]);
    hasEdge[from] = hasEdge[to] = true;
  }
  CGAL::Arrangement_2<Traits> arrangement;
  CGAL::insert(arrangement, segments.begin(), segments.end());

  for (std::size_t v = 0; v < points.size(); ++v) {
    if (!hasEdge[v]) CGAL::insert_point(arrangement, points[v]);
  }
  measure(arrangement, result);
  return result;
}

std::vector<PeerLocation> locateWithCgal(const Graph& graph, std::span<const Point> queries) {
  using Arrangement = CGAL::Arrangement_2<Linear>;
  const auto point = [](Point p) { return Kernel::Point_2(p.x, p.y); };
  Arrangement arrangement;
  std::map<const void*, Index> ids;
  for (Index v = 0; v < graph.points.size(); ++v) ids[&*CGAL::insert_point(arrangement, point(graph.points[v]))] = v;
  for (Index e = 0; e < graph.edgeCount(); ++e) {
    const Stretch edge = graph.stretch(e);
    const Kernel::Vector_2 direction(edge.to.toward.x, edge.to.toward.y);
    const Linear::X_monotone_curve_2 curve =
        edge.isBounded()    ? Linear::X_monotone_curve_2(Kernel::Segment_2(point(edge.from.at), point(edge.to.at)))
        : edge.from.isFar() ? Linear::X_monotone_curve_2(Kernel::Line_2(point(edge.from.at), direction))
                            : Linear::X_monotone_curve_2(Kernel::Ray_2(point(edge.from.at), direction));
    const auto h = CGAL::insert_non_intersecting_curve(arrangement, curve);
    const bool isAlong = (h->direction() == CGAL::ARR_LEFT_TO_RIGHT) == precedes(edge.from, edge.to);
    ids[&*h] = 2 * e + (isAlong ? 0 : 1);
    ids[&*h->twin()] = 2 * e + (isAlong ? 1 : 0);
  }
  for (auto h = arrangement.halfedges_begin(); h != arrangement.halfedges_end(); ++h) ids[&*h->face()] = ids.at(&*h);
  const CGAL::Arr_naive_point_location<Arrangement> locator(arrangement);
  std::vector<PeerLocation> answers;
  for (const Point p : queries) {
    const auto found = locator.locate(point(p));
    if (const auto* v = boost::get<Arrangement::Vertex_const_handle>(&found)) answers.push_back({'v', ids.at(&**v)});
    if (const auto* h = boost::get<Arrangement::Halfedge_const_handle>(&found))
      answers.push_back({'e', ids.at(&**h) / 2});
    if (const auto* f = boost::get<Arrangement::Face_const_handle>(&found))
      answers.push_back({'f', graph.edgeCount() > 0 ? ids.at(&**f) : noIndex});
  }
  return answers;
}

}  // namespace dcel
