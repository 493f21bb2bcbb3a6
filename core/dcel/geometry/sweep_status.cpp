#include "dcel/geometry/sweep_status.hpp"

namespace dcel {

SweepStatus::Slot SweepStatus::insertAfter(Slot slot, Index item) {
  if (unused_.empty()) {
    unused_.push_back(sizeOf(nodes_));
    nodes_.emplace_back();
  }
  const Slot added = unused_.back();
  unused_.pop_back();

  // Of two neighbours, exactly one has no child on the side that faces the other.
  const Slot following = next(slot);
  const bool hangsRight = nodes_[slot].right == end;
  const Slot parent = hangsRight ? slot : following;
  nodes_[added] = {item, slot, following, parent, end, end, random_.next()};
  (hangsRight ? nodes_[parent].right : nodes_[parent].left) = added;
  nodes_[slot].next = added;
  nodes_[following].prev = added;

  while (nodes_[nodes_[added].parent].priority < nodes_[added].priority) rotateUp(added);
  return added;
}

void SweepStatus::erase(Slot slot) {
  const Node& node = nodes_[slot];
  while (node.left != end && node.right != end) {
    rotateUp(nodes_[node.left].priority > nodes_[node.right].priority ? node.left : node.right);
  }
  const Slot child = node.left != end ? node.left : node.right;
  linkTo(slot) = child;
  nodes_[child].parent = node.parent;
  nodes_[node.prev].next = node.next;
  nodes_[node.next].prev = node.prev;
  unused_.push_back(slot);
}

SweepStatus::Slot& SweepStatus::linkTo(Slot child) {
  Node& parent = nodes_[nodes_[child].parent];
  return parent.left == child ? parent.left : parent.right;
}

void SweepStatus::rotateUp(Slot child) {
  Node& node = nodes_[child];
  const Slot parent = node.parent;
  Slot& inner = nodes_[parent].left == child ? node.right : node.left;
  linkTo(child) = inner;
  nodes_[inner].parent = parent;
  inner = parent;
  linkTo(parent) = child;
  node.parent = nodes_[parent].parent;
  nodes_[parent].parent = child;
}

}  // namespace dcel
