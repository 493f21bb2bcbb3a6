#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <algorithm>

#include "cgal_peer.hpp"

namespace dcel {
namespace {

using FastKernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Structure = CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_with_info_2<Index, FastKernel>>;
using Triangulation = CGAL::Delaunay_triangulation_2<FastKernel, Structure>;

double cellArea(const Triangulation& triangulation, Triangulation::Vertex_handle site) {
  if (triangulation.dimension() < 2) return Box::infinity;
  double twice = 0;
  const auto start = triangulation.incident_faces(site);
  auto face = start;
  do {
    const auto before = face++;
    if (triangulation.is_infinite(before) || triangulation.is_infinite(face)) return Box::infinity;
    twice += CGAL::determinant(triangulation.dual(before) - site->point(), triangulation.dual(face) - site->point());
  } while (face != start);
  return twice / 2;
}

bool isDiagonal(const Triangulation& triangulation, const Triangulation::Edge& edge) {
  const auto [face, corner] = edge;
  if (triangulation.dimension() < 2 || triangulation.is_infinite(face) ||
      triangulation.is_infinite(face->neighbor(corner)))
    return false;
  return triangulation.side_of_oriented_circle(face, triangulation.mirror_vertex(face, corner)->point()) ==
         CGAL::ON_ORIENTED_BOUNDARY;
}

}  // namespace

PeerVoronoi voronoiWithCgal(const std::vector<Point>& sites) {
  Triangulation triangulation;
  for (Index i = sizeOf(sites); i-- > 0;) triangulation.insert({sites[i].x, sites[i].y})->info() = i;

  PeerVoronoi result{{}, std::vector<double>(sites.size()), triangulation.number_of_faces()};
  for (const auto site : triangulation.finite_vertex_handles())
    result.areas[site->info()] = cellArea(triangulation, site);
  for (const auto& edge : triangulation.finite_edges()) {
    ++result.delaunayEdges;
    if (isDiagonal(triangulation, edge)) {
      --result.vertices;
    } else {
      result.neighbours.emplace_back(std::minmax(edge.first->vertex(Triangulation::cw(edge.second))->info(),
                                                 edge.first->vertex(Triangulation::ccw(edge.second))->info()));
    }
  }
  std::sort(result.neighbours.begin(), result.neighbours.end());
  return result;
}

}  // namespace dcel
