#pragma once

#include <variant>

#include "dcel/io/load.hpp"
#include "dcel/io/meshes/polygon_mesh.hpp"

namespace dcel {

/// What a file holds, and notes on how it was read.
struct Content {
  std::variant<Drawing, Sites, Solid, PolygonMesh, RecordTables, AbstractGraph> subject;
  std::vector<Note> notes = {};
};

/// Recognises the format of a text, and reads it. `source` must outlive the result.
Content readContent(const Source& source, const LoadOptions& options);

/// The same among the formats that are JSON or a literal.
Content readContent(Json root, const LoadOptions& options);

}  // namespace dcel
