#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace dcel::model {

/// The records that the graph is read as.
enum class Structure : std::uint8_t { halfedges, lists, winged, quad };

/// How a course writes the structure down. It changes what is shown, never what is stored or saved.
struct Convention {
  bool storesTarget = false;  // A vertex then points to a half-edge that arrives.
  bool hasFaceOnRight = false;
  bool saysSucc = false;
  bool countsFromOne = false;
  bool namesByEnds = false;
  Structure structure = Structure::halfedges;

  friend bool operator==(const Convention&, const Convention&) = default;
};

/// What differs from the default, as in "target,right,quad". Links hold this.
std::string toText(const Convention& convention);

/// The reverse. Throws an Error that names an unknown word.
Convention parseConvention(std::string_view text);

}  // namespace dcel::model
