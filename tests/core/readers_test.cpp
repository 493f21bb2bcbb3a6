#include "dcel/io/document_writer.hpp"
#include "support.hpp"

using namespace dcel;

namespace {

/// A grid of quadrilaterals as OBJ, closed the long way round, and for a torus the short way too.
std::string bandAsObj(bool isTorus) {
  constexpr int around = 8;
  const int across = isTorus ? 4 : 2;
  std::string text;
  for (int i = 0; i < around; ++i) {
    for (int j = 0; j < across; ++j) {
      const double turn = 6.283185307 * i / around;
      const double tilt = isTorus ? 6.283185307 * j / across : turn / 2 + 3.141592654 * j;
      text += concat("v ", (3 + std::cos(tilt)) * std::cos(turn), " ", (3 + std::cos(tilt)) * std::sin(turn), " ",
                     std::sin(tilt), "\n");
    }
  }
  const auto corner = [&](int i, int j) {
    return 1 + i % around * across + (i == around && !isTorus ? 1 - j : j % across);
  };
  for (int i = 0; i < around; ++i) {
    for (int j = 0; j < (isTorus ? across : 1); ++j)
      text += concat("f ", corner(i, j), " ", corner(i + 1, j), " ", corner(i + 1, j + 1), " ", corner(i, j + 1), "\n");
  }
  return text;
}

}  // namespace

TEST_CASE("Python and JavaScript literals read like JSON") {
  checkAllGive(
      splitBox,
      {"vertices = [(0, 0), (2.5, 0), (2.5, 4), (0, 4),]\nedges = [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)]  # one "
       "diagonal",
       "// box\nconst E = [[0,1],[1,2],[2,3],[3,0],[0,2]];\nconst V = [{x: 0, y: 0}, {x: 2.5, y: 0}, {x: 2.5, y: 4}, "
       "{x: +0, y: 4.}];",
       "import numpy as np\npts = np.array([[0, 0], [2.5, 0], [2.5, 4], [0, 4]], dtype=float)\nsegments = {(0, 1), (1, "
       "2), (2, 3), (3, 0), (0, 2)}",
       "graph = {'nodes': {'A': (0, 0), 'B': (2.5, 0), 'C': (2.5, 4), 'D': (0, 4)}, 'edges': [('A','B'), ('B','C'), "
       "('C','D'), ('D','A'), ('A','C')]}",
       "A = (0, 0)\nB = (2.5, 0)\nC = (2.5, 4)\nD = (0, 4)\nsegments = [(A, B), (B, C), (C, D), (D, A), (A, C)]",
       "([(0,0),(2.5,0),(2.5,4),(0,4)], [(0,1),(1,2),(2,3),(3,0),(0,2)])",
       "[[[0,0,7],[2.5,0,1],[2.5,4,2],[0,4,0]],[[1,2],[2,3],[3,4],[4,1],[1,3]]]",
       "[((0,0),(2.5,0)), ((2.5,0),(2.5,4)), ((2.5,4),(0,4)), ((0,4),(0,0)), ((0,0),(2.5,4))]",
       R"({"nodes":[{"id":7,"x":0,"y":0},{"id":3,"x":2.5,"y":0},{"id":9,"x":2.5,"y":4},{"id":1,"x":0,"y":4}],"links":[{"source":7,"target":3},{"source":3,"target":9},{"source":9,"target":1},{"source":1,"target":7},{"source":7,"target":9}]})",
       R"({"vertices":[[0,0],[2.5,0],[2.5,4],[0,4]],"faces":[[0,1,2],[0,2,3]]})"});
  checkAllGive("3 0 1:", {"[(0, 0), (1, 2), (3, 1)]", "points = [[0, 0], [1, 2], [3, 1]]", "(0, 0), (1, 2), (3, 1)",
                          "[[0. 0.]\n [1. 2.]\n [3. 1.]]"});
  checkAllGive("3 0 1:", {"p1 = (1, 2)\np2 = (4, 5)\np3 = (0, 1)", "x = [0, 4, 2]\ny = [0, 0, 3]"});
  checkAllGive("4 4 2: 16", {"polygon = [(0,0),(4,0),(4,4),(0,4)]", "ring = [(0,0),(4,0),(4,4),(0,4),(0,0)]"});
  checkMentions(outcomeOf("vertices = [(0, 0),\n (1, 2 + 3)]"), "line 2, column 8");
  checkMentions(outcomeOf("vertices = [(0, 0),\n (1, os.system('x'))]"), "line 2, column 6");
}

