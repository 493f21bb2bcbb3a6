#include "dcel/io/load.hpp"

#include <algorithm>
#include <utility>
#include <variant>

#include "dcel/error.hpp"
#include "dcel/io/document_reader.hpp"
#include "dcel/io/geojson_reader.hpp"
#include "dcel/io/svg_document.hpp"
#include "dcel/io/topojson_reader.hpp"

namespace dcel {
namespace {

/// What a file holds, and a note of any keys that mean nothing for that.
struct Content {
  std::variant<Drawing, Sites, Solid> subject;
  std::vector<Note> notes = {};
};

std::vector<Note> noteOtherKeys(Json root, const std::vector<std::string_view>& known) {
  std::vector<std::string_view> others;
  for (const auto& [key, value] : root.members()) {
    if (key != "dcel" && std::find(known.begin(), known.end(), key) == known.end()) others.push_back(key);
  }
  if (others.empty()) return {};
  return {{"ignored-keys", others.size(),
           concat("ignored the key \"", shortened(others[0], 40), "\"",
                  others.size() > 1 ? concat(" and ", others.size() - 1, " more") : "")}};
}

Content read(std::string_view content, bool citesLines) {
  if (content.find_first_not_of(" \t\r\n") == std::string_view::npos) throw Error("syntax", "There is nothing in it.");
  if (content.starts_with("\xFF\xFE") || content.starts_with("\xFE\xFF")) {
    throw Error("unsupported", "The text is in UTF-16. Save it as UTF-8.");
  }
  if (isMarkup(content)) return read(documentInSvg(content), false);
  const JsonText text(content, citesLines);
  const Json root = text.root();
  if (root.isArray()) return {readDocument(root)};
  const auto has = [&](std::string_view key) { return root.isObject() && root.find(key); };
  if (has("type") && !has("dcel") && !has("vertices"))
    return {root.get("type").string() == "Topology" ? readTopoJson(root) : readGeoJson(root)};
  if (has("sites") && !has("vertices")) return {readSites(root), noteOtherKeys(root, {"sites", "box"})};
  if (has("faces") && has("vertices") && !has("edges"))
    return {readSolid(root), noteOtherKeys(root, {"vertices", "faces"})};
  if (has("dcel") || has("vertices") || has("rays") || has("lines")) {
    std::vector<std::string_view> known{"vertices", "edges", "rays",  "lines", "labels",
                                        "sites",    "solid", "exact", "yDown", "colours"};
    if (has("sites")) known.emplace_back("box");
    if (has("exact")) known.emplace_back("ids");
    return {readDocument(root), noteOtherKeys(root, known)};
  }
  root.fail("This is JSON, but not a graph. Expected \"vertices\" and \"edges\", GeoJSON or TopoJSON.", "unsupported");
}

Loaded assemble(Content content, bool strict) {
  Loaded loaded;
  if (Sites* sites = std::get_if<Sites>(&content.subject)) loaded = assemble(std::move(*sites));
  if (Solid* solid = std::get_if<Solid>(&content.subject)) loaded = assemble(std::move(*solid));
  if (Drawing* drawing = std::get_if<Drawing>(&content.subject)) {
    std::vector<std::uint8_t> colours = std::move(drawing->colours);
    loaded = assemble(std::move(*drawing), strict);
    loaded.colours = std::move(colours);
  }
  loaded.notes.insert(loaded.notes.end(), content.notes.begin(), content.notes.end());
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
  return naming(options.name, [&] { return assemble(read(content, options.citesLines), options.strict); });
}

Loaded load(Graph graph, const LoadOptions& options) {
  Drawing drawing;
  drawing.graph = std::move(graph);
  return naming(options.name, [&] { return assemble(std::move(drawing), options.strict); });
}

}  // namespace dcel
