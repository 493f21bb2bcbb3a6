#include "model/notation/notation.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>

#include "dcel/topology/measures.hpp"

namespace dcel::model {
namespace {

using Kind = Record::Kind;

/// In UTF-8, "₀" to "₉" are these two bytes and then 0x80 to 0x89.
constexpr std::string_view subscriptLead = "\xE2\x82";

Halfedge twin(Halfedge h) { return Subdivision::twin(h); }

/// Rays from one vertex have the same ends, and so have lines. Where there are too many to count, says many.
std::size_t earlierNamesakes(const Subdivision& s, Halfedge h) {
  constexpr std::size_t many = 64;
  if (!s.isInfinite(s.origin(h)) && !s.isInfinite(s.target(h))) return 0;
  const Halfedge start = s.isInfinite(s.target(h)) ? h : twin(h);
  std::size_t earlier = 0;
  Halfedge other = start;
  // The pointers may be half written.
  for (std::size_t turns = 0; turns < many; ++turns) {
    other = s.next(twin(other));
    if (other == start || !s.has(other)) return earlier;
    if (s.isInfinite(s.target(other)) && other < start) ++earlier;
  }
  return many;
}

Index leadingNumber(std::string_view text) {
  Index number = noIndex;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

}  // namespace

std::span<const Pointer> Notation::pointersOf(Record record) const {
  static constexpr std::array ofVertex{Pointer::halfedge, Pointer::face};
  static constexpr std::array ofHalfedge{Pointer::origin, Pointer::target, Pointer::face,
                                         Pointer::prev,   Pointer::twin,   Pointer::next};
  static constexpr std::array ofQuarter{Pointer::rot, Pointer::twin, Pointer::onext, Pointer::origin, Pointer::target};
  static constexpr std::array ofFace{Pointer::outer};
  switch (record.kind) {
    case Kind::vertex: return ofVertex;
    case Kind::halfedge: return isQuad() ? std::span<const Pointer>(ofQuarter) : ofHalfedge;
    case Kind::face: return ofFace;
    case Kind::none: break;
  }
  return {};
}

Record Notation::follow(Record from, Pointer pointer) const {
  if (const Vertex v = from.vertex()) {
    if (pointer == Pointer::halfedge) return incident(s.halfedge(v));
    return pointer == Pointer::face ? s.enclosingFace(v) : Face();
  }
  if (const Face f = from.face()) return pointer == Pointer::outer ? stored(s.outer(f)) : Halfedge();
  const Halfedge h = from.halfedge();
  if (!h) return {};
  if (from.isDual) return followDual(h, pointer);
  switch (pointer) {
    case Pointer::next: return next(h);
    case Pointer::prev: return prev(h);
    case Pointer::twin: return twin(h);
    case Pointer::origin: return s.origin(h);
    case Pointer::target: return s.target(h);
    case Pointer::face: return face(h);
    case Pointer::rot: return Record::dualOf(h);
    case Pointer::onext: return twin(s.prev(h));
    default: return {};
  }
}

Record Notation::followDual(Halfedge h, Pointer pointer) const {
  switch (pointer) {
    case Pointer::twin: return Record::dualOf(twin(h));
    case Pointer::origin: return s.face(twin(h));
    case Pointer::target: return s.face(h);
    case Pointer::rot: return twin(h);
    case Pointer::onext: return Record::dualOf(twin(s.next(twin(h))));
    default: return {};
  }
}

std::string Notation::number(Index id) const {
  std::string digits = std::to_string(id + (convention.countsFromOne ? 1 : 0));
  if (!convention.namesByEnds) return digits;
  std::string lowered;
  for (const char digit : digits) (lowered += subscriptLead) += static_cast<char>(digit - '0' + 0x80);
  return lowered;
}

std::string Notation::nameByEnds(Halfedge h) const {
  for (const Subdivision* from : {&s, later_}) {
    if (from == nullptr || !from->has(h) || !from->origin(h) || !from->target(h)) continue;
    const std::size_t primes = earlierNamesakes(*from, h);
    const std::string mark = primes <= 3 ? std::string(primes, '\'') : concat("[", plainly(number(h.index)), "]");
    return concat("e", number(from->origin(h).index), ",", number(from->target(h).index), mark);
  }
  return "h" + number(h.index);
}

std::string Notation::name(Record record) const {
  if (!record) return "none";
  if (review != nullptr) {
    const std::string_view own = review->nameOf({static_cast<TableKind>(static_cast<int>(record.kind) - 1), record.id});
    return concat(own.empty() ? "?" : shortened(own, 24), record.isDual ? "*" : "");
  }
  if (const Vertex v = record.vertex(); usesVertexNames && s.has(v) && !s.label(v).name.empty()) return s.label(v).name;
  const bool isByEnds = convention.namesByEnds && record.halfedge();
  std::string text = isByEnds ? nameByEnds(record.halfedge()) : letterOf(record.kind) + number(record.id);
  if (record.isDual) text += '*';
  return text;
}

std::string Notation::name(Edge e) const {
  return convention.namesByEnds || review != nullptr ? name(firstHalf(e)) : "e" + number(e.index);
}

std::string_view Notation::name(Pointer pointer) const {
  if (convention.saysSucc && pointer == Pointer::next) return "succ";
  return convention.saysSucc && pointer == Pointer::prev ? "pred" : toText(pointer);
}

std::string Notation::shown(Record record) const {
  return name(record) + (record.vertex() && s.isInfinite(record.vertex()) ? " ∞" : "");
}

std::string Notation::retell(std::string_view text) const {
  const auto isInWord = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0; };
  std::string result;
  while (!text.empty()) {
    const auto size = static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), isInWord) - text.begin());
    const std::string_view word = text.substr(0, std::max<std::size_t>(size, 1));
    if (const Record record = parseRecord(word)) {
      result += name(record);
    } else {
      result += word == "next" ? name(Pointer::next) : (word == "prev" ? name(Pointer::prev) : word);
    }
    text.remove_prefix(word.size());
  }
  return result;
}

