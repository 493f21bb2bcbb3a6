#include "model/record.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "dcel/topology/measures.hpp"

namespace dcel::model {
namespace {

using Kind = Record::Kind;

constexpr std::string_view letters = "?vhf";

}  // namespace

std::string toText(Record record) {
  return record ? letters[static_cast<std::size_t>(record.kind)] + std::to_string(record.id) : "none";
}

std::string_view toText(Kind kind) {
  constexpr std::array<std::string_view, 4> names{"nothing", "vertex", "half-edge", "face"};
  return names[static_cast<std::size_t>(kind)];
}

Record parseRecord(std::string_view text) {
  const std::size_t kind = text.empty() ? std::string_view::npos : letters.find(text[0], 1);
  if (kind == std::string_view::npos) return {};
  Index id = noIndex;
  const char* end = text.data() + text.size();
  return std::from_chars(text.data() + 1, end, id).ptr == end ? Record(static_cast<Kind>(kind), id) : Record();
}

bool exists(const Subdivision& s, Record record) {
  return s.has(record.vertex()) || s.has(record.halfedge()) || s.has(record.face());
}

const Label& labelOf(const Subdivision& s, Record record) {
  if (record.vertex()) return s.label(record.vertex());
  return record.face() ? s.label(record.face()) : s.label(edgeOf(record.halfedge()));
}

std::string_view nameOf(const Subdivision& s, Record record) {
  if (record.vertex() && s.isInfinite(record.vertex())) return "∞";
  return labelOf(s, record).name;
}

std::string shownAs(const Subdivision& s, Record record) {
  return concat(record, record.vertex() && s.isInfinite(record.vertex()) ? " ∞" : "");
}

std::string_view toText(Pointer pointer) {
  constexpr std::array<std::string_view, 9> names{"",       "next", "prev",     "twin", "origin",
                                                  "target", "face", "halfedge", "outer"};
  return names[static_cast<std::size_t>(pointer)];
}

std::span<const Pointer> pointersOf(Kind kind) {
  static constexpr std::array ofVertex{Pointer::halfedge, Pointer::face};
  static constexpr std::array ofHalfedge{Pointer::origin, Pointer::target, Pointer::face,
                                         Pointer::prev,   Pointer::twin,   Pointer::next};
  static constexpr std::array ofFace{Pointer::outer};
  switch (kind) {
    case Kind::vertex: return ofVertex;
    case Kind::halfedge: return ofHalfedge;
    case Kind::face: return ofFace;
    case Kind::none: break;
  }
  return {};
}

Record follow(const Subdivision& s, Record from, Pointer pointer) {
  const std::span<const Pointer> own = pointersOf(from.kind);
  if (std::find(own.begin(), own.end(), pointer) == own.end()) return {};
  const Halfedge h = from.halfedge();
  switch (pointer) {
    case Pointer::next: return s.next(h);
    case Pointer::prev: return s.prev(h);
    case Pointer::twin: return Subdivision::twin(h);
    case Pointer::origin: return s.origin(h);
    case Pointer::target: return s.target(h);
    case Pointer::face: return h ? s.face(h) : s.enclosingFace(from.vertex());
    case Pointer::halfedge: return s.halfedge(from.vertex());
    case Pointer::outer: return s.outer(from.face());
    case Pointer::none: break;
  }
  return {};
}

std::string describe(const Subdivision& s, Record record) {
  if (!record) return {};
  const std::string& name = labelOf(s, record).name;
  const std::string title = name.empty() ? toText(record) : concat(record, " (", name, ")");
  if (const Halfedge h = record.halfedge()) {
    return concat(title, ", from ", s.origin(h), " to ", s.target(h), ", face ", s.face(h));
  }
  if (const Vertex v = record.vertex())
    return concat(title, ", at ", s.isInfinite(v) ? "infinity" : toText(s.point(v)), ", degree ", degree(s, v));
  const Face f = record.face();
  return concat(title, isBounded(s, f) ? ", " : ", unbounded, ", counted(s.holes(f).size(), "hole", "holes"));
}

}  // namespace dcel::model
