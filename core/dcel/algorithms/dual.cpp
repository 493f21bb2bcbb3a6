#include "dcel/algorithms/dual.hpp"

#include <algorithm>
#include <queue>
#include <utility>

#include "dcel/algorithms/framed_face.hpp"
#include "dcel/geometry/curves.hpp"

namespace dcel {
namespace {

/// A convex region: what lies left of each of these lines.
using Cell = std::vector<Carrier>;

/// The point up to `most` from `p` in a unit direction that is still well inside the cell.
Point reachInto(const Cell& cell, Point p, Point direction, double most) {
  for (const auto& [anchor, along] : cell) {
    const double approach = -cross(along, direction);
    if (approach > 1e-9 * length(along)) most = std::min(most, 0.9 * cross(along, p - anchor) / approach);
  }
  return p + direction * std::max(most, 0.0);
}

/// Goes on to `to` by a Bézier curve, which stays in the cell as its control points do.
void addCurve(std::vector<Point>& path, const Cell& cell, Point leaving, Point arriving, Point to) {
  constexpr int pieces = 8;
  const Point from = path.back();
  const Point first = reachInto(cell, from, leaving, 0.36 * distance(from, to));
  const Point second = reachInto(cell, to, arriving * -1, 0.36 * distance(from, to));
  for (int piece = 1; piece < pieces; ++piece)
    path.push_back(bezier(from, first, second, to, static_cast<double>(piece) / pieces));
  path.push_back(to);
}

Point normalOf(const Subdivision& s, Halfedge h) { return perpendicular(normalized(s.stretch(h).direction())); }

bool isConvex(const Subdivision& s, Face f) {
  const auto isStraightOrLeft = [&](Halfedge h) {
    const Stretch edge = s.stretch(h);
    return s.next(h) != Subdivision::twin(h) &&
           (edge.to.isFar() || orientation(edge.from, edge.to, s.stretch(s.next(h)).to) >= 0);
  };
  const auto boundary = s.boundary(f);
  return s.outer(f) && s.holes(f).empty() && s.isolatedVertices(f).empty() &&
         std::all_of(boundary.begin(), boundary.end(), isStraightOrLeft);
}

/// Leads the paths along a tree of the face's triangles. They pass each diagonal in the order of their half-edges, so
/// they need not cross.
class Router {
 public:
  Router(const FramedFace& face, Point hub, double clearance)
      : face_(face), hub_(hub), clearance_(clearance), parents_(face.triangles.size(), noIndex) {
    for (Index t = 0; t < face.triangles.size(); ++t) {
      for (Index i = 0; i < 3; ++i) leftOf_[sideOf(t, i)] = t;
    }
  }

  DualPaths run(const Subdivision& s, const std::function<Point(Edge)>& crossing) {
    const Index root = triangleOfHub();
    growTree(root);
    gather(root, 0);
    for (Route& route : routes_) {
      route.points.front() = crossing(edgeOf(route.halfedge));
      route.points.push_back(hub_);
    }
    for (int round = 0; round < 40; ++round) {
      for (const Gate& gate : gates_) tighten(gate);
    }
    DualPaths paths;
    for (const Route& route : routes_) paths[route.halfedge] = smoothed(route, normalOf(s, route.halfedge));
    return paths;
  }

 private:
  struct Route {
    Halfedge halfedge;
    std::vector<Point> points;
    std::vector<Index> triangles;  // The one after each point.
  };
  /// A diagonal, and which point of which route lies on it, in order.
  struct Gate {
    Point from;
    Point to;
    std::vector<std::pair<Index, Index>> passing;
  };