Record Notation::findByGivenName(std::string_view name) const {
  for (const TableKind kind : {TableKind::vertices, TableKind::halfedges, TableKind::faces}) {
    for (Index id = 0; review != nullptr && id < review->nameOfId[static_cast<std::size_t>(kind)].size(); ++id) {
      if (!name.empty() && withoutMarkup(review->nameOf({kind, id})) == withoutMarkup(name))
        return recordOf({kind, id});
    }
  }
  for (const Vertex v : s.vertices()) {
    if (!usesVertexNames) break;
    if (this->name(v) == name) return v;
  }
  return {};
}

// Each record that the text could mean is tried against its own name.
Record Notation::find(std::string_view name) const {
  if (const Record named = findByGivenName(name)) return named;
  const std::string text = plainly(name);
  if (text.size() < 2) return {};
  const std::size_t bracket = text.find('[');
  const Index written = leadingNumber(std::string_view(text).substr(bracket == std::string::npos ? 1 : bracket + 1));
  const Index id = written == noIndex ? noIndex : written - (convention.countsFromOne ? 1 : 0);
  std::vector<Record> candidates{Vertex(id), Halfedge(id), Face(id)};
  if (convention.namesByEnds && s.has(Vertex(id))) {
    for (const Halfedge h : s.outgoing(Vertex(id))) candidates.emplace_back(h);
  }
  for (const Record record : candidates) {
    if (!exists(s, record)) continue;
    if (plainly(namedBy(review).name(record)) == text) return record;
    if (isQuad() && record.halfedge() && plainly(this->name(record)) + "*" == text)
      return Record::dualOf(record.halfedge());
  }
  return s.has(Edge(id)) && plainly(this->name(Edge(id))) == text ? firstHalf(Edge(id)) : Halfedge();
}

std::string Notation::describe(Record record) const {
  if (!record) return {};
  const std::string& given = labelOf(s, record).name;
  const std::string title =
      given.empty() || given == name(record) ? name(record) : concat(name(record), " (", given, ")");
  if (const Halfedge h = record.halfedge()) {
    return concat(title, ", from ", name(follow(record, Pointer::origin)), " to ",
                  name(follow(record, Pointer::target)), record.isDual ? "" : ", face " + name(face(h)));
  }
  if (const Vertex v = record.vertex())
    return concat(title, ", at ", s.isInfinite(v) ? "infinity" : toText(s.point(v)), ", degree ", degree(s, v));
  const Face f = record.face();
  return concat(title, isBounded(s, f) ? ", " : ", unbounded, ", counted(s.holes(f).size(), "hole", "holes"));
}

bool hasShortVertexNames(const Subdivision& s) {
  if (s.vertexCount() > 200 || s.labels().empty()) return false;
  std::vector<std::string_view> names;
  for (const Vertex v : s.vertices()) {
    if (!s.label(v).name.empty()) names.emplace_back(s.label(v).name);
  }
  const auto isUnfit = [&](std::string_view name) {
    const Record namesake = parseRecord(name);
    return name.size() > 5 || std::count(names.begin(), names.end(), name) > 1 ||
           (exists(s, namesake) && !(namesake.vertex() && !s.label(namesake.vertex()).name.empty()));
  };
  return !names.empty() && std::none_of(names.begin(), names.end(), isUnfit);
}

std::string plainly(std::string_view name) {
  std::string plain;
  for (; !name.empty(); name.remove_prefix(1)) {
    const bool isSubscript =
        name.size() > 2 && name.starts_with(subscriptLead) && static_cast<unsigned char>(name[2]) < 0x8A;
    if (isSubscript) name.remove_prefix(2);
    const int byte = static_cast<unsigned char>(name[0]);
    plain += static_cast<char>(isSubscript ? byte - 0x80 + '0' : std::tolower(byte));
  }
  return plain;
}

}  // namespace dcel::model
