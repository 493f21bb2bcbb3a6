#pragma once

#include <optional>
#include <vector>

#include "model/explorer.hpp"
#include "model/figure/shapes.hpp"

namespace dcel::model {

struct Sheet;

/// Keeps the plain arrows and labels of a large graph, which stay the same while only the token or the pointer moves.
/// Start a new one when the size of a text changes.
class AnnotationCache {
 public:
  /// Does what `addAnnotations` does, but may not keep later labels off these.
  void addTo(Sheet& sheet);

 private:
  /// All that they depend on.
  struct Key {
    Index generation;
    Box viewport;
    Box window;
    Convention convention;
    bool showsDual;
    const Theme* theme;
    std::vector<Record> tagged;
    std::vector<Edge> redrawn;
    std::vector<Box> taken;

    bool operator==(const Key&) const = default;
  };

  std::optional<Key> key_;
  Figure added_;
};

}  // namespace dcel::model
