#include "dcel/io/abstract/witness.hpp"

#include <algorithm>

#include "dcel/sort.hpp"

namespace dcel {

std::vector<Index> branchVertices(const Witness& witness) {
  const bool isComplete = witness.size() == 10;
  if (!isComplete && witness.size() != 9) return {};
  std::vector<Index> ends;
  std::vector<Index> all;
  for (const std::vector<Index>& path : witness) {
    if (path.size() < 2) return {};
    for (const Index end : {path.front(), path.back()}) {
      if (std::find(ends.begin(), ends.end(), end) == ends.end()) ends.push_back(end);
    }
    all.insert(all.end(), path.begin() + 1, path.end() - 1);
  }
  all.insert(all.end(), ends.begin(), ends.end());
  sortBy(all, std::less<>());
  if (ends.size() != (isComplete ? 5 : 6) || std::adjacent_find(all.begin(), all.end()) != all.end()) return {};

  const auto areJoined = [&](Index a, Index b) {
    return std::any_of(witness.begin(), witness.end(), [&](const std::vector<Index>& path) {
      return std::minmax(path.front(), path.back()) == std::minmax(a, b);
    });
  };
  const Index first = *std::min_element(ends.begin(), ends.end());
  sortBy(ends, [&](Index a, Index b) { return std::pair(areJoined(first, a), a) < std::pair(areJoined(first, b), b); });
  for (Index i = 0; i < ends.size(); ++i) {
    for (Index k = 0; k < i; ++k) {
      if (areJoined(ends[i], ends[k]) != (isComplete || i / 3 != k / 3)) return {};
    }
  }
  return ends;
}

std::string describeWitness(const Witness& witness, const std::function<std::string(Index)>& nameOf) {
  const std::vector<Index> ends = branchVertices(witness);
  const bool isSubdivided =
      std::any_of(witness.begin(), witness.end(), [](const std::vector<Index>& path) { return path.size() > 2; });
  std::string text = concat(isSubdivided ? "a subdivision of " : "", ends.size() == 5 ? "K5 on " : "K3,3 between ");
  for (Index i = 0; i < ends.size(); ++i)
    text += concat(i == 0 ? "" : (i == 3 && ends.size() == 6 ? " and " : ", "), shortened(nameOf(ends[i]), 24));
  return text;
}

std::string describeWitness(const Witness& witness, const Subdivision& s) {
  return describeWitness(
      witness, [&](Index v) { return s.label(Vertex(v)).name.empty() ? toText(Vertex(v)) : s.label(Vertex(v)).name; });
}

}  // namespace dcel
