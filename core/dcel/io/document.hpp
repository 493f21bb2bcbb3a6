#pragma once

#include <utility>

#include "dcel/io/drawing.hpp"
#include "dcel/topology/editing/editor.hpp"

namespace dcel {

/// Something loaded, and its edits. Once its graph has changed it is no longer a Voronoi diagram, a solid or a review,
/// until those edits are undone.
class Document {
 public:
  explicit Document(Loaded loaded) : loaded_(std::move(loaded)) {}

  const Loaded& loaded() const { return loaded_; }
  const History& history() const { return editor_.history; }
  void setFinder(decltype(Editor::finder) finder) { editor_.finder = std::move(finder); }
  Location locate(Point p) const { return editor_.locate(p); }

  /// Returns what `action(editor)` does.
  template <class Action>
  auto edit(Action action) {
    auto result = action(editor_);
    updateOrigins();
    return result;
  }

 private:
  void updateOrigins();

  Loaded loaded_;
  Editor editor_{loaded_.subdivision};
  bool hasChangedGraph_ = false;

  // Swapped with those of `loaded_` while the graph is changed.
  Sites sites_;
  std::vector<Point3> solid_;
  std::shared_ptr<const Review> review_;
};

}  // namespace dcel
