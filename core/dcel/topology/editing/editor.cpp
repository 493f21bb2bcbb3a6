#include "dcel/topology/editing/editor.hpp"

#include <array>

#include "dcel/topology/location.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {

Point admitted(Point p) {
  if (!isInRange(p)) throw Error("limit", concat("Coordinates must be numbers within ±1e30, not ", p, "."));
  return flushedToZero(p);
}

Point admittedDirection(Point direction) {
  if (admitted(direction) == Point{}) throw Error("invalid", "The direction is (0, 0), which points nowhere.");
  return admitted(direction);
}

std::string Editor::inHex(std::string_view text) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string hex = "x";
  for (const char c : text)
    hex += {digits[static_cast<unsigned char>(c) / 16], digits[static_cast<unsigned char>(c) % 16]};
  return hex;
}

Region Editor::near(const Box& box) const {
  std::optional<Region> found = finder ? finder(box) : std::nullopt;
  if (!found) return everythingIn(s_);
  found->unite(touchedBy(s_, history.underWay().writes()));
  found->dropMissing(s_);
  return std::move(*found);
}

Location Editor::locate(Point p) const {
  return finder ? locateAmong(s_, near({p, {p.x, Box::infinity}}), p) : locateByScan(s_, p);
}

void Editor::requireFinite(Vertex v, const std::string& attempt) const {
  if (s_.isInfinite(v))
    throw Refusal(concat(attempt, ": ", v, " is the infinite vertex, which only a ray or a line can reach."), v);
}

Face Editor::requireFreePoint(Point p, const std::string& attempt) const {
  const auto [v, e, f] = locate(p);
  if (v) throw Refusal(concat(attempt, ": there is already ", v, " at ", p, "."), v);
  if (e) throw Refusal(concat(attempt, ": ", p, " lies on edge ", endsOf(s_, e), ". Split that edge instead."), {}, e);
  return f;
}

Face Editor::faceTowards(Vertex v, const Place& tip) const {
  const Halfedge corner = cornerFor(s_, v, tip);
  return corner ? s_.face(corner) : s_.enclosingFace(v);
}

Halfedge Editor::insert(Face f, const Proposal& edge, const std::string& attempt, std::string text) {
  requireClear(s_, f, edge, attempt);
  return operate(std::move(text), [&](Surgery surgery) { return surgery.insertEdge(f, edge); });
}

Vertex Editor::addIsolatedVertex(Point p) {
  p = admitted(p);
  const Face f = requireFreePoint(p, "Cannot add a vertex");
  return operate(command("addIsolatedVertex", p.x, p.y), [&](Surgery surgery) { return surgery.addIsolated(p, f); });
}

Vertex Editor::addVertexAt(Halfedge h, Point p) {
  p = admitted(p);
  const Vertex base = s_.target(h);
  const std::string attempt = concat("Cannot hang a vertex on ", base);
  requireFinite(base, attempt);
  if (p == s_.point(base)) throw Refusal(concat(attempt, ": it is at ", p, " itself."), base);
  const Halfedge corner = cornerFor(s_, base, {p});
  requireClear(s_, s_.face(corner), {{{s_.point(base)}, {p}}, base, {}}, attempt);
  if (s_.face(corner) != s_.face(h))
    throw Refusal(
        concat(attempt, ": ", p, " lies in ", s_.face(corner), ", not in ", s_.face(h), ", the face of ", h, "."));
  return operate(command("addVertexAt", h, p.x, p.y),
                 [&](Surgery surgery) { return s_.target(surgery.hangVertex(corner, p)); });
}

Halfedge Editor::splitFace(Halfedge h, Vertex v) {
  return history.asOneStep([&](Journal&) {
    const Vertex from = s_.target(h);
    const Face wanted = s_.face(h);
    const Face entered = s_.isInfinite(from) || s_.isInfinite(v) ? wanted : faceTowards(from, {s_.point(v)});
    // What is in the way says more than which face it is in.
    const Halfedge added = connect(from, v);
    if (entered != wanted)
      throw Refusal(concat("Cannot join ", from, " to ", v, ": the edge would run through ", entered, ", not through ",
                           wanted, ", the face of ", h, "."));
    return added;
  });
}

Halfedge Editor::connect(Vertex from, Vertex to) {
  const std::string attempt = concat("Cannot join ", from, " to ", to);
  requireFinite(from, attempt);
  requireFinite(to, attempt);
  if (from == to) throw Refusal(attempt + ": an edge needs two different ends.", from);
  for (const Halfedge h : s_.outgoing(from)) {
    if (s_.target(h) == to) throw Refusal(concat(attempt, ": ", h, " joins them already."), {}, edgeOf(h));
  }
  const Stretch segment{{s_.point(from)}, {s_.point(to)}};
  return insert(faceTowards(from, segment.to), {segment, from, to}, attempt, command("connect", from, to));
}

Halfedge Editor::addRay(Vertex from, Point direction) {
  const std::string attempt = concat("Cannot add a ray from ", from);
  requireFinite(from, attempt);
  const Stretch ray = Stretch::ray(s_.point(from), admittedDirection(direction));
  return insert(faceTowards(from, ray.to), {ray, from, {}}, attempt, command("addRay", from, direction.x, direction.y));
}

Halfedge Editor::addLine(Point anchor, Point direction) {
  const Stretch line = Stretch::line(admitted(anchor), admittedDirection(direction));
  const std::string attempt = "Cannot add the line";
  return insert(requireFreePoint(line.to.at, attempt), {line, {}, {}}, attempt,
                command("addLine", anchor.x, anchor.y, direction.x, direction.y));
}

