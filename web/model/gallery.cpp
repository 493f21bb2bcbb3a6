#include "model/gallery.hpp"

#include <array>

#include "dcel/error.hpp"
#include "dcel/io/load.hpp"
#include "model/seeded.hpp"

namespace dcel::model {
namespace {

void addRing(Graph& graph, std::initializer_list<Point> corners) {
  const Index first = sizeOf(graph.points);
  for (const Point corner : corners) {
    const Index v = graph.addPoint(corner);
    graph.edges.push_back({v, v + 1 < first + corners.size() ? v + 1 : first});
  }
}

Graph welcome(Index /*seed*/) {
  return {{{0, 0}, {10, -1}, {11, 8}, {1, 9}, {16, 0}, {17, 7}, {5, 2}, {8.5, 3}, {6.5, 6}, {3, 5.5}, {14, 5}},
          {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {1, 4}, {4, 5}, {5, 2}, {6, 7}, {7, 8}, {8, 6}, {3, 9}}};
}

Graph k4(Index /*seed*/) {
  return {{{0, 0}, {8, 0}, {4, 7}, {4, 2.5}}, {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}}};
}

Graph tree(Index /*seed*/) {
  return {{{0, 0}, {0, 3}, {-3, 5}, {3, 5}, {-6, 7}, {-2, 8}, {2, 8}, {6, 7}, {6, 3}},
          {{0, 1}, {1, 2}, {1, 3}, {2, 4}, {2, 5}, {3, 6}, {3, 7}, {3, 8}}};
}

Graph nestedHoles(Index /*seed*/) {
  Graph graph;
  addRing(graph, {{0, 0}, {22, 0}, {22, 16}, {0, 16}});
  addRing(graph, {{2.5, 2.5}, {14, 2.5}, {14, 13.5}, {2.5, 13.5}});
  addRing(graph, {{5, 5}, {11.5, 5}, {8, 11}});
  addRing(graph, {{16, 5}, {20, 5}, {18, 11}});
  return graph;
}

Graph isthmus(Index /*seed*/) {
  Graph graph;
  addRing(graph, {{0, 0}, {12, 0}, {12, 9}, {0, 9}});
  addRing(graph, {{4.5, 3}, {9, 3}, {9, 6.5}, {4.5, 6.5}});
  graph.edges.push_back({0, 4});
  return graph;
}

Graph wheel(Index /*seed*/) {
  Graph graph;
  addRing(graph, {{10, 0}, {7, 7}, {0, 10}, {-7, 7}, {-10, 0}, {-7, -7}, {0, -10}, {7, -7}});
  const Index hub = graph.addPoint({0, 0});
  for (Index v = 0; v < hub; ++v) graph.edges.push_back({hub, v});
  return graph;
}

/// Each letter names a vertex. Five make K5, and six K3,3.
Loaded kuratowskiGraph(std::string_view letters, std::vector<Point> points) {
  Drawing drawing;
  drawing.graph.points = std::move(points);
  for (Index a = 0; a < letters.size(); ++a) {
    drawing.labels.push_back({std::string(1, letters[a]), {}});
    drawing.vertexLabels.push_back({a, a + 1, a});
    for (Index b = a + 1; b < letters.size(); ++b) {
      if (letters.size() == 6 && a / 3 == b / 3) continue;
      drawing.graph.edges.push_back({a, b});
      drawing.witness.push_back({a, b});
    }
  }
  return assemble(std::move(drawing), false);
}

Loaded k5(Index /*seed*/) { return kuratowskiGraph("abcde", {{0, 10}, {-9.5, 3}, {-6, -8}, {6, -8}, {9.5, 3}}); }

Loaded k33(Index /*seed*/) { return kuratowskiGraph("abcxyz", {{0, 8}, {6, 8}, {12, 8}, {0, 0}, {6, 0}, {12, 0}}); }

Graph threeRays(Index /*seed*/) { return {{{0, 0}}, {}, {{0, {0, 1}}, {0, {-5, -3}}, {0, {5, -3}}}}; }

Graph parallelLines(Index /*seed*/) {
  Graph graph;
  addRing(graph, {{-4, -4}, {4, -4}, {0, 0}});
  graph.lines = {{{0, -6}, {1, 0}}, {{0, 2}, {1, 0}}, {{0, 8}, {1, 0}}};
  return graph;
}

Graph arrangement(Index /*seed*/) {
  return {{}, {}, {}, {{{0, 0}, {1, 0}}, {{0, 0}, {2, 3}}, {{7, 0}, {-1, 2}}, {{14, 0}, {-4, 1}}}};
}

template <Graph (*Make)(Index)>
Loaded drawn(Index seed) {
  return load(Make(seed));
}

constexpr std::string_view bounded = "Plane graphs";
constexpr std::string_view notPlanar = "Not planar";
constexpr std::string_view unbounded = "With a vertex at infinity";
constexpr std::string_view solids = "Platonic solids";
constexpr std::string_view solidHint =
    "A solid seen through one of its faces. Solid (B) shows the same records in space.";

constexpr std::array examples{
    Example{bounded, "welcome", "A bit of everything",
            "Pick an arrow, then press play (or Space) to walk round its face.", drawn<welcome>},
    Example{bounded, "k4", "K4", "Four vertices, six edges and four faces: the outer face counts too.", drawn<k4>},
    Example{bounded, "tree", "A tree", "A tree has one face. Going round it passes every edge twice.", drawn<tree>},
    Example{bounded, "nested", "Nested holes", "Go round f1: first its outer boundary, then each of its holes.",
            drawn<nestedHoles>},
    Example{bounded, "isthmus", "An isthmus", "h16 and its twin have the same face, so the square is no hole.",
            drawn<isthmus>},
    Example{bounded, "wheel", "A wheel", "Pick the hub and go round it: twin, next, twin, next, …", drawn<wheel>},
    Example{bounded,
            "random",
            "Random graph",
            "Another seed in Examples gives another graph.",
            drawn<randomPlanar>,
            {},
            true},
    Example{bounded,
            "practice",
            "For practice",
            "Choose Practise (Q) for exercises on this graph.",
            drawn<practiceGraph>,
            {},
            true},
    Example{bounded, "states", "U.S. states", "Pick a state and press play.", nullptr, "maps/us-states.json"},
    Example{bounded, "counties", "U.S. counties", "Pick a county and press play.", nullptr, "maps/us-counties.json"},
    Example{bounded, "empty", "An empty plane", "Choose Edit (E), and draw.", [](Index) { return load(Graph()); }},
    Example{notPlanar, "k5", "K5",
            "Ten edges on five vertices break E\u00A0≤\u00A03V\u00A0−\u00A06. Here each crossing has become a vertex.",
            k5},
    Example{
        notPlanar, "k33", "K3,3",
        "With no triangle, nine edges break E\u00A0≤\u00A02V\u00A0−\u00A04. Here each crossing has become a vertex.",
        k33},
    Example{unbounded, "rays", "Three rays", "All three rays end at one vertex, ∞. Sphere (S) shows where they meet.",
            drawn<threeRays>},
    Example{unbounded, "parallels", "Parallel lines",
            "Each line is a loop at ∞. On the sphere (S) they touch at the pole.", drawn<parallelLines>},
    Example{unbounded, "lines", "Arrangement of lines", "Pick a ray and press play: next leads out to ∞ and back.",
            drawn<arrangement>},
    Example{unbounded,
            "voronoi",
            "Voronoi diagram",
            "Drag a site, or add more. The outer cells meet at ∞.",
            fewSites,
            {},
            true},
    Example{unbounded,
            "voronoi-large",
            "100,000 sites",
            "A Voronoi diagram. Try the sphere (S), and zoom in on the pole.",
            manySites,
            {},
            true},
    Example{solids, "tetrahedron", "Tetrahedron", solidHint,
            [](Index) { return assemble(platonicSolid("tetrahedron")); }},
    Example{solids, "cube", "Cube", solidHint, [](Index) { return assemble(platonicSolid("cube")); }},
    Example{solids, "octahedron", "Octahedron", solidHint, [](Index) { return assemble(platonicSolid("octahedron")); }},
    Example{solids, "dodecahedron", "Dodecahedron", solidHint,
            [](Index) { return assemble(platonicSolid("dodecahedron")); }},
    Example{solids, "icosahedron", "Icosahedron", solidHint,
            [](Index) { return assemble(platonicSolid("icosahedron")); }},
};

}  // namespace

std::span<const Example> gallery() { return examples; }

const Example& findExample(std::string_view id) {
  for (const Example& example : examples) {
    // Links are written with the other id, of which "voronoi" is no beginning.
    if (example.id == id || (example.id == "voronoi-large" && id == "many-sites")) return example;
  }
  throw Error("invalid",
              concat("There is no example called \"", shortened(id, 40), "\". If this is a link, it may be cut off."));
}

}  // namespace dcel::model
