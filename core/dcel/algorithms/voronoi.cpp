#include "dcel/algorithms/voronoi.hpp"

#include <utility>

#include "dcel/algorithms/noding.hpp"
#include "dcel/algorithms/voronoi_sketch.hpp"
#include "dcel/error.hpp"
#include "dcel/geometry/conflicts.hpp"
#include "dcel/topology/builder.hpp"

namespace dcel {
namespace {

/// Each site takes the face beside its longest piece of bisector: rounding can turn a very short one round.
std::vector<Face> findCells(const Subdivision& s, const Sites& sites, std::span<const Bisector* const> bisectors,
                            std::span<const Piece> pieces) {
  std::vector<Face> cells(sites.points.size());
  std::vector<double> longest(cells.size());
  for (const auto [source, edge] : pieces) {
    if (source >= bisectors.size()) break;
    const Bisector& bisector = *bisectors[source];
    const Stretch stretch = s.stretch(firstHalf(Edge(edge)));
    const double size = stretch.isBounded() ? length(stretch.direction()) : Box::infinity;
    const auto offer = [&](Index site, Halfedge h) {
      if (size <= longest[site] || !s.outer(s.face(h))) return;
      longest[site] = size;
      cells[site] = s.face(h);
    };
    const Halfedge along(2 * edge + (dot(stretch.direction(), bisector.direction) > 0 ? 0 : 1));
    offer(bisector.left, along);
    offer(bisector.right, Subdivision::twin(along));
  }
  // With no bisector in sight, one site has all there is.
  if (!cells.empty() && s.faceCount() == (sites.box ? 2 : 1)) {
    const Point centre = sites.box ? sites.box->centre() : Point{};
    const auto isNearer = [&](Point a, Point b) { return distance(a, centre) < distance(b, centre); };
    cells.assign(cells.size(), Face());
    cells[static_cast<Index>(std::min_element(sites.points.begin(), sites.points.end(), isNearer) -
                             sites.points.begin())] = Face(s.faceCount() - 1);
  }
  return cells;
}

// Rounding can tangle a knot of vertices, as in the middle of many sites on a circle, or swing an edge from a very far
// vertex past its site. Noding would make a valid drawing of that, but with faces that have no site. So first come
// attempts that merge more, or count more or less as in line, each kept only if it has just the right cells.
class Rounding {
 public:
  explicit Rounding(const Sites& sites) : sites_(sites), delaunay_(triangulateSites(sites.points)) {
    Box bounds = sites.box.value_or(Box());
    for (const Point p : sites.points) bounds.add(p);
    if (sites.box) narrowest_ = std::min(sites.box->width(), sites.box->height());
    for (Index h = 0; h < delaunay_.origin.size(); h += 2) {
      narrowest_ = std::min(narrowest_, distance(sites.points[delaunay_.origin[h]], sites.points[delaunay_.target(h)]));
    }
    // It goes by the size of the input, not by that of the far vertices.
    tolerance_ = std::min(relativeTolerance * bounds.magnitude(), narrowest_ / 1024);
  }

  Voronoi run() const {
    const Bisectors all = bisectorsOf(delaunay_, sites_.points, relativeTolerance);
    for (const double factor : {1.0, 3e1, 1e3, 3e4, 1e6, 0.0}) {
      if (factor * tolerance_ > narrowest_ / 4) continue;
      if (std::optional<Voronoi> diagram = attempt(all, factor * tolerance_)) return std::move(*diagram);
    }
    for (const double flatness : {1e-14, 1e-11, 1e-10, 1e-9, 1e-8}) {
      if (std::optional<Voronoi> diagram = attempt(bisectorsOf(delaunay_, sites_.points, flatness), tolerance_))
        return std::move(*diagram);
    }
    Sketch rough = sketch(all, tolerance_);
    return finish(node(std::move(rough.graph), tolerance_), rough);
  }

 private:
  Sketch sketch(const Bisectors& all, double tolerance) const {
    return sites_.box ? sketchInBox(all, sites_.points, *sites_.box, tolerance) : sketchWhole(all, sites_.points);
  }

  std::optional<Voronoi> attempt(const Bisectors& all, double tolerance) const {
    Sketch rough = sketch(all, tolerance);
    if (!partsItsSites(rough)) return std::nullopt;
    NodedGraph welded = weld(std::move(rough.graph), tolerance);
    Survey found = survey(welded.graph, 1);
    if (!found.conflicts.empty()) return std::nullopt;
    welded.edgeBelow = std::move(found.edgeBelow);
    Voronoi diagram = finish(welded, rough);
    return hasOneCellEach(diagram) ? std::optional(std::move(diagram)) : std::nullopt;
  }

  /// Whether the line of each unbounded edge runs between its two sites.
  bool partsItsSites(const Sketch& rough) const {
    for (Index e = sizeOf(rough.graph.edges); e < rough.graph.edgeCount(); ++e) {
      const Stretch edge = rough.graph.stretch(e);
      const auto sideOf = [&](Index site) { return orientation(edge.from, edge.to, {sites_.points[site]}); };
      if (sideOf(rough.bisectors[e]->left) * sideOf(rough.bisectors[e]->right) >= 0) return false;
    }
    return true;
  }

  bool hasOneCellEach(const Voronoi& diagram) const {
    const std::vector<Index> siteOf = diagram.sites.byFace(diagram.subdivision.faceBound());
    for (Index site = 0; site < sites_.points.size(); ++site) {
      const Face cell = diagram.sites.cells[site];
      if (cell ? siteOf[cell.index] != delaunay_.firstEqual[site] : !sites_.box) return false;
    }
    return sites_.points.empty() || std::count(siteOf.begin(), siteOf.end(), noIndex) == (sites_.box ? 1 : 0);
  }

  Voronoi finish(const NodedGraph& noded, const Sketch& rough) const {
    Voronoi result{buildSwept(noded.graph, noded.edgeBelow), sites_, 0, noded.report.snappedVertices};
    std::vector<Face>& cells = result.sites.cells =
        findCells(result.subdivision, sites_, rough.bisectors, noded.pieces);
    for (Index site = 0; site < cells.size(); ++site) {
      cells[site] = cells[delaunay_.firstEqual[site]];
      if (delaunay_.firstEqual[site] != site) ++result.repeatedSites;
    }
    return result;
  }

  const Sites& sites_;
  Delaunay delaunay_;
  double narrowest_ = limits::largestCoordinate;  // No cell is narrower.
  double tolerance_ = 0;
};

}  // namespace

std::vector<Index> Sites::byFace(Index faceBound) const {
  std::vector<Index> sites(faceBound, noIndex);
  for (Index site = sizeOf(cells); site-- > 0;) {
    if (cells[site]) sites[cells[site].index] = site;
  }
  return sites;
}

void admit(Sites& sites) {
  if (3 * sites.points.size() > limits::edges) {
    throw Error("limit", concat("There are too many sites: each gives about three edges, and the limit is ",
                                grouped(limits::edges), " edges."));
  }
  for (Index i = 0; i < sites.points.size(); ++i) admit(sites.points[i], "Site", i, " is at ");
  if (!sites.box) return;
  Box& box = *sites.box;
  admit(box.min, "Corner", 0, " of the box is at ");
  admit(box.max, "Corner", 1, " of the box is at ");
  if (box.width() > 0 && box.height() > 0) return;
  throw Error("invalid", concat("The box from ", box.min, " to ", box.max,
                                " has no area. Give the least x and y, then the greatest."));
}

Voronoi buildVoronoi(Sites sites) {
  admit(sites);
  return Rounding(sites).run();
}

}  // namespace dcel
