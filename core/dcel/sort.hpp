#pragma once

#include <algorithm>
#include <iterator>
#include <utility>

namespace dcel {

/// A stable sort in O(n log n) that allocates nothing for the short ranges round a vertex.
/// The `std::sort` of libc++ 13 is quadratic on some inputs, and leaves ties in an order that differs by platform.
template <class Range, class Less>
void sortBy(Range&& range, Less less) {
  const auto first = std::begin(range);
  const auto last = std::end(range);
  if (last - first > 16) {
    std::stable_sort(first, last, less);
    return;
  }
  for (auto item = first; item != last; ++item) {
    auto value = std::move(*item);
    auto place = item;
    for (; place != first && less(value, *(place - 1)); --place) *place = std::move(*(place - 1));
    *place = std::move(value);
  }
}

}  // namespace dcel
