#pragma once

#include <algorithm>
#include <span>

#include "dcel/error.hpp"
#include "dcel/text.hpp"

namespace dcel {

/// The value of an enum whose `names` are in its order. Throws an Error that lists them for any other word.
template <class Choice>
Choice parseChoice(std::span<const std::string_view> names, std::string_view word, std::string_view what) {
  const auto found = std::find(names.begin(), names.end(), word);
  if (found != names.end()) return static_cast<Choice>(found - names.begin());
  std::string list;
  for (const std::string_view name : names)
    list += concat(list.empty() ? "" : (name == names.back() ? " and " : ", "), name);
  throw Error("invalid", concat("There is no ", what, " \"", shortened(word, 24), "\". There are ", list, "."));
}

}  // namespace dcel
