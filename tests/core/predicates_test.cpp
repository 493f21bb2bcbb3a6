#include "dcel/geometry/predicates.hpp"

#include "dcel/geometry/crossing.hpp"
#include "support.hpp"

using namespace dcel;

TEST_CASE("orientation is right for points a few ulps from a line") {
  for (int i = 0; i < 32; ++i) {
    for (int j = 0; j < 32; ++j) {
      const Point p{0.5 + i * 0x1p-53, 0.5 + j * 0x1p-53};
      const int expected = std::clamp(j - i, -1, 1);
      CHECK(orientation({12, 12}, {24, 24}, p) == expected);
      CHECK(orientation(p, {12, 12}, {24, 24}) == expected);
    }
  }
}

TEST_CASE("orientation agrees with 128-bit integers on nearly collinear points") {
  Random random(1);
  const auto large = [&] { return static_cast<double>(random.next()) * 1024 + random.below(1024); };
  for (int i = 0; i < 5000; ++i) {
    const Point a{large(), large()};
    const Point step{large(), large()};
    const Point b = a + step + gridPoint(random, 2);
    const Point c = a + step * 3 + gridPoint(random, 4);
    const auto wide = [](double value) { return static_cast<__int128_t>(static_cast<std::int64_t>(value)); };
    const __int128_t exact = wide(b.x - a.x) * wide(c.y - a.y) - wide(b.y - a.y) * wide(c.x - a.x);
    REQUIRE(orientation(a, b, c) == static_cast<int>(std::clamp<__int128_t>(exact, -1, 1)));
  }
}

TEST_CASE("orientation holds across the whole range of coordinates") {
  CHECK(orientation(Point{-1e30, -1e30}, {1e30, 1e30}, {1e-30, 2e-30}) == 1);
  CHECK(orientation(Point{-1e30, -1e30}, {1e30, 1e30}, {1e-30, 1e-30}) == 0);
  CHECK(orientation(Point{0, 0}, {1e-30, 1e-30}, {2e-30, std::nextafter(2e-30, 0.0)}) == -1);
}

TEST_CASE("an exact sum loses nothing, however many terms it takes") {
  Random random(2);
  std::vector<double> terms;
  Exact sum(0x1p-400);
  for (int i = 0; i < 3000; ++i) {
    terms.push_back(std::ldexp(random.below(2) == 0 ? 1 : -1, static_cast<int>(random.below(600)) - 300));
    sum.add(terms.back());
  }
  for (const double term : terms) sum.add(-term);
  CHECK(sum.rounded() == 0x1p-400);
}

TEST_CASE("directions are ordered counter-clockwise") {
  const std::vector<Point> tips{{1, -9}, {1, 0}, {2, 2}, {0, 1}, {-1, 1}, {-3, 0}, {-1, -1}, {0, -1}};
  for (std::size_t i = 0; i < tips.size(); ++i) {
    for (std::size_t j = 0; j < tips.size(); ++j) CHECK(turnsBefore({0, 0}, tips[i], tips[j]) == (i < j));
  }
}

TEST_CASE("a crossing that is no pair of doubles compares exactly") {
  const Crossing crossing({{0, 0}, {1, 1}}, {{0, 1}, {1, -1}});
  CHECK(crossing.rounded() == Point{1.0 / 3, 1.0 / 3});
  // The double nearest to a third is below it.
  CHECK_FALSE(crossing.precedes({1.0 / 3, 100}));
  CHECK(crossing.precedes({std::nextafter(1.0 / 3, 1.0), -100}));
}

TEST_CASE("a crossing with an upright edge keeps its x, and compares by y") {
  const Crossing crossing({{0.1, -5}, {0.1, 7}}, {{-1, 2}, {3, 2}});
  CHECK(crossing.rounded() == Point{0.1, 2});
  CHECK(crossing.precedes({0.1, 2.5}));
  CHECK_FALSE(crossing.precedes({0.1, 2}));
}

TEST_CASE("a crossing at a very flat angle compares exactly, near it and far from it") {
  Random random(3);
  for (int trial = 0; trial < 2000; ++trial) {
    // Whole numbers below 2^53, so both segments pass through `centre` exactly.
    const auto whole = [&](int bits) { return std::floor(std::ldexp(1.0 + random.below(1U << 30U), bits - 30)) + 1; };
    const int bits = 10 + trial % 40;
    const Point centre{whole(bits), whole(bits)};
    const Point first{whole(bits), whole(bits)};
    const Point second = first + Point{0, 1};
    const Crossing crossing({centre - first * 3, centre + first}, {centre - second, centre + second * 5});
    int wrong = 0;
    for (int power = 0; power < bits; ++power) {
      const double step = std::ldexp(1.0, power);
      wrong += crossing.precedes(centre - Point{step, 0}) ? 1 : 0;
      wrong += crossing.precedes(centre + Point{step, 0}) ? 0 : 1;
    }
    REQUIRE(wrong == 0);
    REQUIRE_FALSE(crossing.precedes(centre));
  }
}
