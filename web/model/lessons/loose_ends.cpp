#include "model/lessons/loose_ends.hpp"

#include <set>

#include "dcel/topology/embedding.hpp"
#include "dcel/topology/location.hpp"

namespace dcel::model {
namespace {

class Inspector {
 public:
  explicit Inspector(const Notation& n) : n_(n), s_(n.s) {}

  std::vector<LooseEnd> run(const Region& records) && {
    std::vector<Halfedge> halfedges;
    for (const Edge e : records.edges) {
      if (s_.has(e)) halfedges.insert(halfedges.end(), {firstHalf(e), Subdivision::twin(firstHalf(e))});
    }
    for (const Halfedge h : halfedges) inspect(h);
    for (const Vertex v : records.vertices) inspect(v);
    for (const Face f : records.faces) inspect(f);
    // Cycles close, and have a shape, only once the pointers agree.
    if (!hasBrokenLink_) inspectCycles(halfedges);
    if (found_.empty()) inspectIslands(records);
    return std::move(found_);
  }

 private:
  /// Adds "next(h3) is h4" and the rest of the sentence.
  template <class... Parts>
  void report(Record owner, Pointer field, const Parts&... rest) {
    const Record to = n_.follow(owner, field);
    found_.push_back(
        {owner, field,
         concat(n_.name(field), "(", n_.name(owner), ") is ", to ? n_.name(to) : "not set", rest..., ".")});
    hasBrokenLink_ = hasBrokenLink_ || (owner.halfedge() && field != Pointer::face);
  }

  void inspectLink(Halfedge h, Pointer onward, Pointer back) {
    const Record other = n_.follow(h, onward);
    if (!exists(s_, other)) return report(h, onward);
    if (n_.follow(other, back) != h)
      return report(h, onward, ", whose ", n_.name(back), " is ", n_.name(n_.follow(other, back)));
    const Vertex start = s_.origin(other.halfedge());
    if (onward != Pointer::next) return;
    if (start != s_.target(h))
      return report(h, onward, ", which starts at ", n_.name(start), ", not ", n_.name(s_.target(h)));
    const Face following = n_.face(other.halfedge());
    if (n_.face(h) && n_.face(h) != following)
      report(h, Pointer::face, ", but its ", n_.name(onward), " has ", n_.name(following));
  }

  void inspect(Halfedge h) {
    for (const Pointer field : {n_.end(), Pointer::face}) {
      if (!exists(s_, n_.follow(h, field))) report(h, field);
    }
    inspectLink(h, Pointer::next, Pointer::prev);
    inspectLink(h, Pointer::prev, Pointer::next);
    if (s_.origin(h)) used_.insert(s_.origin(h));
  }

  void inspect(Vertex v) {
    if (!s_.has(v)) return;
    const Halfedge h = s_.halfedge(v);
    const Face f = s_.enclosingFace(v);
    if (h && (!s_.has(h) || s_.origin(h) != v))
      report(v, Pointer::halfedge, ", which does not ", n_.convention.storesTarget ? "end" : "start", " there");
    if (!h && (used_.contains(v) || s_.isInfinite(v))) return report(v, Pointer::halfedge);
    if (h && f) return report(v, Pointer::face, ", but the vertex is not isolated");
    if (!h && !s_.has(f)) return report(v, Pointer::face, ", and it has no edge either");
    if (f && !std::binary_search(s_.isolatedVertices(f).begin(), s_.isolatedVertices(f).end(), v))
      report(v, Pointer::face, ", which does not list it");
  }

  void inspect(Face f) {
    if (!s_.has(f)) return;
    const auto isOwn = [&](Halfedge h) { return s_.has(h) && s_.face(h) == f; };
    if (s_.outer(f) && !isOwn(s_.outer(f))) report(f, Pointer::outer, ", which does not border it");
    if (!s_.outer(f) && (s_.infiniteVertex() || hasOtherOuterFace(f))) report(f, Pointer::outer);
    for (const Halfedge h : s_.holes(f)) {
      if (!isOwn(h))
        found_.push_back(
            {f, Pointer::hole, concat(n_.name(f), " lists ", n_.name(n_.stored(h)), ", which does not border it.")});
    }
    for (const Vertex v : s_.isolatedVertices(f)) {
      if (!s_.has(v) || s_.enclosingFace(v) != f)
        found_.push_back(
            {f, Pointer::isolated, concat(n_.name(f), " lists ", n_.name(v), ", which does not name it.")});
    }
  }

  /// Only a face that is being made can rival the outer one, and that has no hole.
  bool hasOtherOuterFace(Face f) const { return s_.faceCount() > 1 && s_.holes(f).empty(); }

  void inspectCycles(const std::vector<Halfedge>& halfedges) {
    std::set<Halfedge> seen;
    for (const Halfedge start : halfedges) {
      const Face f = s_.face(start);
      if (seen.contains(start) || !s_.has(f)) continue;
      std::size_t entries = 0;
      for (const Halfedge h : s_.cycle(start)) {
        if (!seen.insert(h).second) break;
        if (!s_.has(s_.face(h))) continue;
        const std::span<const Halfedge> holes = s_.holes(s_.face(h));
        entries +=
            (s_.outer(s_.face(h)) == h ? 1U : 0U) + (std::binary_search(holes.begin(), holes.end(), h) ? 1U : 0U);
      }
      if (entries == 1) continue;
      found_.push_back({n_.stored(start), Pointer::face,
                        concat("The cycle of ", n_.name(n_.stored(start)),
                               entries == 0 ? " is listed by no face." : " is listed twice.")});
    }
  }

  bool liesIn(Vertex v, Face f, Halfedge ownHole) const {
    const auto isBeyond = [&](Halfedge start) {
      const auto cycle = s_.cycle(start);
      const auto passesVertex = [&](Halfedge h) { return s_.origin(h) == v; };
      return start != ownHole && std::none_of(cycle.begin(), cycle.end(), passesVertex) &&
             !isOnFaceSide(s_, start, s_.point(v));
    };
    return !(s_.outer(f) && isBeyond(s_.outer(f))) && std::none_of(s_.holes(f).begin(), s_.holes(f).end(), isBeyond);
  }

  void inspectIslands(const Region& records) {
    for (const Vertex v : records.vertices) {
      if (s_.has(v) && !s_.halfedge(v) && !liesIn(v, s_.enclosingFace(v), {}))
        report(v, Pointer::face, ", but it does not lie in there");
    }
    for (const Face f : records.faces) {
      if (!s_.has(f)) continue;
      for (const Halfedge hole : s_.holes(f)) {
        const bool isWatched = std::binary_search(records.edges.begin(), records.edges.end(), edgeOf(hole));
        if (isWatched && !s_.isInfinite(s_.origin(hole)) && !liesIn(s_.origin(hole), f, hole))
          report(n_.stored(hole), Pointer::face, ", but this hole does not lie in there");
      }
    }
  }

  const Notation& n_;
  const Subdivision& s_;
  std::set<Vertex> used_;
  bool hasBrokenLink_ = false;
  std::vector<LooseEnd> found_;
};

}  // namespace

std::vector<LooseEnd> looseEnds(const Notation& n, const Region& records) { return Inspector(n).run(records); }

}  // namespace dcel::model
