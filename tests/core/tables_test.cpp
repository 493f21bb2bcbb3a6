#include "support.hpp"

using namespace dcel;

namespace {

/// The five segments of `splitBox`. In `row`, a to d stand for the four numbers, and n for the row's number.
std::string segmentRows(std::string_view row, std::string_view width = "2.5") {
  std::string text;
  int number = 0;
  for (const std::string_view values : {"00w0", "w0w4", "w404", "0400", "00w4"}) {
    ++number;
    for (const char c : row) {
      const char value = c >= 'a' && c <= 'd' ? values[static_cast<std::size_t>(c - 'a')] : c;
      text += value == 'w' ? std::string(width) : (c == 'n' ? toText(number) : std::string(1, value));
    }
  }
  return text;
}

std::string inUtf16(std::string_view ascii, bool isBigEndian) {
  std::string bytes;
  for (const char c : ascii) bytes += isBigEndian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

Point firstPointOf(std::string_view text) { return load(text).subdivision.point(Vertex(0)); }

}  // namespace

TEST_CASE("segments give one graph whatever separates their numbers") {
  for (const std::string_view row : {"a,b,c,d\n",
                                     "a, b, c, d\r\n",
                                     "a;b;c;d\r",
                                     "a\tb\tc\td\n",
                                     "a b c d\n",
                                     "   a    b  c d \n\n",
                                     "a\t\tb\tc\t\t\td\n",
                                     "a \tb c\td\n",
                                     "| a | b | c | d |\n",
                                     "a & b & c & d \\\\\n",
                                     "\"a\",\"b\",\"c\",\"d\"\n",
                                     "a,b,c,d,,\n",
                                     ",a,b,c,d\n",
                                     "(a, b) (c, d)\n",
                                     "(a,b) -> (c,d)\n",
                                     "(a, b), (c, d),\n",
                                     "a,b c,d\n",
                                     "a,b;c,d\n",
                                     "[a, b, c, d]\n",
                                     "a b c d # SIDE\n",
                                     "n a b c d\n",
                                     "Sn,a,b,c,d\n",
                                     "a\u00A0b\u00A0c\u00A0d\n"})
    checkAllGive(splitBox, {segmentRows(row)});
  for (const std::string_view row : {"a;b;c;d\n", "a\tb\tc\td\n", "a b c d\n", "\"a\",\"b\",\"c\",\"d\"\n"})
    checkAllGive(splitBox, {segmentRows(row, "2,5")});
}

TEST_CASE("a header names the columns in any order, case and wording") {
  checkAllGive(
      splitBox,
      {"Y2,X2,y1,x1\n" + segmentRows("d,c,b,a\n"), "x1,x2,y1,y2\n" + segmentRows("a,c,b,d\n"),
       "Start X (m),Start Y (m),End X (m),End Y (m)\n" + segmentRows("a,b,c,d\n"),
       "id,weight,from_lat,from_lon,to_lat,to_lon\n" + segmentRows("n,7,b,a,d,c\n"),
       "x1,y1,z1,x2,y2,z2\n" + segmentRows("a,b,n,c,d,9\n"), "# x1 y1 x2 y2\n" + segmentRows("a b c d\n"),
       "#,x₁,y₁,x₂,y₂\n" + segmentRows("n,a,b,c,d\n"), "start x  start y  end x  end y\n" + segmentRows("a  b  c  d\n"),
       "x,y,x,y\n" + segmentRows("a,b,c,d\n"), "name x1 y1 x2 y2\n" + segmentRows("HIGH STREET a b c d\n"),
       "x1,y1,x2,y2,note\n" + segmentRows("a,b,c,d,\"1, 2\n3\"\n"),
       "|x1|y1|x2|y2|\n|--|--|--|--:|\n" + segmentRows("|a|b|c|d|\n"), ",x1,y1,x2,y2\n" + segmentRows("n,a,b,c,d\n"),
       "x1,y1,x2,y2,mid_x,mid_y\n" + segmentRows("a,b,c,d,1,1\n")});
  CHECK(firstPointOf("y2,x2,y1,x1\n4,3,2,1") == Point{1, 2});
  CHECK(load("x,y,dx,dy\n1,2,3,4").subdivision.point(Vertex(1)) == Point{4, 6});
  CHECK(notesOn("x1,y1,x2,y2\n0,0,1,1").empty());
}

TEST_CASE("titles, blank rows, totals and repeated headers are no data, and are noted") {
  const std::string rows = segmentRows("a;b;c;d\r\n", "2,5");
  const std::string header = "X1;Y1;X2;Y2\r\n";
  checkAllGive(splitBox, {"sep=;\nBlatt 3\n\n" + header + rows + ";;;\n", "Stand;12;2024\n" + header + rows,
                          header + "m;m;m;m\n" + rows, header + rows + header + rows,
                          header + rows + "Summe;8;7,5;12\n", "[Sheet 1]\n" + rows, "A;B;C;D\n" + rows, "5\n" + rows,
                          "Sheet 3\n" + segmentRows("a b c d\n") + "(5 rows)\n"});
  checkMentions(notesOn("name,x,y\n#1,0,0\nB,1,1"), "skipped 1 row of text (\"#1,0,0\")");
  checkMentions(notesOn("Blatt 3\n" + header + rows), "skipped 1 row of text (\"Blatt 3\")");
}

TEST_CASE("any encoding gives the same table, and names in any script survive") {
  const std::string text = "x1,y1,x2,y2\r\n" + segmentRows("a,b,c,d\r\n");
  checkAllGive(splitBox, {"\xEF\xBB\xBF" + text, "\xFF\xFE" + inUtf16(text, false), "\xFE\xFF" + inUtf16(text, true),
                          inUtf16(text, false), text + "\x1A"});
  const Loaded western = load(
      "name;x;y\nK\xF6ln \x80;\x96"
      "1,5;2\n");
  CHECK(western.subdivision.label(Vertex(0)).name == "Köln €");
  CHECK(western.subdivision.point(Vertex(0)) == Point{-1.5, 2});
  checkMentions(summarize(western.notes), "Windows-1252");
  const std::string tokyo = std::string("\xFF\xFE") + inUtf16("name,x,y\n", false) +
                            "\x71\x67\xAC\x4E\x3D\xD8\xFC\xDD" + inUtf16(",1,2", false);
  CHECK(load(tokyo).subdivision.label(Vertex(0)).name == "東京🗼");
  CHECK(firstPointOf("x,y\n−1,1e−2") == Point{-1, 0.01});
  CHECK(firstPointOf("\x1B[1mx,y\x1B[0m\n１２,－３") == Point{12, -3});
  checkMentions(outcomeOf("PK\x03\x04...."), "save the sheet as CSV");
}

TEST_CASE("a number such as 1,250 goes by the decimal mark of the others, or is noted, or refused") {
  CHECK(firstPointOf("x;y\n1.250;2,5") == Point{1250, 2.5});
  CHECK(firstPointOf("x;y\n1,250;2,5") == Point{1.25, 2.5});
  CHECK(firstPointOf("x\ty\n1,250\t2.5") == Point{1250, 2.5});
  CHECK(firstPointOf("x;y\n1 250,5;1'000") == Point{1250.5, 1000});
  CHECK(firstPointOf("x,y\n1.250,2") == Point{1.25, 2});
  checkMentions(notesOn("x;y\n1,250;2"), "read 1,250 as 1.25");
  checkMentions(notesOn("x;y\n1.250;2"), "read 1.250 as 1.25");
  checkMentions(notesOn("x,y\n\"1,250\",2"), "read 1,250 as 1250");
  checkMentions(outcomeOf("x;y\n1,250;2.5\n0,5;1"), "line 2, column 1: The table has both points and commas");
  checkMentions(notesOn("0,0 4,0\n4,0 2,3"), "as two points");
}

TEST_CASE("a row that does not fit is refused by its line") {
  checkMentions(outcomeOf("x1,y1,x2,y2\n0,0,1,0\n1,0,one,1\n"), "line 3, column 5: Expected a number");
  checkMentions(outcomeOf("x1,y1,x2,y2\n0,0,1,0\n1,,2,1\n"), "line 3, column 3");
  checkMentions(outcomeOf("x1,y1,x2,y2\n0,0,1,0\nNA,NA,NA,NA\n"), "line 3");
  checkMentions(outcomeOf("x1,y1,x2,y2\n0,0,2,5,0\n"), "decimal commas between the commas");
  checkMentions(outcomeOf("0 0 1 0\n1 0 1\n"), "line 2, column 1: This row has 3 values");
  checkMentions(outcomeOf("id x y w\n1 0 0 5\n2 1 5\n"), "line 3");
  checkMentions(outcomeOf("x1,y1,x2,y2\n0,0,(1),0\n(1),0,1,1\n"), "line 2, column 5");
  for (const std::string_view flaw : {"", "NaN", "#DIV/0!"})
    checkMentions(outcomeOf(concat(flaw, "\t0\t1\t0\n1\t0\t1\t1\n")), "line 1, column 1: Expected a number");
  checkMentions(outcomeOf("x,y\n"), "no rows");
  checkMentions(outcomeOf("x,y\n1,1e31"), "limit: line 2, column 3");
  checkMentions(outcomeOf("x1,y1,x2,y2,x3,y3\n0,0,1,0,0,1"), "more than two points");
  checkMentions(outcomeOf("1 2 3 4 5 6 7 8\n"), "Name the columns");
  checkMentions(outcomeOf("from,to\n1,2\n"), "no coordinates");
  checkMentions(outcomeOf("Dear reader,\nthis is no graph."), "begins no known format");
}

TEST_CASE("points become vertices, with their other columns as name and attributes") {
  const Loaded loaded = load("Name,Lat,Lon,Code,People\nOslo,60,11,007,700000\nRome,42,12,RM,\n");
  const Label& oslo = loaded.subdivision.label(Vertex(0));
  CHECK(loaded.subdivision.point(Vertex(0)) == Point{11, 60});
  CHECK(oslo == Label{"Oslo", {{"Code", "\"007\""}, {"People", "700000"}}});
  const Loaded diagram = voronoiOfVertices(loaded.subdivision);
  CHECK(diagram.subdivision.label(diagram.sites.cells[1]).name == "Rome");
  CHECK(firstPointOf("1 5 6\n2 7 8\n") == Point{5, 6});
  checkMentions(notesOn("5 6 1\n7 8 2\n"), "x, y, height");
  checkMentions(notesOn("lon1,lat1,lon2,lat2\n179,0,-179,1"), "antimeridian");
}

TEST_CASE("edges can follow the points, by name or by number") {
  const std::string points = "0 0\n2.5 0\n2.5 4\n0 4\n";
  checkAllGive(splitBox, {"id,x,y\nA,0,0\nB,2.5,0\nC,2.5,4\nD,0,4\n\nfrom,to\nA,B\nB,C\nC,D\nD,A\nA,C",
                          "4 5\n" + points + "0 1\n1 2\n2 3\n3 0\n0 2", "4\n" + points + "5\n1 2\n2 3\n3 4\n4 1\n1 3",
                          "Vertices\n" + points + "Edges:\n0 1\n1 2\n2 3\n3 0\n0 2"});
  checkMentions(notesOn("x y\n0 0\n1 1\nfrom to\n1 2"), "counted the vertices from 1");
  checkMentions(outcomeOf("id x y\nA 0 0\nB 1 1\nfrom to\nA Q"), "line 5, column 3: There is no vertex \"Q\"");
}

TEST_CASE("homework lays its tables out in many ways") {
  checkAllGive("2 1 1:", {"Segment  Start   End\ns1  (1, 1)  (5, 4)",
                          "Segment,Left endpoint,Right endpoint\na,\"(1,1)\",\"(5,4)\"",
                          "# vertices\n1 0 0\n2 4 0\n# edges\n1 2"});
  checkAllGive("4 0 1:", {"x 1 4 6 3\ny 2 5 1 7", ",0,1\n0,1,2\n1,4,5\n2,6,1\n3,3,7"});
  CHECK(firstPointOf("x,1,4,6\ny,2,5,1") == Point{1, 2});
  CHECK(outcomeOf("0 0\n4 0\n4 4\n0 4\n\n0 1\n1 2\n2 3\n3 0") == "4 4 2: 16");
  CHECK(outcomeOf("0 0\n4 0\n4 4\n\n0 1\n7 2") == "5 0 1:");
  checkMentions(outcomeOf("A(0,0), B(4,0), C(2,3)\nEdges: AB, BC, CA"), "three points");
}

TEST_CASE("a column of WKT gives features") {
  const Loaded loaded =
      load("name,WKT\nleft,\"POLYGON ((0 0, 2.5 0, 2.5 4, 0 0))\"\nright,\"POLYGON ((0 0, 2.5 4, 0 4, 0 0))\"\n");
  CHECK(shapeOf(loaded.subdivision) == splitBox);
  CHECK(loaded.subdivision.label(Face(2)).name == "right");
  checkAllGive(splitBox, {"1\tPOLYGON((0 0,2.5 0,2.5 4,0 0))\n2\tPOLYGON((0 0,2.5 4,0 4,0 0))\n",
                          "wkt\nPOLYGON((0 0,2.5 0,2.5 4,0 0))\nPOLYGON((0 0,2.5 4,0 4,0 0))\n"});
}
