#include <numbers>

#include "dcel/io/document_writer.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

/// Also checks that the graph's faces are the solid's, each counter-clockwise from outside.
Stats checkedStats(const Solid& solid) {
  const Loaded loaded = assemble(solid);
  requireSound(loaded.subdivision);
  REQUIRE(loaded.solid == solid.vertices);
  const auto asSets = [](std::vector<std::vector<Index>> faces) {
    for (std::vector<Index>& face : faces) std::sort(face.begin(), face.end());
    std::sort(faces.begin(), faces.end());
    return faces;
  };
  const Solid drawn = solidOf(loaded.subdivision, loaded.solid);
  REQUIRE(asSets(drawn.faces) == asSets(solid.faces));
  for (const std::vector<Index>& face : drawn.faces)
    REQUIRE(Facet::of(face, loaded.solid).height(centreOf(loaded.solid)) < 0);
  REQUIRE(load(writeDocument(loaded, false)).solid == loaded.solid);
  return stats(loaded.subdivision);
}

Solid globe(Index meridians, Index parallels) {
  Solid solid{{{0, 0, -1}, {0, 0, 1}}, {}};
  const auto at = [&](Index i, Index j) {
    return j == 0 ? 0 : j > parallels ? 1 : 2 + (i % meridians) * parallels + j - 1;
  };
  for (Index i = 0; i < meridians; ++i) {
    for (Index j = 0; j <= parallels; ++j) {
      const double around = 2 * std::numbers::pi * i / meridians;
      const double up = std::numbers::pi * j / (parallels + 1);
      if (j > 0)
        solid.vertices.push_back({std::sin(up) * std::cos(around), std::sin(up) * std::sin(around), -std::cos(up)});
      std::vector<Index> face{at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)};
      face.erase(std::unique(face.begin(), face.end()), face.end());
      solid.faces.push_back(face);
    }
  }
  return solid;
}

}  // namespace

TEST_CASE("the Platonic solids have V − E + F = 2") {
  CHECK(checkedStats(platonicSolid("tetrahedron")) == Stats{4, 6, 4, 1, 1});
  CHECK(checkedStats(platonicSolid("cube")) == Stats{8, 12, 6, 1, 1});
  CHECK(checkedStats(platonicSolid("octahedron")) == Stats{6, 12, 8, 1, 1});
  CHECK(checkedStats(platonicSolid("dodecahedron")) == Stats{20, 30, 12, 1, 1});
  CHECK(checkedStats(platonicSolid("icosahedron")) == Stats{12, 30, 20, 1, 1});
}

TEST_CASE("a solid may have its faces either way round, rounded coordinates, and any place and size") {
  Solid solid = platonicSolid("dodecahedron");
  std::reverse(solid.faces[3].begin(), solid.faces[3].end());
  for (Point3& p : solid.vertices)
    p = Point3{std::round(p.x * 1000), std::round(p.y * 1000), std::round(p.z * 1000) + 1e6} * 1e-12;
  CHECK(checkedStats(solid).faces == 12);
  CHECK(checkedStats(globe(60, 29)).faces == 1800);
  CHECK(checkedStats(globe(200, 1)).faces == 400);
}

TEST_CASE("a cube whose sides are cut into triangles has no face to look through, and is drawn all the same") {
  Solid solid = platonicSolid("cube");
  for (Index f = 0; f < 6; ++f) {
    const std::vector<Index> side = solid.faces[f];
    solid.faces[f].pop_back();
    solid.faces.push_back({side[0], side[2], side[3]});
  }
  CHECK(checkedStats(solid) == Stats{8, 18, 12, 1, 1});
}

TEST_CASE("what is no convex solid is refused with the place") {
  const auto refusalAfter = [](std::string_view name, auto change) {
    Solid solid = platonicSolid(name);
    change(solid);
    return refusalOf([&] { assemble(solid); });
  };
  checkMentions(refusalAfter("cube", [](Solid& s) { s.faces.pop_back(); }), "not-convex: The solid is open: edge v");
  checkMentions(refusalAfter("cube", [](Solid& s) { s.faces.push_back(s.faces[1]); }), "Faces 1 and 6 fold over");
  checkMentions(refusalAfter("cube", [](Solid& s) { s.vertices[0].x = 1.5; }), "is not flat at vertex");
  checkMentions(refusalAfter("cube", [](Solid& s) { s.vertices.emplace_back(); }), "Vertex 8 is on no face");
  checkMentions(refusalAfter("cube", [](Solid& s) { std::swap(s.faces[2][0], s.faces[2][1]); }), "Face 2 has no area");
  checkMentions(refusalAfter("icosahedron", [](Solid& s) { s.vertices[0] = s.vertices[0] * 0.3; }),
                "is not convex at edge v");
  checkMentions(refusalOf([] { platonicSolid("teapot"); }), "no solid called \"teapot\"");
  checkMentions(refusalOf([] { load(R"({"vertices": [[0,0,0],[1]], "faces": []})"); }), "vertices[1]");
}
