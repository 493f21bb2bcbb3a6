#pragma once

#include <string>
#include <vector>

#include "dcel/topology/region.hpp"
#include "model/notation/notation.hpp"

namespace dcel::model {

/// A cell of the tables whose value breaks an invariant.
struct LooseEnd {
  Record owner;
  Pointer field;
  std::string message;
};

/// What is broken at these records of a half-edited structure, in the words of the convention. Unlike `check`, it takes
/// time only in their number and their faces' sizes, and it trusts the edit to draw no crossing.
std::vector<LooseEnd> looseEnds(const Notation& n, const Region& records);

}  // namespace dcel::model
