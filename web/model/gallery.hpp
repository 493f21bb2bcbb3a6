#pragma once

#include <span>
#include <string_view>

#include "dcel/io/drawing.hpp"

namespace dcel::model {

struct Example {
  std::string_view group;
  std::string_view id;  // For links, so it never changes.
  std::string_view title;
  std::string_view hint;
  Loaded (*make)(Index seed) = nullptr;
  std::string_view file = {};  // To fetch instead, beside the page.
  bool usesSeed = false;
};

/// The page opens on the first. A link names an example by id and seed alone, so what these give never changes.
std::span<const Example> gallery();

/// Throws an Error if there is none.
const Example& findExample(std::string_view id);

}  // namespace dcel::model
