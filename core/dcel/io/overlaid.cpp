#include "dcel/io/overlaid.hpp"

#include <algorithm>
#include <map>

#include "dcel/algorithms/overlay.hpp"
#include "dcel/choice.hpp"
#include "dcel/topology/measures.hpp"

namespace dcel {
namespace {

constexpr std::array<std::string_view, 6> operationNames{
    "", "union", "intersection", "difference", "reverse-difference", "xor"};
/// By 1 for the first input plus 2 for the second.
constexpr std::array<std::string_view, 4> memberships{"\"neither\"", "\"first\"", "\"second\"", "\"both\""};

std::optional<std::size_t> membershipOf(const Label& label) {
  if (label.attributes.size() < 2 || label.attributes[0].key != "sources" || label.attributes[1].key != "inside")
    return std::nullopt;
  const auto found = std::find(memberships.begin(), memberships.end(), label.attributes[1].json);
  return found == memberships.end() ? std::nullopt
                                    : std::optional(static_cast<std::size_t>(found - memberships.begin()));
}

Label labelFor(const Subdivision& a, Face inA, const Subdivision& b, Face inB) {
  const auto isInside = [](const Subdivision& s, Face f) { return isBounded(s, f) && !s.label(f).isGap; };
  const std::size_t membership = (isInside(a, inA) ? 1U : 0U) + (isInside(b, inB) ? 2U : 0U);
  const std::string& first = a.label(inA).name;
  const std::string& second = b.label(inB).name;
  return {concat(first, first.empty() || second.empty() ? "" : " / ", second),
          {{"sources", concat("[", inA.index, ",", inB.index, "]")}, {"inside", std::string(memberships[membership])}},
          membership == 0};
}

}  // namespace

Loaded overlaid(const Loaded& first, const Loaded& second) {
  Overlay both = overlay(first.subdivision, second.subdivision);
  Subdivision& s = both.subdivision;
  std::map<std::pair<Face, Face>, LabelId> labels;
  for (const Face f : s.faces()) {
    const Face inFirst = both.sources[0][f.index];
    const Face inSecond = both.sources[1][f.index];
    LabelId& label = labels[{inFirst, inSecond}];
    if (!label) label = s.addLabel(labelFor(first.subdivision, inFirst, second.subdivision, inSecond));
    s.setLabel(f, label);
  }
  Loaded result{std::move(s), second.notes, first.yPointsDown};
  if (const std::size_t count = both.report.crossings; count > 0)
    result.notes.push_back(
        {"overlay", count, concat("found ", counted(count, "crossing", "crossings"), " of the two graphs")});
  return result;
}

std::string_view toText(SetOperation operation) { return operationNames[static_cast<std::size_t>(operation)]; }

SetOperation parseSetOperation(std::string_view word) {
  return parseChoice<SetOperation>(operationNames, word, "operation");
}

bool isOverlaid(const Label& label) { return membershipOf(label).has_value(); }

bool belongsTo(const Label& label, SetOperation operation) {
  // A bit for each membership.
  constexpr std::array<unsigned, 6> kept{0b0000, 0b1110, 0b1000, 0b0010, 0b0100, 0b0110};
  return (kept[static_cast<std::size_t>(operation)] >> membershipOf(label).value_or(0) & 1U) != 0;
}

}  // namespace dcel
