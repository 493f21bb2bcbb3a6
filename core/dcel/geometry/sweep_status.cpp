#include "dcel/geometry/sweep_status.hpp"

namespace dcel {

SweepStatus::Place SweepStatus::insertAfter(Place place, Index item) {
  if (unused_.empty()) {
    unused_.push_back(sizeOf(nodes_));
    nodes_.emplace_back();
  }
  const Place added = unused_.back();
  unused_.pop_back();

  // Of two neighbours, exactly one has no child on the side that faces the other.
  const Place following = next(place);
  const bool hangsRight = nodes_[place].right == end;
  const Place parent = hangsRight ? place : following;
  nodes_[added] = {item, place, following, parent, end, end, random_.next()};
  (hangsRight ? nodes_[parent].right : nodes_[parent].left) = added;
  nodes_[place].next = added;
  nodes_[following].prev = added;

  while (nodes_[nodes_[added].parent].priority < nodes_[added].priority) rotateUp(added);
  return added;
}

void SweepStatus::erase(Place place) {
  const Node& node = nodes_[place];
  while (node.left != end && node.right != end) {
    rotateUp(nodes_[node.left].priority > nodes_[node.right].priority ? node.left : node.right);
  }
  const Place child = node.left != end ? node.left : node.right;
  linkTo(place) = child;
  nodes_[child].parent = node.parent;
  nodes_[node.prev].next = node.next;
  nodes_[node.next].prev = node.prev;
  unused_.push_back(place);
}

SweepStatus::Place& SweepStatus::linkTo(Place child) {
  Node& parent = nodes_[nodes_[child].parent];
  return parent.left == child ? parent.left : parent.right;
}

void SweepStatus::rotateUp(Place child) {
  Node& node = nodes_[child];
  const Place parent = node.parent;
  Place& inner = nodes_[parent].left == child ? node.right : node.left;
  linkTo(child) = inner;
  nodes_[inner].parent = parent;
  inner = parent;
  linkTo(parent) = child;
  node.parent = nodes_[parent].parent;
  nodes_[parent].parent = child;
}

}  // namespace dcel
