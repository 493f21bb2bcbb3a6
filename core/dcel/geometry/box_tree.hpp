#pragma once

#include <algorithm>
#include <vector>

#include "dcel/geometry/box.hpp"
#include "dcel/index.hpp"

namespace dcel {

/// A static tree of boxes that finds the items near a place, and can skip those too small to matter.
class BoxTree {
 public:
  struct Item {
    Box box;
    double size;
    Index id;
  };

  BoxTree() = default;

  /// O(n log n).
  explicit BoxTree(std::vector<Item> items);

  /// Calls `visit(id)` for every item that meets `window` and has at least `smallest` size, and for a few that share
  /// a leaf with one. Stops and returns false as soon as `visit` does.
  template <class Visit>
  bool search(const Box& window, double smallest, Visit visit) const {
    for (Index at = 0; at < nodes_.size();) {
      const Node& node = nodes_[at];
      const bool matches = node.largest >= smallest && node.box.meets(window);
      if (matches && node.following == at + 1 &&
          !std::all_of(ids_.begin() + node.first, ids_.begin() + node.last, visit)) {
        return false;
      }
      at = matches ? at + 1 : node.following;
    }
    return true;
  }

  template <class Archive>
  void transfer(Archive& archive) {
    archive(nodes_, ids_);
  }

 private:
  /// Nodes are stored in preorder.
  struct Node {
    Box box;
    double largest;
    std::int32_t first;
    std::int32_t last;
    Index following;  // The first node outside this one's subtree.
  };

  void addSubtree(std::vector<Item>& items, std::int32_t first, std::int32_t last);

  std::vector<Node> nodes_;
  std::vector<Index> ids_;
};

}  // namespace dcel