  FramedFace::Side sideOf(Index t, Index i) const {
    return {face_.triangles[t][i % 3], face_.triangles[t][(i + 1) % 3]};
  }
  Point corner(Index t, Index i) const { return face_.points.at(face_.triangles[t][i % 3]); }
  Point centre(Index t) const { return (corner(t, 0) + corner(t, 1) + corner(t, 2)) * (1.0 / 3); }
  Cell cellOf(Index t) const {
    Cell cell;
    for (Index i = 0; i < 3; ++i) cell.push_back({corner(t, i), corner(t, i + 1) - corner(t, i)});
    return cell;
  }
  /// `noIndex` behind a wall or the frame.
  Index across(Index t, Index i) const {
    const auto [from, to] = sideOf(t, i);
    const auto found = leftOf_.find({to, from});
    return found == leftOf_.end() || face_.walls.contains({from, to}) ? noIndex : found->second;
  }

  Index triangleOfHub() const {
    const auto holdsHub = [&](Index t) {
      return orientation(corner(t, 0), corner(t, 1), hub_) >= 0 && orientation(corner(t, 1), corner(t, 2), hub_) >= 0 &&
             orientation(corner(t, 2), corner(t, 0), hub_) >= 0;
    };
    Index t = sizeOf(face_.triangles) - 1;
    while (t > 0 && !holdsHub(t)) --t;
    return t;
  }

  /// Of shortest ways, so that each path takes the nearer way round a hole.
  void growTree(Index root) {
    using Way = std::tuple<double, Index, Index>;
    std::priority_queue<Way, std::vector<Way>, std::greater<>> ways;
    for (ways.emplace(0, root, root); !ways.empty();) {
      const auto [far, t, parent] = ways.top();
      ways.pop();
      if (parents_[t] != noIndex) continue;
      parents_[t] = parent;
      for (Index i = 0; i < 3; ++i) {
        if (const Index other = across(t, i); other != noIndex)
          ways.emplace(far + distance(t == root ? hub_ : centre(t), centre(other)), other, t);
      }
    }
  }

  /// Adds the routes that come through `t`, counter-clockwise from one side. The limit on faces bounds the recursion.
  void gather(Index t, Index firstSide) {
    for (Index i = firstSide; i < firstSide + 3; ++i) {
      const FramedFace::Side side = sideOf(t, i);
      if (const auto wall = face_.walls.find(side); wall != face_.walls.end())
        routes_.push_back({wall->second, {Point{}}, {t}});
      const Index child = across(t, i);
      if (child == noIndex || parents_[child] != t) continue;
      const Index first = sizeOf(routes_);
      const Triangle& corners = face_.triangles[child];
      gather(child, static_cast<Index>(std::find(corners.begin(), corners.end(), side.first) - corners.begin()));
      Gate& gate = gates_.emplace_back(Gate{corner(t, i), corner(t, i + 1), {}});
      for (Index r = first; r < routes_.size(); ++r) {
        gate.passing.emplace_back(r, sizeOf(routes_[r].points));
        routes_[r].points.push_back(lerp(gate.from, gate.to, (r - first + 1.0) / (sizeOf(routes_) - first + 1)));
        routes_[r].triangles.push_back(t);
      }
    }
  }

  /// Straightens the routes at one diagonal, as far as they keep clear of each other and of its ends.
  void tighten(const Gate& gate) {
    const Point along = gate.to - gate.from;
    const std::size_t count = gate.passing.size();
    const double gap = std::min(0.8 / static_cast<double>(count + 1), clearance_ / length(along));
    std::vector<double> low;
    for (const auto& [route, at] : gate.passing) {
      const std::vector<Point>& points = routes_[route].points;
      const Point chord = points[at + 1] - points[at - 1];
      const double straight = cross(points[at - 1] - gate.from, chord) / cross(along, chord);
      const double least = gap * static_cast<double>(low.size() + 1);
      low.push_back(std::clamp(std::isfinite(straight) ? straight : 0.5, least,
                               std::max(least, 1 - gap * static_cast<double>(count - low.size()))));
    }
    std::vector<double> high = low;
    for (std::size_t i = 1; i < count; ++i) {
      high[i] = std::max(high[i], high[i - 1] + gap);
      low[count - 1 - i] = std::min(low[count - 1 - i], low[count - i] - gap);
    }
    for (std::size_t i = 0; i < count; ++i)
      routes_[gate.passing[i].first].points[gate.passing[i].second] = gate.from + along * ((low[i] + high[i]) / 2);
  }