Face Editor::joinFace(Halfedge h) {
  return operate(command("joinFace", h), [&](Surgery surgery) { return surgery.removeEdge(h); });
}

Face Editor::removeVertex(Vertex v) {
  return operate(command("removeVertex", v), [&](Surgery surgery) {
    // The infinite vertex goes with its last edge.
    Face f = s_.enclosingFace(v);
    while (s_.has(v) && s_.halfedge(v)) f = surgery.removeEdge(s_.halfedge(v));
    if (s_.has(v)) surgery.removeIsolated(v);
    return f;
  });
}

Vertex Editor::splitEdge(Halfedge h, std::optional<Point> near) {
  const Stretch edge = s_.stretch(h);
  if (!near) {
    if (edge.isBounded()) return bendEdge(h, (edge.from.at + edge.to.at) * 0.5);
    return bendEdge(h, edge.from.at + edge.from.toward + edge.to.toward);
  }
  const Point p = admitted(*near);
  if (liesOn({p}, edge)) return bendEdge(h, p);
  const Point direction = edge.direction();
  const double fraction = dot(p - edge.from.at, direction) / dot(direction, direction);
  if ((!edge.from.isFar() && fraction <= 0) || (!edge.to.isFar() && fraction >= (edge.isBounded() ? 1 : 0))) {
    throw Refusal(concat("Cannot split edge ", endsOf(s_, edgeOf(h)), ": ", p, " lies beyond its end."));
  }
  return bendEdge(h, edge.from.at + direction * fraction);
}

Vertex Editor::splitEdgeAt(Halfedge h, double fraction) {
  const Stretch edge = s_.stretch(h);
  const std::string attempt = concat("Cannot split edge ", endsOf(s_, edgeOf(h)), " at the fraction ", fraction);
  if (!edge.isBounded()) throw Refusal(attempt + ": it has no length to take a part of. Give a point.");
  if (!(fraction > 0 && fraction < 1)) throw Refusal(attempt + ": that is not between 0 and 1.");
  return bendEdge(h, lerp(edge.from.at, edge.to.at, fraction));
}

Vertex Editor::bendEdge(Halfedge h, Point p) {
  p = admitted(p);
  const Stretch edge = s_.stretch(h);
  const bool staysStraight = liesOn({p}, edge) && edge.from != Place{p} && edge.to != Place{p};
  const std::string attempt = concat("Cannot split edge ", endsOf(s_, edgeOf(h)), " at ", p);
  return operate(command("bendEdge", h, p.x, p.y), [&](Surgery surgery) {
    const Halfedge rest = surgery.splitEdge(h, p);
    if (!staysStraight) requireStillPlane(s_, std::array{h, rest}, attempt);
    return s_.origin(rest);
  });
}

Halfedge Editor::mergeEdges(Vertex v) {
  const std::string attempt = concat("Cannot merge the edges at ", v);
  requireFinite(v, attempt);
  if (degree(s_, v) != 2) throw Refusal(concat(attempt, ": it has degree ", degree(s_, v), ", not 2."), v);
  // The edge with the lower id stays.
  const Halfedge h = Subdivision::twin(std::min(s_.halfedge(v), s_.next(Subdivision::twin(s_.halfedge(v)))));
  const Stretch first = s_.stretch(h);
  const Stretch second = s_.stretch(s_.next(h));
  if (first.from.isFar() && second.to.isFar() && !areOpposite(first.from.toward, second.to.toward)) {
    throw Refusal(attempt + ": its two rays do not make a line.", v);
  }
  return operate(command("mergeEdges", v), [&](Surgery surgery) {
    surgery.absorbNext(h);
    requireStillPlane(s_, std::array{h}, attempt);
    return h;
  });
}

Halfedge Editor::flipEdge(Halfedge h) {
  const std::string attempt = concat("Cannot flip edge ", endsOf(s_, edgeOf(h)));
  const Halfedge twin = Subdivision::twin(h);
  for (const Halfedge half : {h, twin}) {
    if (s_.next(s_.next(s_.next(half))) != half || !isBounded(s_, s_.face(half)) ||
        entryOf(s_, half) != s_.outer(s_.face(half))) {
      throw Refusal(concat(attempt, ": ", s_.face(half), " is not a triangle."));
    }
  }
  const Vertex from = s_.target(s_.next(twin));
  const Vertex to = s_.target(s_.next(h));
  for (const Halfedge half : {h, twin}) {
    const Vertex v = s_.origin(half);
    if (orientation(s_.point(from), s_.point(to), s_.point(v)) != (half == h ? 1 : -1)) {
      throw Refusal(concat(attempt, ": the two triangles do not make a convex corner at ", v, "."), v);
    }
  }
  for (const Halfedge half : {h, twin})
    requireClear(s_, s_.face(half), {{{s_.point(from)}, {s_.point(to)}}, from, to}, attempt, edgeOf(h));
  return operate(command("flipEdge", h), [&](Surgery surgery) {
    surgery.flip(h);
    return h;
  });
}

Vertex Editor::moveVertex(Vertex v, Point p) {
  p = admitted(p);
  const std::string attempt = concat("Cannot move ", v, " to ", p);
  requireFinite(v, attempt);
  const Face around = s_.halfedge(v) || p == s_.point(v) ? s_.enclosingFace(v) : requireFreePoint(p, attempt);
  return operate(command("moveVertex", v, p.x, p.y), [&](Surgery surgery) {
    surgery.enter(Line::setPoint);
    s_.setPoint(v, p);
    if (around != s_.enclosingFace(v)) surgery.moveIsolated(v, around);
    requireStillPlane(s_, collect(s_.outgoing(v)), attempt);
    return v;
  });
}

}  // namespace dcel
