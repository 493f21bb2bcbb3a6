// Finds a place in a graph for an edit that is to be done by hand.
#include "dcel/error.hpp"
#include "dcel/topology/editing/editor.hpp"
#include "dcel/topology/measures.hpp"
#include "model/practice/exercise.hpp"

namespace dcel::model {
namespace {

/// With more, the work would be dull.
constexpr std::size_t mostChangedRecords = 12;

bool isSegment(const Subdivision& s, Halfedge h) { return s.stretch(h).isBounded(); }

/// On the bisector of the corner after `h`.
Point tipInCorner(const Subdivision& s, Halfedge h) {
  const Point in = s.stretch(h).direction();
  const Point out = s.stretch(s.next(h)).direction();
  const Point across = perpendicular(normalized(in)) + perpendicular(normalized(out));
  const double reach = 0.55 * std::max(length(in), isSegment(s, s.next(h)) ? length(out) : 0);
  return s.point(s.target(h)) + normalized(length(across) < 1e-9 ? in : across) * reach;
}

/// The new or the removed half-edge, or none. It may throw a refusal.
Halfedge tryEdit(Task task, Subdivision& s, Halfedge h, Random& random) {
  Editor editor(s);
  if (task == Task::addVertexAt) return Subdivision::twin(s.halfedge(editor.addVertexAt(h, tipInCorner(s, h))));
  if (task == Task::splitEdge) return s.halfedge(editor.splitEdge(h));
  if (task == Task::splitFace) {
    const std::vector<Halfedge> cycle = collect(s.cycle(h));
    const Vertex v = s.origin(cycle[random.below(sizeOf(cycle))]);
    return s.isInfinite(v) ? Halfedge() : editor.splitFace(h, v);
  }
  if (s.face(h) == s.face(Subdivision::twin(h))) return {};
  editor.joinFace(h);
  return h;
}

/// The tables of an exercise have no room for lists that change.
bool keepsLists(const Subdivision& before, const Subdivision& after) {
  const auto sizes = [](const Subdivision& s, Face f) {
    return s.has(f) ? std::pair(s.holes(f).size(), s.isolatedVertices(f).size())
                    : std::pair<std::size_t, std::size_t>();
  };
  for (Index f = 0; f < std::max(before.faceBound(), after.faceBound()); ++f) {
    if (sizes(before, Face(f)) != sizes(after, Face(f))) return false;
  }
  return true;
}

/// Whether the edge of `h` is long enough, and far enough from the rest, to be read with ease.
bool standsClear(const Subdivision& s, Halfedge h) {
  const Point from = s.point(s.origin(h));
  const Point to = s.point(s.target(h));
  const double gap = 0.2 * distance(from, to);
  if (s.edgeCount() <= 12 && distance(from, to) < 0.22 * bounds(s).extent()) return false;
  for (const Halfedge other : s.halfedges()) {
    if (!isSegment(s, other) || s.origin(other) == s.target(h) || s.target(other) == s.target(h)) continue;
    const Point corner = s.point(s.origin(other));
    if (s.origin(other) != s.origin(h) && distanceToSegment(corner, from, to) < gap) return false;
    if (degree(s, s.target(h)) == 1 && distanceToSegment(to, corner, s.point(s.target(other))) < 3 * gap) return false;
  }
  return true;
}

std::string questionFor(const Exercise& exercise) {
  const Notation n(exercise.drawn->subdivision, exercise.convention);
  const Halfedge h = exercise.subject;
  const Halfedge twin = Subdivision::twin(h);
  const std::string both = concat(n.name(h), " and ", n.name(twin));
  const std::string from = n.name(n.s.origin(h));
  const std::string to = n.name(n.s.target(h));
  const Subdivision& smaller = (exercise.task == Task::joinFace ? exercise.truth : exercise.start)->subdivision;
  const Halfedge inOdd = smaller.has(n.s.face(h)) ? twin : h;
  const std::string odd = n.name(n.s.face(inOdd));
  const char* rest = " Update the tables: pick a cell, then click its value.";
  switch (exercise.task) {
    case Task::addVertexAt: return concat("The new vertex ", to, " hangs on ", from, " by ", both, ".", rest);
    case Task::splitEdge: return concat("The new vertex ", from, " splits an edge, and ", both, " are new.", rest);
    case Task::splitFace: return concat(both, " are new, and cut off the new face ", odd, ".", rest);
    default:
      return concat("Take out the edge of ", both, ", so that ", odd, " becomes part of ",
                    n.name(n.s.face(Subdivision::twin(inOdd))), ".", rest);
  }
}

}  // namespace

std::vector<Halfedge> changedHalfedges(const Subdivision& before, const Subdivision& after) {
  std::vector<Halfedge> changed;
  for (Halfedge h(0); h.index < std::max(before.halfedgeBound(), after.halfedgeBound()); ++h.index) {
    const auto fields = [&](const Subdivision& s) { return std::tuple(s.origin(h), s.next(h), s.prev(h), s.face(h)); };
    if (before.has(h) != after.has(h) || (before.has(h) && fields(before) != fields(after))) changed.push_back(h);
  }
  return changed;
}

bool chooseEdit(Exercise& exercise, Random& random) {
  const Subdivision& before = exercise.start->subdivision;
  const std::vector<Halfedge> halfedges = collect(before.halfedges());
  constexpr int tries = 400;
  for (int attempt = 0; attempt < tries; ++attempt) {
    Halfedge h = halfedges[random.below(sizeOf(halfedges))];
    if (!isSegment(before, h)) continue;
    Loaded after{before, {}, exercise.start->yPointsDown, exercise.start->sites};
    try {
      h = tryEdit(exercise.task, after.subdivision, h, random);
    } catch (const Error&) {
      continue;
    }
    const bool addsEdge = exercise.task == Task::addVertexAt || exercise.task == Task::splitFace;
    if (!h || !keepsLists(before, after.subdivision) ||
        changedHalfedges(before, after.subdivision).size() > mostChangedRecords ||
        (addsEdge && attempt < tries / 2 && !standsClear(after.subdivision, h)))
      continue;
    exercise.subject = h;
    exercise.truth = std::make_shared<const Loaded>(std::move(after));
    if (exercise.task != Task::joinFace) exercise.drawn = exercise.truth;
    exercise.question = questionFor(exercise);
    return true;
  }
  return false;
}

}  // namespace dcel::model
