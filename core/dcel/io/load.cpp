#include "dcel/io/load.hpp"

#include <algorithm>
#include <utility>

#include "dcel/error.hpp"
#include "dcel/io/content.hpp"
#include "dcel/io/text/encoding.hpp"

namespace dcel {
namespace {

Loaded assembleTables(RecordTables tables, const LoadOptions& options) {
  Loaded loaded = reviewTables(std::move(tables), options.tables);
  if (options.strict && !loaded.review->cells.empty())
    throw Error("wrong-cells", concat(summarize(*loaded.review), " ", loaded.review->cells[0].message));
  return loaded;
}

Loaded assemble(Content content, const LoadOptions& options) {
  Loaded loaded;
  if (auto* sites = std::get_if<Sites>(&content.subject)) loaded = assemble(std::move(*sites));
  if (auto* solid = std::get_if<Solid>(&content.subject)) loaded = assemble(std::move(*solid));
  if (auto* mesh = std::get_if<PolygonMesh>(&content.subject)) loaded = assemble(std::move(*mesh), options.strict);
  if (auto* tables = std::get_if<RecordTables>(&content.subject)) loaded = assembleTables(std::move(*tables), options);
  if (auto* graph = std::get_if<AbstractGraph>(&content.subject))
    loaded = assemble(std::move(*graph), options.layOut, options.strict);
  if (auto* drawing = std::get_if<Drawing>(&content.subject)) {
    std::vector<std::uint8_t> colours = std::move(drawing->colours);
    loaded = assemble(std::move(*drawing), options.strict);
    loaded.colours = std::move(colours);
  }
  loaded.notes.insert(loaded.notes.end(), content.notes.begin(), content.notes.end());
  return loaded;
}

Loaded loadText(std::string_view bytes, const LoadOptions& options) {
  const DecodedText decoded(bytes);
  const Source source(decoded.text());
  Loaded loaded = assemble(readContent(source, options), options);
  if (decoded.isGuessed)
    loaded.notes.push_back({"encoding", 1, "took the text as Windows-1252, since it is not UTF-8"});
  return loaded;
}

template <class Action>
auto naming(const std::string& name, Action action) {
  try {
    return action();
  } catch (const Error& error) {
    if (name.empty()) throw;
    const std::string_view message = error.what();
    const bool startsWithPlace = message.starts_with("line ") || message.starts_with("in ");
    throw Error(error.code(), concat(shortened(name, 120), startsWithPlace ? ", " : ": ", message));
  }
}

}  // namespace

void checkFileSize(double bytes, const std::string& name) {
  naming(name, [&] {
    if (bytes <= static_cast<double>(limits::fileBytes)) return;
    throw Error("limit", concat("The file is larger than the limit of ", limits::fileBytes >> 20U, " MB."));
  });
}

Loaded load(std::string_view content, const LoadOptions& options) {
  checkFileSize(static_cast<double>(content.size()), options.name);
  return naming(options.name, [&] { return loadText(content, options); });
}

Loaded load(Graph graph, const LoadOptions& options) {
  Drawing drawing;
  drawing.graph = std::move(graph);
  return naming(options.name, [&] { return assemble(std::move(drawing), options.strict); });
}

}  // namespace dcel
