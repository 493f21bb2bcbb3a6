#pragma once

#include <string>
#include <string_view>

#include "dcel/io/abstract/abstract_graph.hpp"
#include "dcel/io/drawing.hpp"
#include "dcel/io/records/review.hpp"

namespace dcel {

struct LoadOptions {
  std::string name;  // Of the file. It heads error messages, and is a hint at the format.
  bool strict = false;
  bool citesLines = true;       // False for text made from an object, whose lines mean nothing to the user.
  TableConvention tables = {};  // Of record tables.
  LayOut layOut = {};           // Draws a graph that has no coordinates.
};

/// Recognises the format by content. Throws an Error that names the place and the cause.
Loaded load(std::string_view content, const LoadOptions& options = {});

Loaded load(Graph graph, const LoadOptions& options = {});

/// Throws if a file of this size is past the limit, so that a caller can ask before reading it.
void checkFileSize(double bytes, const std::string& name);

}  // namespace dcel
