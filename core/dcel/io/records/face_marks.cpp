// The cells that name faces, and the table of faces.
#include <set>

#include "dcel/io/records/marker.hpp"
#include "dcel/sort.hpp"
#include "dcel/topology/location.hpp"

namespace dcel {
namespace {

constexpr TableKind faceTable = TableKind::faces;

class FaceMarker {
 public:
  explicit FaceMarker(Marker& marker) : m_(marker) {
    for (const Face f : s_.faces()) {
      for (const Halfedge hole : s_.holes(f)) {
        for (const Halfedge h : s_.cycle(hole)) holeOf_[m_.stored(h).index] = hole;
      }
    }
    matchNames();
  }

  void run() {
    if (hasColumn_) markHalfedges();
    for (Index row = 0; row < table_.rows.size(); ++row) markRow(row);
    for (const Face f : s_.faces()) {
      if (table_.rows.empty() || f == outside_ || m_.nameOfFace[f.index] < table_.rows.size()) continue;
      m_.mark(faceTable, noIndex, Role::id, "missing-face",
              concat("The face on the ", m_.side(), " of ", m_.name(m_.stored(s_.outer(f))),
                     " needs a row among the faces."))
          .right = refTo(f);
    }
    const RecordTable& vertices = claims_.tables[TableKind::vertices];
    for (Index row = 0; row < vertices.rows.size() && vertices.has(Role::face); ++row) markIsolatedVertex(row);
  }

 private:
  Face faceOf(Halfedge h) const { return s_.face(m_.stored(h)); }
  /// A null pointer counts as one more name, which only the outer face can have.
  Index nameIn(Index pointer) const { return pointer == noIndex ? nullName_ : pointer; }
  Halfedge halfedgeNamed(std::string_view cell) const { return m_.halfedgeIn(claims_.halfedges.find(cell)); }

  std::string entry(Face f) const {
    const Index name = m_.nameOfFace[f.index];
    return name == nullName_ ? "null" : (name == noIndex ? "" : claims_.faces.names[name]);
  }
  std::string name(Face f) const {
    if (m_.nameOfFace[f.index] < nullName_) return shortened(entry(f), 40);
    return f == outside_ ? "the outer face" : "a face that has no name yet";
  }

  /// Each name goes to the face that it is used for most. Holes count for little, since they are often misplaced.
  void matchNames() {
    std::map<std::pair<Index, Face>, double> votes;
    const auto vote = [&](Index name, Halfedge h, double weight) {
      if (!h) return;
      votes[{name, faceOf(h)}] += holeOf_[h.index] && faceOf(h) != outside_ ? weight / 1e3 : weight;
      votes[{name, faceOf(Subdivision::twin(h))}] += weight / 1e6;
    };
    for (Index row = 0; row < claims_.rowCount() && hasColumn_; ++row)
      vote(nameIn(claims_.halves[row].face), m_.halfedgeIn(row), 1);
    for (Index row = 0; row < table_.rows.size(); ++row) {
      const std::string_view cell = table_.cell(row, boundaryRole_);
      vote(row, halfedgeNamed(cell), 1.5);
      for (const Index hole : claims_.halfedges.findAll(table_.cell(row, Role::holes)))
        vote(row, m_.halfedgeIn(hole), 0.5);
      if (outside_ && claims_.halfedges.find(cell) == noIndex)
        votes[{row, outside_}] += table_.has(boundaryRole_) ? 1e9 : 1e-9;
    }
    std::vector<std::pair<std::pair<Index, Face>, double>> ranked(votes.begin(), votes.end());
    sortBy(ranked, [](const auto& a, const auto& b) { return a.second > b.second; });
    m_.nameOfFace.assign(s_.faceBound(), noIndex);
    for (const auto& [match, weight] : ranked) {
      const auto [name, f] = match;
      if (faceNamed_[name] || m_.nameOfFace[f.index] != noIndex || (name == nullName_ && f != outside_)) continue;
      faceNamed_[name] = f;
      m_.nameOfFace[f.index] = name;
    }
  }

