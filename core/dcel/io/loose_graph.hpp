#pragma once

#include <optional>

#include "dcel/io/drawing.hpp"
#include "dcel/io/json.hpp"

namespace dcel {

/// Reads vertices and edges as people and their programs write them: the bare pair, the same under other keys, named
/// vertices, or a list of points or of segments. Nothing if `root` is none of these. With `notesDoubt`, says so if the
/// edges could also count from 1.
std::optional<Drawing> readLooseGraph(Json root, bool notesDoubt);

/// Reads an object that is all points: `x` and `y` as two lists, a `polygon` or a `path`, or points by their names.
std::optional<Drawing> readLoosePoints(Json root);

/// The member whose key is one of these words, whatever its case and punctuation. Earlier words go first.
std::optional<Json> findAny(Json object, std::string_view words);

/// `[x, y]`, `[x, y, z]`, or an object with such members.
Point3 readLoosePoint(Json point);

inline constexpr std::string_view vertexKeys =
    "vertices verts vertexlist nodes points pts v p coordinates coords positions pos";
inline constexpr std::string_view edgeKeys = "edges edgelist e links segments segs lines";

}  // namespace dcel