TEST_CASE("edges count from 1 only if they can do nothing else, and a doubt is noted") {
  checkMentions(notesOn("[[[0,0],[1,0],[0,1]],[[1,2],[2,3]]]"), "counted the vertices from 1");
  checkMentions(notesOn("[[[0,0],[1,0],[0,1]],[[1,2]]]"), "counted the vertices from 0");
  checkMentions(outcomeOf("[[[0,0],[1,0],[0,1]],[[0,3]]]"), "There is no vertex 3");
  checkMentions(outcomeOf(R"({"dcel":1,"vertices":[[0,0],[1,0]],"edges":[[1,2]]})"), "There is no vertex 2");
  checkMentions(notesOn("[[[0,0],[2,2]],[[0,2],[2,0]]]"), "two segments");
  CHECK(outcomeOf("[[[0,0],[2,2]],[[0,1],[1,0]]]") == "2 1 1:");
}

TEST_CASE("WKT and EWKT are read in all their spellings") {
  checkAllGive(splitBox,
               {"MULTIPOLYGON (((0 0, 2.5 0, 2.5 4, 0 0)), ((0 0, 2.5 4, 0 4, 0 0)))",
                "SRID=3857;multilinestring((0 0,2.5 0,2.5 4,0 4,0 0),(0 0,2.5 4))",
                "POLYGON Z ((0 0 1, 2.5 0 1, 2.5 4 2, 0 4 1, 0 0 1))\nLINESTRINGM(0 0 5, 25e-1 4 6)\nPOINT EMPTY",
                "GEOMETRYCOLLECTION(TIN(((0 0,2.5 0,2.5 4,0 0))), GEOMETRYCOLLECTION(TRIANGLE((0 0,2.5 4,0 4,0 0)), "
                "MULTIPOINT(0 0,(0 4))))"});
  const Subdivision holed = load("POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))").subdivision;
  CHECK(!holed.label(Face(1)).isGap);
  CHECK(holed.label(Face(2)).isGap);
  checkMentions(outcomeOf("POLYGON ((0 0, 1 0,\n 1 1"), "line 2, column 5: The text ends");
  checkMentions(outcomeOf("LINESTRING (0 0, 1 0 2 2)"), "Is a comma missing?");
  checkMentions(outcomeOf("CIRCULARSTRING (0 0, 1 1, 2 0)"), "unsupported");
  checkMentions(notesOn("LINESTRING (179 0, -179 1)"), "antimeridian");
  CHECK(notesOn("SRID=3857;LINESTRING (179 0, -179 1)").empty());
}

