#include "dcel/algorithms/overlay.hpp"

#include "dcel/io/document_writer.hpp"
#include "dcel/io/overlaid.hpp"
#include "dcel/topology/location.hpp"
#include "support.hpp"

using namespace dcel;

TEST_CASE("a point of an overlay's face lies in that face's sources") {
  for (Index seed = 0; seed < 300; ++seed) {
    const auto input = [&](Index number) {
      return load(number % 3 == 0 ? randomUnboundedDrawing(number) : randomDrawing(number)).subdivision;
    };
    const std::array inputs{input(seed), input(7 * seed + seed / 3 + 1000)};
    const Overlay both = overlay(inputs[0], inputs[1]);
    INFO(seed);
    requireSound(both.subdivision);
    Random random(seed);
    for (int probe = 0; probe < 30; ++probe) {
      const Point p{14 * random.unit() - 3, 14 * random.unit() - 3};
      const Face f = locateByScan(both.subdivision, p).face;
      for (std::size_t i = 0; i < 2; ++i) REQUIRE(both.sources[i][f.index] == locateByScan(inputs[i], p).face);
    }
  }
}

TEST_CASE("a hole is outside its polygon in every set operation, also after saving") {
  const Loaded frame = load("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 3 1, 3 3, 1 3, 1 1))");
  const Subdivision s =
      load(writeDocument(overlaid(frame, load("POLYGON ((2 0, 7 0, 7 4, 2 4, 2 0))")), false)).subdivision;
  const auto areaOf = [&](const char* operation) {
    double sum = 0;
    for (const Face f : s.faces()) sum += belongsTo(s.label(f), parseSetOperation(operation)) ? area(s, f) : 0;
    return sum;
  };
  CHECK(areaOf("union") == 26);
  CHECK(areaOf("intersection") == 6);
  CHECK(areaOf("difference") == 6);
  CHECK(areaOf("reverse-difference") == 14);
  CHECK(areaOf("xor") == 20);
}
