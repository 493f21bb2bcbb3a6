#pragma once

#include <map>
#include <span>
#include <vector>

#include "dcel/geometry/place.hpp"
#include "dcel/topology/ids.hpp"
#include "dcel/topology/journal.hpp"
#include "dcel/topology/label.hpp"
#include "dcel/topology/ranges.hpp"
#include "dcel/topology/slots.hpp"

namespace dcel {

/// The line that an unbounded edge lies on, directed like the edge's first half. A ray has no use for the anchor.
struct Carrier {
  Point anchor;
  Point direction;
};

/// A doubly connected edge list. A half-edge has its face on its left.
///
/// Every id passed in must exist (see `has`). Reading a field is O(1). The setters write one field each and keep no
/// invariant: builders and operations combine them into valid structures, and `check` tells whether they did.
class Subdivision {
 public:
  bool has(Vertex v) const { return vertexSlots_.has(v.index); }
  bool has(Edge e) const { return edgeSlots_.has(e.index); }
  bool has(Halfedge h) const { return has(edgeOf(h)); }
  bool has(Face f) const { return faceSlots_.has(f.index); }

  Index vertexCount() const { return vertexSlots_.count(); }
  Index edgeCount() const { return edgeSlots_.count(); }
  Index faceCount() const { return faceSlots_.count(); }

  // Sizes for arrays indexed by id.
  Index vertexBound() const { return vertexSlots_.bound(); }
  Index edgeBound() const { return edgeSlots_.bound(); }
  Index halfedgeBound() const { return 2 * edgeBound(); }
  Index faceBound() const { return faceSlots_.bound(); }

  // Vertex records

  /// Where all unbounded edges end. None in a bounded graph.
  Vertex infiniteVertex() const { return infinite_; }
  bool isInfinite(Vertex v) const { return v == infinite_; }
  /// Precondition: `v` is finite.
  Point point(Vertex v) const { return vertices_[v.index].point; }
  /// One half-edge that leaves `v`. None for an isolated vertex.
  Halfedge halfedge(Vertex v) const { return vertices_[v.index].halfedge; }
  /// The face that an isolated vertex lies in. None for any other.
  Face enclosingFace(Vertex v) const { return vertices_[v.index].enclosingFace; }

  // Half-edge records

  static Halfedge twin(Halfedge h) { return Halfedge(h.index ^ 1U); }
  Vertex origin(Halfedge h) const { return halfedges_[h.index].origin; }
  Vertex target(Halfedge h) const { return origin(twin(h)); }
  Halfedge next(Halfedge h) const { return halfedges_[h.index].next; }
  Halfedge prev(Halfedge h) const { return halfedges_[h.index].prev; }
  Face face(Halfedge h) const { return halfedges_[h.index].face; }
  /// Precondition: `e` ends at the infinite vertex. O(log unbounded edges).
  Carrier carrier(Edge e) const { return carriers_.at(e.index); }
  bool hasCarrier(Edge e) const { return carriers_.contains(e.index); }

  /// The points of `h`, from its origin to its target.
  Stretch stretch(Halfedge h) const {
    if (isInfinite(origin(h)) || isInfinite(target(h))) return unboundedStretch(h);
    return {{point(origin(h))}, {point(target(h))}};
  }

  // Face records

  /// One half-edge of the outer boundary. None for the outer face of a bounded graph.
  Halfedge outer(Face f) const { return faces_[f.index].outer; }
  /// One half-edge of each hole, in increasing order.
  std::span<const Halfedge> holes(Face f) const { return interiors_[faces_[f.index].interior].holes; }
  /// In increasing order.
  std::span<const Vertex> isolatedVertices(Face f) const { return interiors_[faces_[f.index].interior].isolated; }

  // Names and attributes

  LabelId labelId(Vertex v) const { return lookUp(vertexLabels_, v.index); }
  LabelId labelId(Edge e) const { return lookUp(edgeLabels_, e.index); }
  LabelId labelId(Face f) const { return lookUp(faceLabels_, f.index); }
  std::span<const Label> labels() const { return labels_; }
  /// Empty for a record that has none.
  template <class IdType>
  const Label& label(IdType id) const {
    return labelId(id) ? labels_[labelId(id).index] : noLabel_;
  }

  // Ranges

 private:
  template <class IdType>
  static auto idsIn(const Slots& slots) {
    return Orbit(IdType(slots.firstFrom(0)), [&slots](IdType id) { return IdType(slots.firstFrom(id.index + 1)); });
  }

 public:
  auto vertices() const { return idsIn<Vertex>(vertexSlots_); }
  auto edges() const { return idsIn<Edge>(edgeSlots_); }
  auto faces() const { return idsIn<Face>(faceSlots_); }
  auto halfedges() const {
    const auto firstFrom = [this](Index edge) {
      const Edge found(edgeSlots_.firstFrom(edge));
      return found ? firstHalf(found) : Halfedge();
    };
    return Orbit(firstFrom(0),
                 [firstFrom](Halfedge h) { return h.index % 2 == 0 ? twin(h) : firstFrom(edgeOf(h).index + 1); });
  }

  /// `start` and what follows it by `next`.
  auto cycle(Halfedge start) const {
    return Orbit(start, [this](Halfedge h) { return next(h); });
  }
  /// The outer boundary, counter-clockwise.
  auto boundary(Face f) const { return cycle(outer(f)); }
  /// The half-edges that leave `v`, clockwise.
  auto outgoing(Vertex v) const {
    return Orbit(halfedge(v), [this](Halfedge h) { return next(twin(h)); });
  }

