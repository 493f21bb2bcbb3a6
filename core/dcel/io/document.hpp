#pragma once

#include <utility>

#include "dcel/io/drawing.hpp"
#include "dcel/location/locator.hpp"
#include "dcel/topology/editing/editor.hpp"

namespace dcel {

/// Something loaded, and its edits. Once its graph has changed it is no longer a Voronoi diagram, a solid, a review or
/// a witness, until those edits are undone.
class Document {
 public:
  explicit Document(Loaded loaded) : loaded_(std::move(loaded)) {}

  const Loaded& loaded() const { return loaded_; }
  const History& history() const { return editor_.history; }
  void setFinder(decltype(Editor::finder) finder) { editor_.finder = std::move(finder); }
  Location locate(Point p) const { return editor_.locate(p); }
  /// For the graph as it is now.
  Locator& locator();

  /// Returns what `action(editor)` does.
  template <class Action>
  auto edit(Action action) {
    auto result = action(editor_);
    updateOrigins();
    updateLocator();
    return result;
  }

 private:
  void updateOrigins();
  void updateLocator();

  Loaded loaded_;
  Editor editor_{loaded_.subdivision};
  bool hasChangedGraph_ = false;
  std::optional<Locator> locator_;
  std::size_t located_ = 0;  // The revision that it knows.

  // Swapped with those of `loaded_` while the graph is changed.
  Sites sites_;
  std::vector<Point3> solid_;
  std::shared_ptr<const Review> review_;
  Witness witness_;
};

}  // namespace dcel
