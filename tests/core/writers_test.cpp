#include "dcel/io/json.hpp"
#include "dcel/io/writers/write.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

Loaded withRandomGaps(Index seed) {
  Loaded loaded = load(randomDrawing(seed));
  Subdivision& s = loaded.subdivision;
  const LabelId gap = s.addLabel({{}, {}, true});
  for (const Face f : s.faces()) {
    if (s.outer(f) && (f.index + seed) % 4 == 0) s.setLabel(f, gap);
  }
  return loaded;
}

std::vector<double> gapAreas(const Subdivision& s) {
  std::vector<double> areas;
  for (const Face f : s.faces()) {
    if (s.label(f).isGap) areas.push_back(area(s, f));
  }
  std::sort(areas.begin(), areas.end());
  return areas;
}

}  // namespace

TEST_CASE("writing and reading back keeps every vertex, edge, face and gap") {
  for (Index seed = 0; seed < 150; ++seed) {
    const Loaded original = withRandomGaps(seed);
    for (const std::string_view format : {"geojson", "wkt", "obj", "poly"}) {
      const std::string text = write(original, format).text;
      INFO(text);
      const Loaded copy = load(text);
      REQUIRE(shapeOf(copy.subdivision) == shapeOf(original.subdivision));
      const bool hasPolygon = gapAreas(original.subdivision).size() + 1 < original.subdivision.faceCount();
      if (hasPolygon) REQUIRE(gapAreas(copy.subdivision) == gapAreas(original.subdivision));
    }
  }
}

TEST_CASE("a polygon has its holes, and no dangling edge") {
  const Written written = write(load(sampler()), "wkt");
  CHECK(written.text ==
        "GEOMETRYCOLLECTION (POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0), (7 4, 4 4, 5 7, 7 4)), POLYGON ((4 4, 7 4, 5 7, 4 "
        "4)), LINESTRING (0 0, 2 1), POINT (1 6), POINT (-2 3))\n");
  checkMentions(summarize(written.notes), "took 1 isthmus or dangling edge out of the polygons");
  checkMentions(summarize(write(load(sampler()), "obj").notes), "cut slits to the holes of 1 face");
}

TEST_CASE("what a format has no place for is noted") {
  const Loaded loaded = load(
      R"({"vertices":[[0,0],[4,0],[0,4]],"edges":[[0,1],[1,2],[2,0]],"rays":[[0,-1,-1]],"labels":[{"name":"a\nf 1 2 3 #","attributes":{"k":1},"faces":[0]}]})");
  checkMentions(summarize(write(loaded, "poly").notes), "left out 1 ray or line");
  checkMentions(summarize(write(loaded, "wkt").notes), "left out names or attributes of 1 record");
  CHECK(write(loaded, "geojson").notes.size() == 1);
  CHECK(load(write(loaded, "geojson").text).subdivision.label(Face(1)).name == "a\nf 1 2 3 #");
  CHECK(outcomeOf(write(loaded, "obj").text) == "3 3 2: 8");
  checkMentions(refusalOf([&] { write(loaded, "shp"); }), "unsupported");
}

TEST_CASE("an empty graph and a solid come back too") {
  for (const char* format : {"geojson", "wkt", "obj", "poly"})
    CHECK(outcomeOf(write(load(Graph()), format).text) == "0 0 1:");
  const Loaded cube = assemble(platonicSolid("cube"));
  CHECK(load(write(cube, "obj").text).solid == cube.solid);
}

TEST_CASE("a text in JSON has its quotes and controls escaped, and is always UTF-8") {
  CHECK(jsonString("") == R"("")");
  CHECK(jsonString("a\"\\/\b\f\n\r\t") == R"("a\"\\/\b\f\n\r\t")");
  CHECK(jsonString(std::string("\0\x0B\x1F", 3)) == R"("\u0000\u000b\u001f")");
  CHECK(jsonString("é∞𝔽") == "\"é∞𝔽\"");
  CHECK(jsonString("\xFFx\xC3") == "\"\uFFFDx\uFFFD\"");
}
