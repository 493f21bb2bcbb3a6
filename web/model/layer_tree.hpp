#pragma once

#include <map>

#include "dcel/geometry/box_tree.hpp"

namespace dcel::model {

/// A box tree that follows edits: the changed items are masked in the large tree, and kept in a small one.
class LayerTree {
 public:
  LayerTree() = default;
  explicit LayerTree(std::vector<BoxTree::Item> items) : planted_(std::move(items)) {}

  // Searches are wrong from these until `settle`.
  void remove(Index id) {
    if (id >= isMasked_.size()) isMasked_.resize(std::size_t{id} + 1);
    isMasked_[id] = true;
    changed_.erase(id);
  }
  void add(const BoxTree::Item& item) { changed_[item.id] = item; }

  /// O(k log k) for k items changed so far.
  void settle() {
    std::vector<BoxTree::Item> items;
    items.reserve(changed_.size());
    for (const auto& [id, item] : changed_) items.push_back(item);
    grafted_ = BoxTree(std::move(items));
  }

  /// As for a `BoxTree`.
  template <class Visit>
  bool search(const Box& window, double smallest, Visit visit) const {
    const auto unlessMasked = [&](Index id) { return (id < isMasked_.size() && isMasked_[id]) || visit(id); };
    return planted_.search(window, smallest, unlessMasked) && grafted_.search(window, smallest, visit);
  }

  /// Precondition: it has followed no edit.
  template <class Archive>
  void transfer(Archive& archive) {
    archive(planted_);
  }

 private:
  BoxTree planted_;
  std::vector<bool> isMasked_;
  std::map<Index, BoxTree::Item> changed_;
  BoxTree grafted_;
};

}  // namespace dcel::model