  Mistake mistakeIn(Halfedge h, Index given, const std::vector<Index>& wrongIn) const {
    const Face f = faceOf(h);
    if (holeOf_[h.index] && !faceNamed_[given] && given != nullName_) return Mistake::holeAsFace;
    if (wrongIn[f.index] == 1 && faceNamed_[given] && neighbours_.contains({f, faceNamed_[given]}))
      return Mistake::staleFace;
    return wrongIn[f.index] > 2 && faceNamed_[given] == faceOf(Subdivision::twin(h)) ? Mistake::turnsWrongWay
                                                                                     : Mistake::none;
  }

  void markHalfedges() {
    std::vector<Index> wrongRows;
    std::vector<Index> wrongIn(s_.faceBound());
    for (Index row = 0; row < claims_.rowCount(); ++row) {
      const Halfedge h = m_.halfedgeIn(row);
      if (!h || faceNamed_[nameIn(claims_.halves[row].face)] == faceOf(h)) continue;
      wrongRows.push_back(row);
      ++wrongIn[faceOf(h).index];
    }
    for (const Halfedge h : s_.halfedges()) {
      if (wrongIn[s_.face(h).index] == 1) neighbours_.emplace(s_.face(h), s_.face(Subdivision::twin(h)));
    }
    for (const Index row : wrongRows) {
      const Halfedge h = m_.halfedgeIn(row);
      const Index given = nameIn(claims_.halves[row].face);
      WrongCell& cell = m_.mark(
          TableKind::halfedges, row, Role::face, "face",
          concat("On the ", m_.side(), " of ", m_.name(h), ", which runs ", m_.course(h), ", lies ", name(faceOf(h)),
                 holeOf_[h.index] && faceOf(h) != outside_ ? ": a hole is a boundary of the face round it." : "."),
          entry(faceOf(h)));
      cell.given = refTo(faceNamed_[given]);
      cell.right = refTo(faceOf(h));
      cell.mistake = mistakeIn(h, given, wrongIn);
    }
  }

  void markRow(Index row) {
    const Face f = faceNamed_[row];
    if (!f) {
      const Halfedge h = halfedgeNamed(table_.cell(row, boundaryRole_));
      const bool isHole = h && holeOf_[h.index];
      WrongCell& cell = m_.mark(
          faceTable, row, Role::id, "extra-face",
          concat("The drawing has no face left for ", shortened(claims_.faces.names[row], 40),
                 h ? concat(": ", m_.name(h), isHole ? " is on a hole of " : " belongs to ", name(faceOf(h))) : "",
                 ". Remove this row."));
      cell.given = refTo(h);
      cell.mistake = isHole ? Mistake::holeAsFace : Mistake::none;
      return;
    }
    if (table_.has(boundaryRole_)) markBoundary(row, f);
    if (table_.has(Role::holes)) markHoles(row, f);
    if (table_.has(Role::isolated)) markIsolated(row, f);
  }

  void markBoundary(Index row, Face f) {
    const Index pointer = claims_.halfedges.find(table_.cell(row, boundaryRole_));
    const Halfedge given = m_.halfedgeIn(pointer);
    // Tables without holes have nowhere else to keep the outer face's half-edge.
    const bool takesHole = f == outside_ && (boundaryRole_ == Role::edge || !table_.has(Role::holes));
    if (given ? faceOf(given) == f && (takesHole || !holeOf_[given.index]) : pointer == noIndex && f == outside_)
      return;
    const bool isTwinRight = given && faceOf(Subdivision::twin(given)) == f && !holeOf_[Subdivision::twin(given).index];
    const Halfedge right =
        f == outside_ ? Halfedge() : (isTwinRight ? Subdivision::twin(given) : m_.stored(s_.outer(f)));
    const std::string why =
        given ? concat(", but ", m_.name(given), holeOf_[given.index] ? " is on a hole of " : " belongs to ",
                       name(faceOf(given)))
              : "";
    WrongCell& cell = m_.mark(faceTable, row, boundaryRole_, "outer",
                              m_.deadEnd(faceTable, row, boundaryRole_, pointer, "half-edge") +
                                  (right ? concat(name(f), " must name a half-edge of its outer boundary", why, ".")
                                         : concat(name(f), " is unbounded, so it has no outer boundary.")),
                              right ? m_.entry(right) : "null");
    cell.given = refTo(given);
    cell.right = refTo(right);
  }