TEST_CASE("a flat mesh is read in any axis plane, and a terrain from above") {
  checkAllGive(splitBox,
               {"mtllib a.mtl\nv 0 0 0\nv 2.5 0 0\nv 2.5 4 0\nv 0 4 0\nvn 0 0 1\nf 1//1 2//1 3//1\nf 1/1/1 3/2/1 4/1/1",
                "v 0 7 0\r\nv 2,5 7 0\r\nv 2,5 7 4\r\nv 0 7 4\r\nf -4 -2 -3\r\nf 1 3 \\\r\n4",
                "v 1 0 0\nv 1 2.5 0\nv 1 2.5 4\nv 1 0 4\nf 1 2 3 4\nl 1 3",
                "v 0 0 1\nv 2.5 0 0\nv 2.5 4 2\nv 0 4 0\nf 1 2 3\nf 1 3 4",
                "OFF\n# box\n4 2 0\n0 0 0\n2.5 0 0\n2.5 4 0\n0 4 0\n3 0 1 2 255 0 0\n3 0 2 3",
                "COFF4 2 5\n0 0 0 1 1 1 1\n2.5 0 0 1 1 1 1\n2.5 0 4 1 1 1 1\n0 0 4 1 1 1 1\n3 0 1 2\n3 0 2 3"});
  checkMentions(notesOn("v 0 7 0\nv 1 7 0\nv 0 7 1\nf 1 2 3"), "took x and z as x and y");
  checkMentions(outcomeOf("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 0 1 2"), "line 4, column 3: There is no vertex 0");
  checkMentions(outcomeOf("OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n"), "cut short");
}

TEST_CASE("a closed convex mesh is a solid, and any other says what it is") {
  CHECK(load("OFF 4 4 6\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n3 0 1 2\n3 0 1 3\n3 0 2 3\n3 1 2 3").solid.size() == 4);
  checkMentions(outcomeOf(bandAsObj(true)), "Like a torus");
  checkMentions(outcomeOf(bandAsObj(false)), "Möbius");
  checkMentions(outcomeOf("v 0 0 0\nv 4 0 0\nv 0 4 0\nv 1 1 0\nv 5 1 0\nv 1 5 0\nf 1 2 3\nf 4 5 6"),
                "overlaps another");
  checkMentions(outcomeOf("v 0 0 0\nv 9 0 0\nv 0 9 0\nv 1 1 0\nv 2 1 0\nv 1 2 0\nf 1 2 3\nf 4 5 6"),
                "line 8, column 1: This face overlaps another");
}

TEST_CASE("a solid that opens has a document that opens too, even with a sliver of a face") {
  const std::string_view sliver =
      "OFF 5 5 8\n0 1 1\n2 87827 0\n2 2 0\n0 2 0\n11e-26 1 1\n4 0 1 2 3\n3 0 1 4\n3 1 2 4\n3 2 3 4\n3 3 0 4";
  CHECK(refusalOf([&] { load(writeDocument(load(sliver), false)); }) == refusalOf([&] { load(sliver); }));
}

TEST_CASE("a .poly file counts from its first vertex, and its holes are gaps") {
  checkAllGive(splitBox, {"4 2 0 0\n1 0 0\n2 2.5 0\n3 2.5 4\n4 0 4\n5 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n5 1 3\n0\n",
                          "# box\n4 2 0 1\n0 0 0 1\n1 2.5 0 1\n2 2.5 4 1\n3 0 4 1\n5 1\n0 0 1 1\n1 1 2 1\n2 2 3 1\n3 3 "
                          "0 1\n4 0 2 0\n0\n1\n1 2 1 7 0.5"});
  CHECK(load("3 2 0 0\n1 0 0\n2 4 0\n3 0 4\n3 0\n1 1 2\n2 2 3\n3 3 1\n1\n1 1 1").subdivision.label(Face(1)).isGap);
  checkMentions(outcomeOf("2 2 0 0\n1 0 0\n2 4 0\n1 0\n1 1 3\n0"), "line 5, column 5: There is no vertex 3");
  checkMentions(outcomeOf("0 2 0 0\n1 0\n1 1 2\n0"), ".node file");
}

TEST_CASE("the content decides the format, whatever the file is called") {
  for (const char* name : {"a.csv", "a.json", "a.obj", "a.poly", "a"})
    CHECK(outcomeOf("POLYGON ((0 0, 4 0, 0 4, 0 0))", {name}) == "3 3 2: 8");
  for (const char* name : {"a.wkt", "a.json", "a.obj", "a.poly", "a.off"})
    CHECK(outcomeOf("x1,y1,x2,y2\n0,0,1,1", {name}) == "2 1 1:");
}