  std::vector<Point> smoothed(const Route& route, Point leaving) const {
    const std::vector<Point>& points = route.points;
    std::vector<Point> path{points.front()};
    for (std::size_t i = 1; i < points.size(); ++i) {
      Point arriving = normalized(points[i] - points[i - 1]);
      if (i + 1 < points.size()) arriving = normalized(arriving + normalized(points[i + 1] - points[i]));
      addCurve(path, cellOf(route.triangles[i - 1]), std::exchange(leaving, arriving), arriving, points[i]);
    }
    return path;
  }

  const FramedFace& face_;
  Point hub_;
  double clearance_;
  std::map<FramedFace::Side, Index> leftOf_;
  std::vector<Index> parents_;
  std::vector<Route> routes_;
  std::vector<Gate> gates_;
};

bool pathsCross(std::span<const Point> a, std::span<const Point> b) {
  for (std::size_t i = 1; i < a.size(); ++i) {
    const Box piece = Box::spanning(a[i - 1], a[i]);
    for (std::size_t k = 1; k < b.size(); ++k) {
      if (piece.meets(Box::spanning(b[k - 1], b[k])) && crossProperly({{a[i - 1]}, {a[i]}}, {{b[k - 1]}, {b[k]}}))
        return true;
    }
  }
  return false;
}

/// Puts paths that have come to cross back as they were.
void partCrossing(DualPaths& paths, const DualPaths& before) {
  for (bool hasChanged = true; std::exchange(hasChanged, false);) {
    for (auto& [h, path] : paths) {
      const auto isCrossed = [&, &own = path](const auto& other) {
        return &other.second != &own && pathsCross(own, other.second);
      };
      if (path == before.at(h) || std::none_of(paths.begin(), paths.end(), isCrossed)) continue;
      path = before.at(h);
      hasChanged = true;
    }
  }
}

}  // namespace

DualPaths routeDual(const Subdivision& s, Face f, Point hub, Box frame, const std::function<Point(Edge)>& crossing) {
  Cell cell;
  Box content{hub, hub};
  s.forEachHalfedgeOf(f, [&](Halfedge h) {
    cell.push_back({s.stretch(h).from.at, s.stretch(h).direction()});
    content.add(cell.back().anchor);
    content.add(crossing(edgeOf(h)));
  });
  if (cell.empty() || cell.size() + s.isolatedVertices(f).size() > mostRoutedHalfedges) return {};
  if (isConvex(s, f)) {
    DualPaths paths;
    for (const Halfedge h : s.boundary(f)) {
      std::vector<Point>& path = paths[h] = {crossing(edgeOf(h))};
      addCurve(path, cell, normalOf(s, h), normalized(hub - path.front()), hub);
    }
    return paths;
  }
  for (const Vertex v : s.isolatedVertices(f)) content.add(s.point(v));
  frame.add(content.grown(content.extent() / 40));
  const std::optional<FramedFace> framed = triangulateInFrame(s, f, frame);
  if (!framed) return {};
  DualPaths paths = Router(*framed, hub, content.extent() / 11).run(s, crossing);
  // The paths of a larger face are too close together for their shape to matter.
  if (paths.size() > 48) return paths;
  std::vector<Stretch> walls;
  s.forEachHalfedgeOf(f, [&](Halfedge h) { walls.push_back(s.stretch(h)); });
  for (const Vertex v : s.isolatedVertices(f)) walls.push_back({{s.point(v)}, {s.point(v)}});
  DualPaths smooth;
  for (const auto& [h, path] : paths) smooth[h] = ironed(path, normalOf(s, h), walls);
  partCrossing(smooth, paths);
  return smooth;
}

}  // namespace dcel