  void markHoles(Index row, Face f) {
    std::map<Halfedge, Halfedge> listed;  // By hole.
    Halfedge stray;
    const std::vector<Index> pointers = claims_.halfedges.findAll(table_.cell(row, Role::holes));
    for (const Index pointer : pointers) {
      const Halfedge h = m_.halfedgeIn(pointer);
      if (!(h && faceOf(h) == f && holeOf_[h.index] && listed.emplace(holeOf_[h.index], h).second)) stray = h;
    }
    if (listed.size() == pointers.size() && listed.size() == s_.holes(f).size()) return;
    std::string expected;
    Halfedge missing;
    for (const Halfedge hole : s_.holes(f)) {
      const auto [kept, isNew] = listed.emplace(hole, m_.stored(hole));
      if (isNew) missing = kept->second;
      expected += concat(expected.empty() ? "" : " ", m_.entry(kept->second));
    }
    std::string why = missing ? concat(" None of the cycle through ", m_.name(missing), " is listed.") : "";
    if (stray)
      why = concat(" ", m_.name(stray),
                   faceOf(stray) != f
                       ? " belongs to " + name(faceOf(stray))
                       : (holeOf_[stray.index] ? " is a second one of its hole" : " is on the outer boundary"),
                   ".");
    WrongCell& cell = m_.mark(faceTable, row, Role::holes, "holes",
                              concat(name(f), " has ",
                                     s_.holes(f).empty() ? "no hole."
                                                         : counted(s_.holes(f).size(), "hole", "holes") +
                                                               ", and must name one half-edge of each.",
                                     why),
                              s_.holes(f).empty() ? "null" : expected);
    cell.given = refTo(stray);
    cell.right = refTo(missing);
    if (missing && !stray && !faceNamed_[faceNameOf(missing)] && faceNameOf(missing) != nullName_)
      cell.mistake = Mistake::holeAsFace;
  }

  Index faceNameOf(Halfedge h) const {
    const Index row = m_.recovery.rowOfHalfedge[h.index];
    return row == noIndex ? nullName_ : nameIn(claims_.halves[row].face);
  }

  void markIsolated(Index row, Face f) {
    std::vector<Index> given = claims_.vertices.findAll(table_.cell(row, Role::isolated));
    sortBy(given, std::less<>());
    std::vector<Index> right;
    std::string expected;
    for (const Vertex v : s_.isolatedVertices(f)) {
      right.push_back(m_.recovery.rowOfVertex[v.index]);
      expected += concat(expected.empty() ? "" : " ", claims_.vertices.names[right.back()]);
    }
    if (given != right)
      m_.mark(faceTable, row, Role::isolated, "isolated",
              concat(name(f), " holds ", counted(right.size(), "vertex", "vertices"), " without an edge."),
              right.empty() ? "null" : expected);
  }

  void markIsolatedVertex(Index row) {
    const Vertex v = m_.recovery.vertexOf[row];
    const Index given = nameIn(claims_.faces.find(claims_.tables[TableKind::vertices].cell(row, Role::face)));
    if (!v || s_.halfedge(v) || (given <= nullName_ && faceNamed_[given] == s_.enclosingFace(v))) return;
    if (m_.nameOfFace[s_.enclosingFace(v).index] == noIndex &&
        (given == Roster::unknown || s_.enclosingFace(v) == outside_))
      return;
    m_.mark(TableKind::vertices, row, Role::face, "isolated",
            concat(m_.name(v), " has no edge, and lies in ", name(s_.enclosingFace(v)), "."),
            entry(s_.enclosingFace(v)))
        .right = refTo(s_.enclosingFace(v));
  }

  Marker& m_;
  const Claims& claims_ = m_.claims;
  const Subdivision& s_ = m_.s;
  const RecordTable& table_ = claims_.tables[faceTable];
  bool hasColumn_ = claims_.tables[TableKind::halfedges].has(Role::face);
  Role boundaryRole_ = table_.has(Role::outer) ? Role::outer : Role::edge;
  Index nullName_ = sizeOf(claims_.faces.names);
  Face outside_ = outerFaceOf(s_);
  std::vector<Halfedge> holeOf_ = std::vector<Halfedge>(s_.halfedgeBound());  // As its face lists it.
  std::vector<Face> faceNamed_ = std::vector<Face>(nullName_ + 1);
  std::set<std::pair<Face, Face>> neighbours_;
};

}  // namespace

void Marker::markFaces() { FaceMarker(*this).run(); }

}  // namespace dcel
