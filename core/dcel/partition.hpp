#pragma once

#include <algorithm>

#include "dcel/index.hpp"

namespace dcel {

/// Sets of numbers that can be joined, each known by its lowest member. O(log n) an operation, amortised.
class Partition {
 public:
  explicit Partition(Index count) : parent_(indicesBelow(count)) {}

  Index root(Index at) {
    while (parent_[at] != at) at = parent_[at] = parent_[parent_[at]];
    return at;
  }

  /// False if they were in one set already.
  bool join(Index a, Index b) {
    a = root(a);
    b = root(b);
    parent_[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

 private:
  std::vector<Index> parent_;
};

}  // namespace dcel
