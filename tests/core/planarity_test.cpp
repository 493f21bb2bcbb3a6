#include "dcel/io/abstract/witness.hpp"
#include "dcel/io/document.hpp"
#include "dcel/io/document_writer.hpp"
#include "support.hpp"

namespace dcel {
namespace {

/// Puts the vertices on a parabola, so that only the readers are at work.
Placement onParabola(Index vertexCount, std::span<const Graph::Edge> /*edges*/) {
  Placement placement;
  for (Index v = 0; v < vertexCount; ++v) placement.points.push_back({1.0 * v, 1.0 * v * v});
  return placement;
}

/// "a,b,c: 0-1 1-2 (notes)", or the refusal.
std::string namesAndEdges(std::string_view text) {
  std::string edges;
  Index count = 0;
  LoadOptions options;
  options.layOut = [&](Index vertexCount, std::span<const Graph::Edge> all) {
    count = vertexCount;
    for (const auto [from, to] : all) edges += concat(" ", from, "-", to);
    return onParabola(vertexCount, all);
  };
  try {
    const Loaded loaded = load(text, options);
    std::string names;
    for (Index v = 0; v < count; ++v) names += concat(v == 0 ? "" : ",", loaded.subdivision.label(Vertex(v)).name);
    for (const Note& note : loaded.notes) edges += note.code == "crossings" ? "" : concat(" (", note.message, ")");
    return concat(names, ":", edges);
  } catch (const Error& error) {
    return concat(error.code(), ": ", error.what());
  }
}

Loaded drawn(std::string_view text, bool strict = false) {
  LoadOptions options;
  options.strict = strict;
  options.layOut = layOut;
  return load(text, options);
}

constexpr std::string_view petersen = "a-b-c-d-e-a, a-f, b-g, c-h, d-i, e-j, f-h-j-g-i-f";

TEST_CASE("a list of edges reads alike however it is typed") {
  for (const char* text :
       {"a-b, b-c", "a-b-c", "a-b, b-c.\n", "a - b; b - c;", "a--b\r\nb--c\r\n", "a -> b\nb -> c", "a–b b—c", "a→b,b↔c",
        "# a path\na-b // first\n\nb-c", "\xEF\xBB\xBF\"a\"-b, “b”-c", "  a-b\tb-c  "}) {
    CHECK_MESSAGE(namesAndEdges(text) == "a,b,c: 0-1 1-2", text);
  }
  CHECK(namesAndEdges("1-2, 2-3, 4") == "1,2,3,4: 0-1 1-2 (read \"4\" as a vertex without edges)");
  CHECK(namesAndEdges("1-2\n2-3\n3-1") == "1,2,3: 0-1 1-2 2-0");
  CHECK(namesAndEdges("α-β, \"x, y\"-東京") == "α,β,x, y,東京: 0-1 2-3");
}

TEST_CASE("a list of edges says what it assumed or left out") {
  CHECK(namesAndEdges("Bad Ems - Baden-Baden") == "Bad Ems,Baden-Baden: 0-1 (read \"Bad Ems\" as one name)");
  CHECK(namesAndEdges("a-b 3\nb-c 4").ends_with("(read \"3\" and 1 more as vertices without edges)"));
  for (const char* text : {"a b\nb\tc\n", "a,b\r\n\r\nb, c # last"})
    CHECK(namesAndEdges(text) == "a,b,c: 0-1 1-2 (read each line as an edge, the first from \"a\" to \"b\")");
  CHECK(namesAndEdges("Dear reader\nno graph").starts_with("syntax"));
  CHECK(namesAndEdges("a-b, b-a, b-b") == "a,b: 0-1 (dropped 1 loop) (merged 1 repeated edge)");
}

TEST_CASE("a bad list of edges is refused by its place") {
  CHECK(namesAndEdges("a-b,\nb-") == "invalid: line 2, column 3: Expected a name, but found nothing.");
  CHECK(namesAndEdges("a-b, -c") == "invalid: line 1, column 6: Expected a name, but found \"-\".");
  CHECK(namesAndEdges("a-b: 3") == "syntax: line 1, column 4: A name with : in it needs quotes round it.");
  std::string path = "0";
  for (int v = 1; v <= 1000; ++v) path += concat("-", v);
  CHECK(namesAndEdges(path).ends_with("A graph without coordinates can have 1,000 vertices at most."));
}

TEST_CASE("tables with minus signs and hyphens are no lists of edges") {
  CHECK(load("1e-1,2e-1\n3e-1,-4").subdivision.vertexCount() == 2);
  CHECK(load("x,y,name\n0,0,Baden-Baden\n1,-1,a-b").subdivision.edgeCount() == 0);
}

TEST_CASE("DOT is read by its grammar") {
  for (const char* text :
       {"graph{a--b--c}", "STRICT DiGraph \"G 1\" { a -> b; b -> c }",
        "/* x */ graph g\n{\n# 1\na -- b // y\nb -- c\n}",
        "graph { rankdir=LR; node [shape=box]; a:p:n -- b [label=e, w=-1.5][x=y]; b -- \"\" + \"c\" }",
        "graph { subgraph s { a } subgraph t { b } subgraph s {} -- b -- <<i>c</i>> }",
        "graph { 1 [label=\"a\"]; 2 [label=b]; c [label=\"\\N\"]; 1 -- 2 -- c }",
        "```dot\ngraph { a -- b -- c }\n```"}) {
    CHECK_MESSAGE(namesAndEdges(text) == "a,b,c: 0-1 1-2", text);
  }
  CHECK(namesAndEdges("graph { a -- {b c}; d }") == "a,b,c,d: 0-1 0-2");
  CHECK(namesAndEdges("graph { -1 -- .5 -- \"q\\\"\" }") == "-1,.5,q\": 0-1 1-2");
  CHECK(namesAndEdges("graph { a [pos=\"1,2\"] }") == "a: (ignored the positions, and made a drawing of its own)");
  CHECK(load("graph = {'vertices': [(0, 0), (1, 0)], 'edges': [(0, 1)]}").subdivision.edgeCount() == 1);
}

TEST_CASE("bad DOT is refused by its place") {
  CHECK(namesAndEdges("graph { a -- }") == "invalid: line 1, column 14: Expected a node, but found \"}\".");
  CHECK(namesAndEdges("graph { a -- b") == "invalid: line 1, column 15: Expected }, but found nothing.");
  CHECK(namesAndEdges("graph { a - b }") == "invalid: line 1, column 11: Expected a node, but found \"-\".");
  CHECK(namesAndEdges("graph { \"a }") == "syntax: line 1, column 9: This quotation is never closed.");
  CHECK(namesAndEdges("graph { a -- b, c -- d }").starts_with("syntax: line 1, column 17: Put a semicolon"));
  CHECK(namesAndEdges("graph " + std::string(100, '{')).starts_with("limit"));
}

TEST_CASE("a planar graph comes back plane") {
  CHECK(stats(drawn("a-b-c-d-a, e-f-g-h-e, a-e, b-f, c-g, d-h", true).subdivision) == Stats{8, 12, 6, 1, 1});
  CHECK(stats(drawn("a-b-c-a, d-e, f, g-h-i", true).subdivision) == Stats{9, 6, 2, 1, 4});
  CHECK(drawn("graph {}").subdivision.vertexCount() == 0);
  CHECK_THROWS_WITH(load("a-b"), doctest::Contains("dcel::planarity"));
}

TEST_CASE("a witness is saved, and holds until the graph changes") {
  Document document(drawn(petersen));
  const Witness witness = document.loaded().witness;
  CHECK(witness.size() == 9);
  CHECK(load(writeDocument(document.loaded(), false)).witness == witness);
  document.edit([](Editor& editor) { return editor.joinFace(Halfedge(0)); });
  CHECK(document.loaded().witness.empty());
  document.edit([](Editor& editor) { return editor.history.undo(); });
  CHECK(document.loaded().witness == witness);
  CHECK_THROWS_WITH(drawn("graph { {a b c} -- {x y z} }", true),
                    "The graph is not planar: it has K3,3 between a, b, c and x, y, z.");
}

TEST_CASE("paths that are no Kuratowski graph are no witness") {
  const Witness k33{{0, 3}, {0, 4}, {0, 5}, {1, 3}, {1, 4}, {1, 5}, {2, 3}, {2, 6, 4}, {2, 5}};
  CHECK(branchVertices(k33) == indicesBelow(6));
  for (const std::vector<Index>& last : {std::vector<Index>{2, 4}, {2, 6, 5}, {2, 0, 5}, {2, 1}, {2}}) {
    Witness changed = k33;
    changed.back() = last;
    CHECK(branchVertices(changed).empty());
  }
  const Witness prism{{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}, {2, 5}};
  CHECK(branchVertices(prism).empty());
  CHECK_THROWS_WITH(load(R"({"dcel":1,"vertices":[[0,0],[1,0]],"edges":[],"witness":[[0,1]]})"),
                    "in witness: The paths are no subdivision of K5 or K3,3.");
}

}  // namespace
}  // namespace dcel
