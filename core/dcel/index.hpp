#pragma once

#include <cstdint>
#include <limits>
#include <numeric>
#include <span>
#include <vector>

namespace dcel {

using Index = std::uint32_t;
inline constexpr Index noIndex = std::numeric_limits<Index>::max();

/// Precondition: the size fits, which the limits on input ensure.
template <class Container>
Index sizeOf(const Container& container) {
  return static_cast<Index>(container.size());
}

/// Reserves a little more than `count`, so that the first edits of a large graph do not move the whole array.
template <class Item>
void reserveWithSpare(std::vector<Item>& items, std::size_t count) {
  items.reserve(count + count / 64);
}

/// 0, 1, …, count − 1
inline std::vector<Index> indicesBelow(Index count) {
  std::vector<Index> indices(count);
  std::iota(indices.begin(), indices.end(), Index{0});
  return indices;
}

/// Items sorted into numbered groups by one counting sort, each group in increasing order. O(items + groups).
class Groups {
 public:
  /// `groupOf(item)` is below `groupCount`, or `noIndex` to leave the item out.
  template <class GroupOf>
  Groups(Index groupCount, Index itemCount, GroupOf groupOf) : starts_(std::size_t{groupCount} + 2) {
    for (Index item = 0; item < itemCount; ++item) {
      if (const Index group = groupOf(item); group != noIndex) ++starts_[group + 2];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    for (Index item = 0; item < itemCount; ++item) {
      if (const Index group = groupOf(item); group != noIndex) items_[starts_[group + 1]++] = item;
    }
  }

  std::span<Index> operator[](Index group) { return {items_.data() + starts_[group], sizeOfGroup(group)}; }
  std::span<const Index> operator[](Index group) const { return {items_.data() + starts_[group], sizeOfGroup(group)}; }

  /// Every item, group after group.
  std::span<const Index> items() const { return items_; }

 private:
  Index sizeOfGroup(Index group) const { return starts_[group + 1] - starts_[group]; }

  std::vector<Index> starts_;
  std::vector<Index> items_;
};

}  // namespace dcel