  /// Calls `visit(h)` for the outer boundary of `f` and then for its holes.
  template <class Visit>
  void forEachHalfedgeOf(Face f, Visit visit) const {
    for (const Halfedge h : boundary(f)) visit(h);
    for (const Halfedge hole : holes(f)) {
      for (const Halfedge h : cycle(hole)) visit(h);
    }
  }

  // Writing

  /// Logs every later write to `journal`, which must outlive that. Null stops logging.
  void logTo(Journal* journal) { journal_ = journal; }
  /// Makes a logged write, or its inverse, again. Never logged itself.
  void replay(const Write& write);

  void reserve(Index vertices, Index edges, Index faces);

  // A new record has all its pointers at none.
  /// Adds so many at once. Precondition: there are no records and no journal yet.
  void startWith(Index vertices, Index edges);
  Vertex addVertex(Point p);
  /// Precondition: there is none yet.
  Vertex addInfiniteVertex();
  /// Returns the half that runs from `from` to `to`.
  Halfedge addEdge(Vertex from, Vertex to);
  Face addFace();
  LabelId addLabel(Label label);

  // These clear the record's own fields first, so that the journal can bring it back.
  void remove(Vertex v);
  void remove(Edge e);
  void remove(Face f);

  void setPoint(Vertex v, Point p) { assign(Field::point, v.index, vertices_[v.index].point, p); }
  void setHalfedge(Vertex v, Halfedge h) { assign(Field::halfedge, v.index, vertices_[v.index].halfedge, h); }
  void setEnclosingFace(Vertex v, Face f) {
    assign(Field::enclosingFace, v.index, vertices_[v.index].enclosingFace, f);
  }
  void setOrigin(Halfedge h, Vertex v) { assign(Field::origin, h.index, halfedges_[h.index].origin, v); }
  void setNext(Halfedge h, Halfedge to) { assign(Field::next, h.index, halfedges_[h.index].next, to); }
  void setPrev(Halfedge h, Halfedge to) { assign(Field::prev, h.index, halfedges_[h.index].prev, to); }
  void setFace(Halfedge h, Face f) { assign(Field::face, h.index, halfedges_[h.index].face, f); }
  void setCarrier(Edge e, Carrier line);
  void setOuter(Face f, Halfedge h) { assign(Field::outer, f.index, faces_[f.index].outer, h); }

  // O(1) when adding in increasing order, otherwise linear in the size of the set.
  void addHole(Face f, Halfedge h) { perform(Field::hole, f.index, noIndex, h.index); }
  void removeHole(Face f, Halfedge h) { perform(Field::hole, f.index, h.index, noIndex); }
  void addIsolated(Face f, Vertex v) { perform(Field::isolated, f.index, noIndex, v.index); }
  void removeIsolated(Face f, Vertex v) { perform(Field::isolated, f.index, v.index, noIndex); }

  void setLabel(Vertex v, LabelId id) { perform(Field::vertexLabel, v.index, labelId(v).index, id.index); }
  void setLabel(Edge e, LabelId id) { perform(Field::edgeLabel, e.index, labelId(e).index, id.index); }
  void setLabel(Face f, LabelId id) { perform(Field::faceLabel, f.index, labelId(f).index, id.index); }

  /// Shows `archive` every field, to copy out or to fill in.
  template <class Archive>
  void transfer(Archive& archive) {
    archive(vertices_, halfedges_, faces_, interiors_, vertexSlots_, edgeSlots_, faceSlots_, infinite_, carriers_,
            labels_, vertexLabels_, edgeLabels_, faceLabels_);
  }

 private:
  struct VertexRecord {
    Point point;
    Halfedge halfedge;
    Face enclosingFace;
  };
  struct HalfedgeRecord {
    Vertex origin;
    Halfedge next;
    Halfedge prev;
    Face face;
  };
  struct FaceRecord {
    Halfedge outer;
    Index interior = 0;  // Most faces share the empty one.
  };
  struct Interior {
    std::vector<Halfedge> holes;
    std::vector<Vertex> isolated;

    template <class Archive>
    void transfer(Archive& archive) {
      archive(holes, isolated);
    }
  };

  static LabelId lookUp(const std::vector<LabelId>& ids, Index record) {
    return record < ids.size() ? ids[record] : LabelId();
  }

  static Point valueOf(Point p) { return p; }
  template <char Letter>
  static Index valueOf(Id<Letter> id) {
    return id.index;
  }

  template <class Value>
  void assign(Field field, Index record, Value& slot, Value value) {
    if (journal_ != nullptr) journal_->log(field, record, valueOf(slot), valueOf(value));
    slot = value;
  }

  Stretch unboundedStretch(Halfedge h) const;
  void perform(Field field, Index record, Write::Value before, Write::Value after);
  void replayPoint(Field field, Index record, Point value);
  Interior& ownInterior(Index face);

  std::vector<VertexRecord> vertices_;
  std::vector<HalfedgeRecord> halfedges_;
  std::vector<FaceRecord> faces_;
  std::vector<Interior> interiors_{1};
  Slots vertexSlots_;
  Slots edgeSlots_;
  Slots faceSlots_;

  Vertex infinite_;
  std::map<Index, Carrier> carriers_;

  Label noLabel_;
  std::vector<Label> labels_;
  std::vector<LabelId> vertexLabels_;  // These grow only as far as the last labelled record.
  std::vector<LabelId> edgeLabels_;
  std::vector<LabelId> faceLabels_;

  Journal* journal_ = nullptr;
};

}  // namespace dcel
