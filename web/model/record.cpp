#include "model/record.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace dcel::model {
namespace {

using Kind = Record::Kind;

constexpr std::string_view letters = "?vhf";

}  // namespace

char letterOf(Kind kind) { return letters[static_cast<std::size_t>(kind)]; }

std::string toText(Record record) { return record ? letterOf(record.kind) + std::to_string(record.id) : "none"; }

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

std::string_view toText(Pointer pointer) {
  constexpr std::array<std::string_view, 16> names{"",         "next",     "prev",      "twin", "origin", "target",
                                                   "face",     "halfedge", "outer",     "rot",  "onext",  "hole",
                                                   "isolated", "point",    "direction", "name"};
  return names[static_cast<std::size_t>(pointer)];
}

}  // namespace dcel::model
