#include "dcel/topology/subdivision.hpp"

#include <algorithm>
#include <utility>

namespace dcel {
namespace {

constexpr Index no = 0;
constexpr Index yes = 1;

template <class Record>
void setExistence(Slots& slots, std::vector<Record>& records, std::size_t recordsPerId, Index id, Index exists) {
  if (exists == yes) {
    slots.occupy(id);
  } else if (slots.has(id)) {  // Not so if memory ran out between logging the addition and making it.
    slots.release(id);
  }
  records.resize(recordsPerId * slots.bound());
}

/// The same for the next id, and faster.
template <class Record>
void append(Slots& slots, std::vector<Record>& records, int recordsPerId) {
  for (int i = 0; i < recordsPerId; ++i) records.emplace_back();
  slots.occupy(slots.bound());
}

template <class IdType>
void exchangeMember(std::vector<IdType>& sorted, IdType leaving, IdType joining) {
  if (leaving) sorted.erase(std::lower_bound(sorted.begin(), sorted.end(), leaving));
  if (joining) sorted.insert(std::lower_bound(sorted.begin(), sorted.end(), joining), joining);
}

void storeLabel(std::vector<LabelId>& ids, Index record, Index label) {
  if (record >= ids.size()) ids.resize(std::size_t{record} + 1);
  ids[record] = LabelId(label);
}

}  // namespace

void Subdivision::reserve(Index vertices, Index edges, Index faces) {
  reserveWithSpare(vertices_, vertices);
  reserveWithSpare(halfedges_, std::size_t{2} * edges);
  reserveWithSpare(faces_, faces);
}

void Subdivision::startWith(Index vertices, Index edges) {
  vertices_.resize(vertices);
  halfedges_.resize(std::size_t{2} * edges);
  vertexSlots_ = Slots(vertices);
  edgeSlots_ = Slots(edges);
}

Vertex Subdivision::addVertex(Point p) {
  const Vertex v(vertexBound());
  perform(Field::vertexExists, v.index, no, yes);
  setPoint(v, p);
  return v;
}

Vertex Subdivision::addInfiniteVertex() {
  const Vertex v(vertexBound());
  perform(Field::vertexExists, v.index, no, yes);
  perform(Field::isInfinite, v.index, no, yes);
  return v;
}

Halfedge Subdivision::addEdge(Vertex from, Vertex to) {
  const Edge e(edgeBound());
  if (journal_ != nullptr) journal_->log(Field::edgeExists, e.index, no, yes);
  append(edgeSlots_, halfedges_, 2);
  setOrigin(firstHalf(e), from);
  setOrigin(twin(firstHalf(e)), to);
  return firstHalf(e);
}

Face Subdivision::addFace() {
  const Face f(faceBound());
  if (journal_ != nullptr) journal_->log(Field::faceExists, f.index, no, yes);
  append(faceSlots_, faces_, 1);
  return f;
}

LabelId Subdivision::addLabel(Label label) {
  labels_.push_back(std::move(label));
  return LabelId(sizeOf(labels_) - 1);
}

void Subdivision::remove(Vertex v) {
  if (isInfinite(v)) perform(Field::isInfinite, v.index, yes, no);
  if (labelId(v)) setLabel(v, {});
  setPoint(v, {});
  setHalfedge(v, {});
  setEnclosingFace(v, {});
  perform(Field::vertexExists, v.index, yes, no);
}

void Subdivision::remove(Edge e) {
  if (carriers_.contains(e.index)) setCarrier(e, {});
  if (labelId(e)) setLabel(e, {});
  for (const Halfedge h : {firstHalf(e), twin(firstHalf(e))}) {
    setOrigin(h, {});
    setNext(h, {});
    setPrev(h, {});
    setFace(h, {});
  }
  perform(Field::edgeExists, e.index, yes, no);
}

void Subdivision::remove(Face f) {
  if (labelId(f)) setLabel(f, {});
  while (!holes(f).empty()) removeHole(f, holes(f).back());
  while (!isolatedVertices(f).empty()) removeIsolated(f, isolatedVertices(f).back());
  setOuter(f, {});
  perform(Field::faceExists, f.index, yes, no);
}

void Subdivision::setCarrier(Edge e, Carrier line) {
  const Carrier before = carriers_[e.index];
  perform(Field::anchor, e.index, before.anchor, line.anchor);
  perform(Field::direction, e.index, before.direction, line.direction);
}

Stretch Subdivision::unboundedStretch(Halfedge h) const {
  const Halfedge first = firstHalf(edgeOf(h));
  const auto [anchor, direction] = carrier(edgeOf(h));
  Stretch forward = Stretch::line(anchor, direction);
  if (!isInfinite(origin(first))) forward = Stretch::ray(point(origin(first)), direction);
  if (!isInfinite(target(first))) forward = Stretch::ray(point(target(first)), Point{} - direction).reversed();
  return h == first ? forward : forward.reversed();
}

void Subdivision::perform(Field field, Index record, Write::Value before, Write::Value after) {
  if (journal_ != nullptr) journal_->log(field, record, before, after);
  replay({field, record, before, after});
}

void Subdivision::replayPoint(Field field, Index record, Point value) {
  if (field == Field::point) {
    vertices_[record].point = value;
    return;
  }
  Carrier& line = carriers_[record];
  (field == Field::anchor ? line.anchor : line.direction) = value;
  if (line.anchor == Point{} && line.direction == Point{}) carriers_.erase(record);
}

void Subdivision::replay(const Write& write) {
  const Index record = write.record;
  if (const Point* p = std::get_if<Point>(&write.after)) return replayPoint(write.field, record, *p);
  const Index before = std::get<Index>(write.before);
  const Index after = std::get<Index>(write.after);
  switch (write.field) {
    case Field::vertexExists: setExistence(vertexSlots_, vertices_, 1, record, after); break;
    case Field::edgeExists: setExistence(edgeSlots_, halfedges_, 2, record, after); break;
    case Field::faceExists: setExistence(faceSlots_, faces_, 1, record, after); break;
    case Field::isInfinite: infinite_ = after == yes ? Vertex(record) : Vertex(); break;
    case Field::halfedge: vertices_[record].halfedge = Halfedge(after); break;
    case Field::enclosingFace: vertices_[record].enclosingFace = Face(after); break;
    case Field::origin: halfedges_[record].origin = Vertex(after); break;
    case Field::next: halfedges_[record].next = Halfedge(after); break;
    case Field::prev: halfedges_[record].prev = Halfedge(after); break;
    case Field::face: halfedges_[record].face = Face(after); break;
    case Field::outer: faces_[record].outer = Halfedge(after); break;
    case Field::hole: exchangeMember(ownInterior(record).holes, Halfedge(before), Halfedge(after)); break;
    case Field::isolated: exchangeMember(ownInterior(record).isolated, Vertex(before), Vertex(after)); break;
    case Field::vertexLabel: storeLabel(vertexLabels_, record, after); break;
    case Field::edgeLabel: storeLabel(edgeLabels_, record, after); break;
    case Field::faceLabel: storeLabel(faceLabels_, record, after); break;
    case Field::point:
    case Field::anchor:
    case Field::direction: break;
  }
}

Subdivision::Interior& Subdivision::ownInterior(Index face) {
  if (faces_[face].interior == 0) {
    faces_[face].interior = sizeOf(interiors_);
    interiors_.emplace_back();
  }
  return interiors_[faces_[face].interior];
}

}  // namespace dcel
