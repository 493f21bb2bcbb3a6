#include "dcel/sort.hpp"

#include "support.hpp"

using namespace dcel;

TEST_CASE("both sorts agree with the standard stable sort, on even, crowded and equal keys") {
  using Keyed = std::pair<double, Index>;
  const auto keyOf = [](const Keyed& item) { return item.first; };
  const auto isLess = [](const Keyed& a, const Keyed& b) { return a.first < b.first; };
  Random random(5);
  for (const Index count : {0U, 1U, 16U, 17U, 1025U, 20'000U}) {
    for (int shape = 0; shape < 4; ++shape) {
      std::vector<Keyed> items;
      for (Index i = 0; i < count; ++i) {
        const std::array keys{random.unit() - 0.5, std::pow(10, 60 * random.unit() - 30), 1.0 * random.below(7), 3.0};
        items.emplace_back(keys.at(static_cast<std::size_t>(shape)), i);
      }
      std::vector<Keyed> expected = items;
      std::vector<Keyed> merged = items;
      std::stable_sort(expected.begin(), expected.end(), isLess);
      sortBy(merged, isLess);
      sortByKey(items, keyOf, isLess);
      CHECK(merged == expected);
      CHECK(items == expected);
    }
  }
}
