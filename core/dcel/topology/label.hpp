#pragma once

#include <string>
#include <vector>

#include "dcel/topology/ids.hpp"

namespace dcel {

struct Attribute {
  std::string key;
  std::string json;  // The value, as JSON text.

  friend bool operator==(const Attribute&, const Attribute&) = default;
};

/// A name and attributes, in UTF-8. Records can share one, as the islands of a country do.
struct Label {
  std::string name;
  std::vector<Attribute> attributes;
  bool isGap = false;  // Of a bounded face that none of a file's polygons covers, such as a lake.

  bool isEmpty() const { return name.empty() && attributes.empty() && !isGap; }
  friend bool operator==(const Label&, const Label&) = default;
};

using LabelId = Id<'l'>;

}  // namespace dcel
