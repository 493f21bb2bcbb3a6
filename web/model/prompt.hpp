#pragma once

#include <string>

#include "model/explorer.hpp"

namespace dcel::model {

/// What the page's one text field is for at the moment.
struct Prompt {
  std::string label;
  std::string placeholder;
  std::string action;  // Of its button.
  std::string value = {};
  /// When this changes the field starts afresh, with `value`.
  std::string topic = {};
  bool repeats = false;  // It is emptied and keeps the keys after each entry.
};

Prompt promptOf(const Explorer& explorer);

}  // namespace dcel::model
