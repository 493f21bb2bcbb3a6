#include "dcel/geometry/box_tree.hpp"

namespace dcel {

BoxTree::BoxTree(std::vector<Item> items) {
  if (!items.empty()) addSubtree(items, 0, static_cast<std::int32_t>(items.size()));
  ids_.reserve(items.size());
  for (const Item& item : items) ids_.push_back(item.id);
}

// Halving keeps the recursion under 32 deep.
void BoxTree::addSubtree(std::vector<Item>& items, std::int32_t first, std::int32_t last) {
  constexpr std::int32_t leafSize = 12;
  const auto begin = items.begin() + first;
  const auto end = items.begin() + last;
  Node node{{}, 0, first, last, 0};
  Box centres;
  for (auto item = begin; item != end; ++item) {
    node.box.add(item->box);
    node.largest = std::max(node.largest, item->size);
    centres.add(item->box.centre());
  }
  const std::size_t at = nodes_.size();
  nodes_.push_back(node);
  if (last - first > leafSize) {
    const auto axis = centres.width() > centres.height() ? &Point::x : &Point::y;
    const std::int32_t middle = first + (last - first) / 2;
    std::nth_element(begin, items.begin() + middle, end, [axis](const Item& a, const Item& b) {
      return a.box.min.*axis + a.box.max.*axis < b.box.min.*axis + b.box.max.*axis;
    });
    addSubtree(items, first, middle);
    addSubtree(items, middle, last);
  }
  nodes_[at].following = sizeOf(nodes_);
}

}  // namespace dcel
