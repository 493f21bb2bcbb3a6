// The libFuzzer targets, one for each parser. DCEL_FUZZ names the one to run: see scripts/fuzz.
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <map>

#include "dcel/error.hpp"
#include "dcel/io/abstract/witness.hpp"
#include "dcel/io/commands.hpp"
#include "dcel/io/content.hpp"
#include "dcel/io/document_writer.hpp"
#include "dcel/io/meshes/mesh_readers.hpp"
#include "dcel/io/svg_document.hpp"
#include "dcel/io/tables/table_reader.hpp"
#include "dcel/io/text/encoding.hpp"
#include "dcel/io/wkt_reader.hpp"
#include "dcel/io/writers/write.hpp"
#include "dcel/topology/checker.hpp"
#include "dcel/topology/measures.hpp"
#include "model/view_keys.hpp"

namespace dcel {
namespace {

void demand(bool holds, const std::string& what) {
  if (holds) return;
  std::fprintf(stderr, "%s\n", what.c_str());
  std::abort();
}

/// Whatever opens is sound, can be written in every format, and comes back from its own document.
void examine(const Loaded& loaded) {
  const std::vector<Violation> violations = check(loaded.subdivision);
  demand(violations.empty(), violations.empty() ? "" : violations[0].message);
  if (loaded.subdivision.edgeCount() > 100) return;
  try {
    for (const char* format : {"geojson", "obj", "poly"}) write(loaded, format);
    if (loaded.review)
      demand(JsonText(writeReview(*loaded.review), false).root().isObject(), "The review is no object.");
    demand(stats(load(writeDocument(loaded, false)).subdivision) == stats(loaded.subdivision), "It changed by saving.");
  } catch (const Error& error) {
    // Saving nests attributes a little deeper than some formats do.
    demand(error.code() == std::string_view("limit"), error.what());
  }
}

void examineJson(const Source& source) {
  const JsonText text(source.text, true);
  const std::string dumped = text.root().dump();
  examine(load(dumped, {"", false, false}));
}

/// Whatever is planar must come out plane.
void examineAbstract(AbstractGraph graph) {
  // The looks of a larger one take too long.
  if (graph.names.size() > 9) {
    const Witness witness = findWitness(sizeOf(graph.names), graph.edges);
    return demand(witness.empty() || !branchVertices(witness).empty(), "The witness is none.");
  }
  const std::size_t edges = graph.edges.size();
  const Loaded loaded = assemble(std::move(graph), layOut, false);
  demand(loaded.witness.empty() == (loaded.subdivision.edgeCount() == edges), "Crossings and witness disagree.");
  examine(loaded);
}

void applyKeys(const Source& source) {
  model::Keys keys;
  for (const std::string_view pair : split(source.text, '&')) {
    const std::size_t sign = std::min(pair.find('='), pair.size());
    keys[std::string(pair.substr(0, sign))] = pair.substr(std::min(sign + 1, pair.size()));
  }
  model::Explorer explorer;
  explorer.camera().setViewport({{0, 0}, {800, 600}});
  applyViewKeys(explorer, keys, true);
  viewKeysOf(explorer);
  if (const model::Practice* practice = explorer.practice()) JsonText(describeAttempt(practice->attempt, 1), false);
  if (const auto typed = keys.find("typed"); typed != keys.end()) explorer.submit(typed->second);
}

void runEdits(const Source& source) {
  Document document(load("[[[0,0],[4,0],[4,4],[0,4],[1,2]],[[0,1],[1,2],[2,3],[3,0],[0,2]]]"));
  document.edit([&](Editor& editor) {
    runCommands(editor, source.text);
    return true;
  });
  examine(document.loaded());
}

using Target = std::function<void(const Source&)>;

const std::map<std::string_view, Target> targets{
    {"json", examineJson},
    {"literal", [](const Source& text) { examine(load(text.text)); }},
    {"maps", [](const Source& text) { examine(load(text.text)); }},
    {"svg", [](const Source& text) { examine(load(documentInSvg(text.text))); }},
    {"wkt", [](const Source& text) { examine(assemble(readWkt(text), false)); }},
    {"obj", [](const Source& text) { examine(assemble(readObj(text), false)); }},
    {"off", [](const Source& text) { examine(assemble(readOff(text), false)); }},
    {"poly", [](const Source& text) { examine(assemble(readPoly(text), false)); }},
    {"table", [](const Source& text) { examine(assemble(readTable(text).value_or(Drawing()), false)); }},
    {"records", [](const Source& text) { examine(load(text.text)); }},
    {"edges", [](const Source& text) { examineAbstract(readEdgeList(text, 0).value_or(AbstractGraph())); }},
    {"pairs", [](const Source& text) { examineAbstract(readNamePairs(text).value_or(AbstractGraph())); }},
    {"dot", [](const Source& text) { examineAbstract(readDot(text)); }},
    {"keys", applyKeys},
    {"edits", runEdits},
};

}  // namespace
}  // namespace dcel

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const char* const name = std::getenv("DCEL_FUZZ");
  static const auto target = dcel::targets.find(name == nullptr ? "" : name);
  dcel::demand(target != dcel::targets.end(), "DCEL_FUZZ names no target.");
  try {
    // Every target goes through the decoder of encodings.
    const dcel::DecodedText decoded({data, size});
    target->second(dcel::Source(decoded.text()));
  } catch (const dcel::Error& error) {
    dcel::demand(*error.what() != '\0', "A refusal has no message.");
  }
  return 0;
}
