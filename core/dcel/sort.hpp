#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

// Stable sorts. The `std::sort` of libc++ 13 is quadratic on some inputs, and leaves ties in an order that differs by
// platform. Each use of `std::stable_sort` adds 4 KB to the download.

namespace dcel {
namespace sorting {

inline constexpr std::size_t shortRange = 16;

template <class Item, class Less>
void byInsertion(std::span<Item> items, Less& less) {
  for (std::size_t i = 1; i < items.size(); ++i) {
    if (!less(items[i], items[i - 1])) continue;
    Item item = std::move(items[i]);
    std::size_t place = i;
    do {
      items[place] = std::move(items[place - 1]);
    } while (--place > 0 && less(item, items[place - 1]));
    items[place] = std::move(item);
  }
}

template <class Item, class Less>
void byMerging(std::span<Item> items, Less& less, std::vector<Item>& spare) {
  if (items.size() <= shortRange) return byInsertion(items, less);
  std::size_t right = items.size() / 2;
  byMerging(items.first(right), less, spare);
  byMerging(items.subspan(right), less, spare);
  if (!less(items[right], items[right - 1])) return;
  spare.clear();
  for (Item& item : items.first(right)) spare.push_back(std::move(item));
  for (std::size_t left = 0, out = 0; left < spare.size(); ++out) {
    const bool takesRight = right < items.size() && less(items[right], spare[left]);
    items[out] = std::move(takesRight ? items[right++] : spare[left++]);
  }
}

/// Leaves no item further than `shortRange` from its place. Keys that stay crowded for `depth` rounds are merged.
template <class Item, class Key, class Less>
void byDealing(std::span<Item> items, Key& key, Less& less, std::vector<Item>& spare, int depth) {
  double least = key(items[0]);
  double greatest = least;
  for (const Item& item : items) {
    least = std::min(least, key(item));
    greatest = std::max(greatest, key(item));
  }
  if (depth == 0 || least == greatest) return byMerging(items, less, spare);

  // Few enough piles that the top of each stays in the cache.
  std::array<std::uint32_t, 1024> ends;
  const std::size_t piles = std::min(items.size(), ends.size());
  const double density = (static_cast<double>(piles) - 0.5) / (greatest - least);
  const auto pileOf = [&](const Item& item) { return static_cast<std::uint32_t>((key(item) - least) * density); };
  std::fill_n(ends.begin(), piles, 0);
  for (const Item& item : items) ++ends[pileOf(item)];
  for (std::uint32_t pile = 0, start = 0; pile < piles; ++pile) start += std::exchange(ends[pile], start);
  spare.assign(items.begin(), items.end());
  for (const Item& item : spare) items[ends[pileOf(item)]++] = item;
  for (std::uint32_t pile = 0, start = 0; pile < piles; start = ends[pile++]) {
    if (ends[pile] - start > shortRange)
      byDealing(items.subspan(start, ends[pile] - start), key, less, spare, depth - 1);
  }
}

}  // namespace sorting

/// O(n log n), and allocates nothing for the short ranges round a vertex. Precondition: the range is contiguous.
template <class Range, class Less>
void sortBy(Range&& range, Less less) {
  const std::span items(std::data(range), std::size(range));
  if (items.size() <= sorting::shortRange) return sorting::byInsertion(items, less);
  std::vector<typename decltype(items)::value_type> spare;
  sorting::byMerging(items, less, spare);
}

/// The same in O(n) if the keys are spread out. Precondition: `key` gives a coordinate or a product of two, and `less`
/// puts a smaller key first.
template <class Item, class Key, class Less>
void sortByKey(std::vector<Item>& items, Key key, Less less) {
  std::vector<Item> spare;
  if (items.size() > sorting::shortRange) sorting::byDealing(std::span<Item>(items), key, less, spare, 4);
  sorting::byInsertion(std::span<Item>(items), less);
}

}  // namespace dcel
