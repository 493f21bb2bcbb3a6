#include "dcel/io/load.hpp"

#include <utility>
#include <variant>

#include "dcel/error.hpp"
#include "dcel/io/document_reader.hpp"
#include "dcel/io/geojson_reader.hpp"
#include "dcel/io/topojson_reader.hpp"

namespace dcel {
namespace {

using Content = std::variant<Drawing, Sites, Solid>;

Content read(std::string_view content, bool citesLines) {
  if (content.find_first_not_of(" \t\r\n") == std::string_view::npos) throw Error("syntax", "There is nothing in it.");
  if (content.starts_with("\xFF\xFE") || content.starts_with("\xFE\xFF")) {
    throw Error("unsupported", "The text is in UTF-16. Save it as UTF-8.");
  }
  const JsonText text(content, citesLines);
  const Json root = text.root();
  if (root.isArray()) return readDocument(root);
  if (root.isObject()) {
    if (root.find("sites") && !root.find("vertices")) return readSites(root);
    if (root.find("faces") && root.find("vertices") && !root.find("edges")) return readSolid(root);
    if (root.find("dcel") || root.find("vertices") || root.find("lines")) return readDocument(root);
    if (const auto type = root.find("type"))
      return type->string() == "Topology" ? readTopoJson(root) : readGeoJson(root);
  }
  root.fail("This is JSON, but not a graph. Expected \"vertices\" and \"edges\", GeoJSON or TopoJSON.", "unsupported");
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
  return naming(options.name, [&] {
    Content found = read(content, options.citesLines);
    if (Sites* sites = std::get_if<Sites>(&found)) return assemble(std::move(*sites));
    if (Solid* solid = std::get_if<Solid>(&found)) return assemble(std::move(*solid));
    return assemble(std::get<Drawing>(std::move(found)), options.strict);
  });
}

Loaded load(Graph graph, const LoadOptions& options) {
  Drawing drawing;
  drawing.graph = std::move(graph);
  return naming(options.name, [&] { return assemble(std::move(drawing), options.strict); });
}

}  // namespace dcel
