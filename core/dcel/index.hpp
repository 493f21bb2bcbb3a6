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

/// Items sorted into numbered buckets by one counting sort, which keeps their order within each.
template <class Item>
class Buckets {
 public:
  /// `bucketOf(i)` is below `bucketCount`, or `noIndex` to leave `itemOf(i)` out. O(items + buckets).
  template <class BucketOf, class ItemOf>
  Buckets(Index bucketCount, Index itemCount, BucketOf bucketOf, ItemOf itemOf)
      : starts_(std::size_t{bucketCount} + 2) {
    for (Index i = 0; i < itemCount; ++i) {
      if (const Index bucket = bucketOf(i); bucket != noIndex) ++starts_[bucket + 2];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    for (Index i = 0; i < itemCount; ++i) {
      if (const Index bucket = bucketOf(i); bucket != noIndex) items_[starts_[bucket + 1]++] = itemOf(i);
    }
  }

  std::span<Item> operator[](Index bucket) { return {items_.data() + starts_[bucket], sizeOfBucket(bucket)}; }
  std::span<const Item> operator[](Index bucket) const {
    return {items_.data() + starts_[bucket], sizeOfBucket(bucket)};
  }

  /// Every item, bucket after bucket.
  std::span<const Item> items() const { return items_; }
  std::vector<Item> release() && { return std::move(items_); }

 private:
  Index sizeOfBucket(Index bucket) const { return starts_[bucket + 1] - starts_[bucket]; }

  std::vector<Index> starts_;
  std::vector<Item> items_;
};

/// The same where the items are the numbers below `itemCount`.
class Groups : public Buckets<Index> {
 public:
  template <class GroupOf>
  Groups(Index groupCount, Index itemCount, GroupOf groupOf)
      : Buckets(groupCount, itemCount, groupOf, [](Index item) { return item; }) {}
};

}  // namespace dcel
