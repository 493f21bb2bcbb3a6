#pragma once

#include "dcel/io/drawing.hpp"

namespace dcel {

struct Written {
  std::string text;
  /// What the format had no place for.
  std::vector<Note> notes = {};
};

/// `format` is "geojson", "wkt", "obj" or "poly". Coordinates are exact. Throws an Error for any other format.
Written write(const Loaded& loaded, std::string_view format);

}  // namespace dcel
