// The core for JavaScript. web/js/library/native.ts declares the same functions, and its callers check ids first.
#include "bindings/library.hpp"

#include <emscripten/bind.h>
#include <malloc.h>

#include <new>

#include "dcel/algorithms/delaunay.hpp"
#include "dcel/algorithms/triangulation.hpp"
#include "dcel/io/document_writer.hpp"
#include "dcel/io/load.hpp"
#include "dcel/io/overlaid.hpp"
#include "dcel/io/writers/write.hpp"
#include "dcel/topology/checker.hpp"
#include "dcel/topology/measures.hpp"
#include "model/gallery.hpp"

namespace dcel::bindings {

using emscripten::val;

namespace {

val refusal(const char* code, const std::string& message) {
  val result = val::object();
  result.set("code", code);
  result.set("message", message);
  return result;
}

}  // namespace

val refusalOfCurrentException() {
  try {
    throw;
  } catch (const Error& error) {
    return refusal(error.code(), error.what());
  } catch (const std::bad_alloc&) {
    return refusal("memory", "There is not enough memory for this graph.");
  } catch (const std::length_error&) {
    return refusal("memory", "There is not enough memory for this graph.");
  }
}

val copyOut(const void* ids, std::size_t count) {
  return val(emscripten::typed_memory_view(count, static_cast<const Index*>(ids))).call<val>("slice");
}

namespace {

const Subdivision& of(const Handle& handle) { return handle.loaded().subdivision; }

/// Of the function in web/js/library/planarity.ts.
LayOut layOutFrom(const val& function) {
  if (function.isUndefined()) return {};
  return [function](Index vertexCount, std::span<const Graph::Edge> edges) {
    const val lists = function(vertexCount, copyOut(edges.data(), 2 * edges.size()));
    Placement placement{copyIn<Point, double>(lists[0]), {}};
    for (Index i = 1; i < lists["length"].as<Index>(); ++i) placement.witness.push_back(copyIn<Index>(lists[i]));
    return placement;
  };
}

LoadOptions optionsFrom(const val& options) {
  const auto choice = [&](const char* key) {
    return options[key].isNull() ? std::nullopt : std::optional(options[key].as<bool>());
  };
  return {options["name"].as<std::string>(),
          options["strict"].as<bool>(),
          options["citesLines"].as<bool>(),
          {choice("storesTarget"), choice("hasFaceOnRight")},
          layOutFrom(options["layOut"])};
}

val loadBytes(const val& bytes, const val& options) {
  return attempt([&] {
    checkFileSize(bytes["length"].as<double>(), optionsFrom(options).name);
    const std::vector<char> content = copyIn<char>(bytes);
    return Handle::of(load({content.data(), content.size()}, optionsFrom(options)));
  });
}

val loadArrays(const val& coordinates, const val& ends, const val& options) {
  return attempt([&] {
    Graph graph{copyIn<Point, double>(coordinates), copyIn<Graph::Edge, Index>(ends)};
    return Handle::of(load(std::move(graph), optionsFrom(options)));
  });
}

val voronoi(const val& coordinates, const val& box) {
  return attempt([&] {
    Sites sites{copyIn<Point, double>(coordinates)};
    if (const std::vector<Point> corners = copyIn<Point, double>(box); !corners.empty())
      sites.box = Box{corners[0], corners[1]};
    return Handle::of(assemble(std::move(sites)));
  });
}

val delaunay(const val& coordinates) {
  return attempt([&] {
    Sites sites{copyIn<Point, double>(coordinates)};
    admit(sites);
    Drawing drawing;
    drawing.graph = delaunayGraph(sites.points);
    drawing.repeatsPositions = true;
    return Handle::of(assemble(std::move(drawing), true));
  });
}

val platonic(const std::string& name) {
  return attempt([&] { return Handle::of(assemble(platonicSolid(name))); });
}

/// A handle, or else the file to read.
val example(const std::string& id, Index seed) {
  return attempt([&] {
    const model::Example& found = model::findExample(id);
    return found.file.empty() ? val(Handle::of(found.make(seed))) : val(std::string(found.file));
  });
}

val admitFileSize(double bytes, const std::string& name) {
  return attempt([&] {
    checkFileSize(bytes, name);
    return true;
  });
}

val overlay(const Handle& first, const Handle& second) {
  return attempt([&] { return Handle::of(overlaid(first.loaded(), second.loaded())); });
}

val voronoiOf(const Handle& handle) {
  return attempt([&] { return Handle::of(voronoiOfVertices(of(handle))); });
}

val listOfNotes(const std::vector<Note>& notes) {
  val list = val::array();
  for (const Note& note : notes) {
    val entry = val::object();
    entry.set("code", note.code);
    entry.set("count", note.count);
    entry.set("message", note.message);
    list.call<void>("push", entry);
  }
  return list;
}

val notes(const Handle& handle) { return listOfNotes(handle.loaded().notes); }

val writeAs(const Handle& handle, const std::string& format) {
  return attempt([&] {
    const Written written = write(handle.loaded(), format);
    val result = val::object();
    result.set("text", written.text);
    result.set("notes", listOfNotes(written.notes));
    return result;
  });
}

/// As JSON.
val review(const Handle& handle) {
  return attempt([&] { return handle.loaded().review ? writeReview(*handle.loaded().review) : "null"; });
}

val region(const Handle& handle, const std::string& operationName) {
  return attempt([&] {
    const SetOperation operation = parseSetOperation(operationName);
    std::vector<Face> faces = collect(of(handle).faces());
    std::erase_if(faces, [&](Face f) { return !belongsTo(of(handle).label(f), operation); });
    return copyOut(faces);
  });
}

val violations(const Handle& handle) {
  return attempt([&] {
    val list = val::array();
    for (const Violation& violation : check(of(handle))) {
      val entry = val::object();
      entry.set("rule", std::string(toText(violation.rule)));
      entry.set("message", violation.message);
      entry.set("vertices", copyOut(violation.vertices));
      entry.set("halfedges", copyOut(violation.halfedges));
      entry.set("faces", copyOut(violation.faces));
      list.call<void>("push", entry);
    }
    return list;
  });
}

val triangles(const Handle& handle, Index face) {
  return attempt([&] {
    Triangulator triangulator;
    const auto found =
        isBounded(of(handle), Face(face)) ? triangulator(of(handle), Face(face)) : std::span<const Triangle>();
    return copyOut(found.data(), 3 * found.size());
  });
}

val point(const Handle& handle, Index vertex) {
  return of(handle).isInfinite(Vertex(vertex)) ? val::null() : val(of(handle).point(Vertex(vertex)));
}

int infiniteVertex(const Handle& handle) { return static_cast<int>(of(handle).infiniteVertex().index); }

Point direction(const Handle& handle, Index h) { return of(handle).stretch(Halfedge(h)).direction(); }

Point anchor(const Handle& handle, Index h) { return of(handle).stretch(Halfedge(h)).from.at; }

val position(const Handle& handle, Index vertex) {
  return handle.loaded().solid.empty() ? val::null() : val(handle.loaded().solid[vertex]);
}

/// x, y, … of the sites.
val sites(const Handle& handle) {
  const std::vector<Point>& points = handle.loaded().sites.points;
  return val(emscripten::typed_memory_view(2 * points.size(), reinterpret_cast<const double*>(points.data())))
      .call<val>("slice");
}

val witness(const Handle& handle) {
  val paths = val::array();
  for (const std::vector<Index>& path : handle.loaded().witness) paths.call<void>("push", copyOut(path));
  return paths;
}

val cells(const Handle& handle) { return copyOut(handle.loaded().sites.cells); }

/// None becomes −1.
template <class From, auto Field>
int follow(const Handle& handle, Index id) {
  return static_cast<int>((of(handle).*Field)(From(id)).index);
}

template <class From, auto Range>
val list(const Handle& handle, Index id) {
  return copyOut((of(handle).*Range)(From(id)));
}

template <auto Range>
val listAll(const Handle& handle) {
  return copyOut((of(handle).*Range)());
}

bool has(const Handle& handle, char letter, Index index) {
  return withId(letter, index, [&](auto id) { return of(handle).has(id); });
}

const Label& labelOf(const Handle& handle, char letter, Index index) {
  return *withId(letter, index, [&](auto id) { return &of(handle).label(id); });
}

std::string name(const Handle& handle, char letter, Index index) { return labelOf(handle, letter, index).name; }

std::string attributes(const Handle& handle, char letter, Index index) {
  return writeAttributes(labelOf(handle, letter, index));
}

val statsOf(const Handle& handle) {
  return attempt([&] { return stats(of(handle)); });
}

val document(const Handle& handle) {
  return attempt([&] { return writeDocument(handle.loaded(), handle.loaded().yPointsDown); });
}

/// In bytes. The extent is as far as the heap has ever reached.
val heap() {
  const auto info = mallinfo();
  val result = val::object();
  result.set("inUse", static_cast<Index>(info.uordblks));
  result.set("extent", static_cast<Index>(info.usmblks));
  return result;
}

double areaOf(const Handle& handle, Index face) { return area(of(handle), Face(face)); }

}  // namespace

EMSCRIPTEN_BINDINGS(library) {
  emscripten::value_array<Point>("Point").element(&Point::x).element(&Point::y);
  emscripten::value_array<Point3>("Point3").element(&Point3::x).element(&Point3::y).element(&Point3::z);
  emscripten::value_object<Stats>("Stats")
      .field("vertices", &Stats::vertices)
      .field("edges", &Stats::edges)
      .field("faces", &Stats::faces)
      .field("unboundedFaces", &Stats::unboundedFaces)
      .field("components", &Stats::components);

  emscripten::function("loadBytes", &loadBytes);
  emscripten::function("loadArrays", &loadArrays);
  emscripten::function("voronoi", &voronoi);
  emscripten::function("delaunay", &delaunay);
  emscripten::function("voronoiOf", &voronoiOf);
  emscripten::function("overlay", &overlay);
  emscripten::function("platonic", &platonic);
  emscripten::function("example", &example);
  emscripten::function("admitFileSize", &admitFileSize);
  emscripten::function("heap", &heap);

  const emscripten::class_<Handle> handle("Handle");
  bindEdits(handle);
  bindLocation(handle);
  handle.function("has", &has)
      .function("stats", &statsOf)
      .function("check", &violations)
      .function("notes", &notes)
      .function("document", &document)
      .function("write", &writeAs)
      .function("review", &review)
      .function("region", &region)
      .function("vertices", &listAll<&Subdivision::vertices>)
      .function("halfedges", &listAll<&Subdivision::halfedges>)
      .function("faces", &listAll<&Subdivision::faces>)
      .function("point", &point)
      .function("infiniteVertex", &infiniteVertex)
      .function("direction", &direction)
      .function("anchor", &anchor)
      .function("position", &position)
      .function("sites", &sites)
      .function("cells", &cells)
      .function("witness", &witness)
      .function("halfedge", &follow<Vertex, &Subdivision::halfedge>)
      .function("enclosingFace", &follow<Vertex, &Subdivision::enclosingFace>)
      .function("origin", &follow<Halfedge, &Subdivision::origin>)
      .function("target", &follow<Halfedge, &Subdivision::target>)
      .function("next", &follow<Halfedge, &Subdivision::next>)
      .function("prev", &follow<Halfedge, &Subdivision::prev>)
      .function("face", &follow<Halfedge, &Subdivision::face>)
      .function("outer", &follow<Face, &Subdivision::outer>)
      .function("cycle", &list<Halfedge, &Subdivision::cycle>)
      .function("outgoing", &list<Vertex, &Subdivision::outgoing>)
      .function("holes", &list<Face, &Subdivision::holes>)
      .function("isolatedVertices", &list<Face, &Subdivision::isolatedVertices>)
      .function("area", &areaOf)
      .function("triangles", &triangles)
      .function("name", &name)
      .function("attributes", &attributes);
}

}  // namespace dcel::bindings
