#include "dcel/algorithms/voronoi.hpp"

#include <utility>

#include "dcel/algorithms/bisectors.hpp"
#include "dcel/algorithms/noding.hpp"
#include "dcel/algorithms/parallels.hpp"
#include "dcel/error.hpp"
#include "dcel/topology/builder.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {
namespace {

/// A graph whose first edges are bisectors, or parts of them.
struct Sketch {
  Graph graph;
  std::vector<const Bisector*> bisectors;  // By edge.
};

Point middleOf(const Bisector& edge, std::span<const Point> sites) {
  return (sites[edge.left] + sites[edge.right]) * 0.5;
}

Sketch sketchWhole(const Bisectors& all, std::span<const Point> sites) {
  Sketch sketch{{all.vertices, {}}, {}};
  for (const Point p : all.vertices) {
    if (isInRange(p)) continue;
    throw Error("limit",
                concat("The diagram has a vertex at ", p, ", but coordinates must be within ±1e30. Give a box."));
  }
  std::vector<const Bisector*> rays;
  std::vector<const Bisector*> lines;
  for (const Bisector& edge : all.edges) {
    const auto [from, to] = edge.ends;
    if (from != noIndex && to != noIndex) {
      sketch.graph.edges.push_back(edge.ends);
      sketch.bisectors.push_back(&edge);
      continue;
    }
    // A power of two brings the direction within the limits and does not turn it.
    const double size = std::max(std::abs(edge.direction.x), std::abs(edge.direction.y));
    const Point direction =
        flushedToZero(edge.direction * (size > 1e9 || size < 1e-9 ? std::ldexp(1.0, -std::ilogb(size)) : 1));
    if (from == to) {
      sketch.graph.lines.push_back({middleOf(edge, sites), direction});
    } else {
      sketch.graph.rays.push_back(to == noIndex ? Graph::Ray{from, direction} : Graph::Ray{to, Point{} - direction});
    }
    (from == to ? lines : rays).push_back(&edge);
  }
  sketch.bisectors.insert(sketch.bisectors.end(), rays.begin(), rays.end());
  sketch.bisectors.insert(sketch.bisectors.end(), lines.begin(), lines.end());
  // Rounding can make rays converge that do not.
  snapDirections(sketch.graph, 1e-14);
  return sketch;
}

/// Where the line enters and leaves the box, exactly on its sides.
std::optional<std::pair<Point, Point>> chordOf(const Box& box, Point anchor, Point direction) {
  std::pair<double, double> steps{-Box::infinity, Box::infinity};
  std::pair<Point, Point> chord;
  for (const auto axis : {&Point::x, &Point::y}) {
    if (direction.*axis == 0) {
      if (box.clamp(anchor).*axis != anchor.*axis) return std::nullopt;
      continue;
    }
    for (const bool isEntry : {true, false}) {
      const double side = (isEntry == (direction.*axis > 0) ? box.min : box.max).*axis;
      const double step = (side - anchor.*axis) / direction.*axis;
      if (isEntry ? step <= steps.first : step >= steps.second) continue;
      (isEntry ? steps.first : steps.second) = step;
      ((isEntry ? chord.first : chord.second) = box.clamp(anchor + direction * step)).*axis = side;
    }
  }
  return steps.first < steps.second ? std::optional(chord) : std::nullopt;
}

Sketch sketchInBox(const Bisectors& all, std::span<const Point> sites, const Box& box) {
  Sketch sketch;
  Graph& graph = sketch.graph;
  std::vector<Index> kept;
  kept.reserve(all.vertices.size());
  for (const Point p : all.vertices) kept.push_back(box.contains(p) ? graph.addPoint(p) : noIndex);

  for (const Bisector& edge : all.edges) {
    const auto [from, to] = edge.ends;
    Graph::Edge ends{from == noIndex ? from : kept[from], to == noIndex ? to : kept[to]};
    if (ends.from == noIndex || ends.to == noIndex) {
      const auto chord = chordOf(box, middleOf(edge, sites), edge.direction);
      if (!chord) continue;
      const Point halfway = lerp(chord->first, chord->second, 0.5);
      const auto lead = [&, &bisector = edge](Index v) {
        return v == noIndex || kept[v] != noIndex ? 0 : dot(all.vertices[v] - halfway, bisector.direction);
      };
      if (lead(from) > 0 || lead(to) < 0) continue;
      if (ends.from == noIndex) ends.from = graph.addPoint(chord->first);
      if (ends.to == noIndex) ends.to = graph.addPoint(chord->second);
    }
    graph.edges.push_back(ends);
    sketch.bisectors.push_back(&edge);
  }

  const Index first = sizeOf(graph.points);
  graph.points.insert(graph.points.end(), {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}});
  for (Index i = 0; i < 4; ++i) graph.edges.push_back({first + i, first + (i + 1) % 4});
  return sketch;
}

/// That of noding, for the size of the input rather than of the far vertices, and too small to close up any cell.
double toleranceFor(const Sites& sites, const Bisectors& all) {
  Box bounds = sites.box.value_or(Box());
  for (const Point p : sites.points) bounds.add(p);
  double tolerance = relativeTolerance * bounds.magnitude();
  for (const Bisector& edge : all.edges)
    tolerance = std::min(tolerance, distance(sites.points[edge.left], sites.points[edge.right]) / 1024);
  return sites.box ? std::min({tolerance, sites.box->width() / 1024, sites.box->height() / 1024}) : tolerance;
}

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
  const Delaunay delaunay = triangulateSites(sites.points);
  const Bisectors all = bisectorsOf(delaunay, sites.points);
  Sketch sketch = sites.box ? sketchInBox(all, sites.points, *sites.box) : sketchWhole(all, sites.points);
  const NodedGraph noded = node(std::move(sketch.graph), toleranceFor(sites, all));

  Voronoi result{buildSwept(noded.graph, noded.edgeBelow), std::move(sites), 0, noded.report.snappedVertices};
  std::vector<Face>& cells = result.sites.cells =
      findCells(result.subdivision, result.sites, sketch.bisectors, noded.pieces);
  for (Index site = 0; site < cells.size(); ++site) {
    cells[site] = cells[delaunay.firstEqual[site]];
    if (delaunay.firstEqual[site] != site) ++result.repeatedSites;
  }
  return result;
}

}  // namespace dcel
