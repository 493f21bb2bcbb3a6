#include "dcel/geometry/stereographic.hpp"

#include "support.hpp"

using namespace dcel;

namespace {

Point anywhere(Random& random) {
  return Point{random.unit() - 0.5, random.unit() - 0.5} * std::exp2(random.unit() * 14 - 4);
}

bool isNear(const Point3& a, const Point3& b) { return length(a - b) <= 1e-12 * (1 + length(a)); }

}  // namespace

TEST_CASE("the projection is (4x, 4y, 2r²) / (r² + 4), and toPlane undoes it") {
  Random random(1);
  for (int i = 0; i < 500; ++i) {
    const Point p = anywhere(random);
    const Point3 image = toSphere({p});
    REQUIRE(isNear(image, Point3{4 * p.x, 4 * p.y, 2 * dot(p, p)} * (1 / (dot(p, p) + 4))));
    REQUIRE(distance(toPlane(image).value_or(Point{}), p) <= 1e-9 * length(p));
  }
  CHECK(isNear(toSphere({{0, 0}}), {}));
  CHECK(isNear(toSphere({{2, 0}}), {1, 0, 1}));
}

TEST_CASE("every far place is the north pole, which is no point of the plane") {
  CHECK(toSphere({{5, 7}, {-1, 3}}) == northPole);
  CHECK(isNear(toSphere({{1e30, -1e30}}), northPole));
  CHECK_FALSE(toPlane(northPole));
}

TEST_CASE("a line becomes a circle through the pole, and no great circle unless it passes through the origin") {
  const Point3 normal = normalized(cross(toSphere({{3, 0}}) - northPole, toSphere({{3, 1}}) - northPole));
  for (const double y : {-1e6, -4.0, 0.5, 90.0}) CHECK(std::abs(dot(toSphere({{3, y}}) - northPole, normal)) < 1e-14);
  CHECK(std::abs(dot(sphereCentre - northPole, normal)) > 0.5);
}

TEST_CASE("as the bowl closes, each point rises along its projection line, and the rim shrinks to the pole") {
  Random random(2);
  for (int i = 0; i < 100; ++i) {
    const Point p = anywhere(random);
    REQUIRE(isNear(onBowl(bearingOf({p}), 0), {p.x, p.y, 0}));
    double height = 0;
    for (const double curvature : {1e-6, 0.2, 0.5, 0.9, 1.0}) {
      const Point3 lifted = onBowl(bearingOf({p}), curvature);
      REQUIRE(distance(toPlane(lifted).value_or(Point{}), p) <= 1e-9 * length(p));
      REQUIRE(length(bowlNormal(lifted, curvature)) == doctest::Approx(1));
      REQUIRE(lifted.z >= height - 1e-12);
      height = lifted.z;
    }
  }
  CHECK(isNear(onBowl({1, 0, 0}, 0.5), {2, 0, 2}));
  CHECK(isNear(onBowl({1, 0, 0}, 1 / 1.0001), {0.02, 0, 2}));
}
