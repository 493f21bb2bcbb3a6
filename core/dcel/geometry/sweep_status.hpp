#pragma once

#include <vector>

#include "dcel/index.hpp"
#include "dcel/random.hpp"

namespace dcel {

/// The items that a sweep line cuts, in order: a linked list with a treap over it.
/// Unlike `std::set` it never compares items, so a sweep can put one in place of another, or swap two, in O(1).
class SweepStatus {
 public:
  /// A place in the order, valid until erased. The order is a ring that `end` closes.
  using Place = Index;
  static constexpr Place end = 0;

  Index& operator[](Place place) { return nodes_[place].item; }
  Place next(Place place) const { return nodes_[place].next; }
  Place prev(Place place) const { return nodes_[place].prev; }

  /// Precondition: `holds` is true for a prefix of the items. Expected O(log n).
  template <class Predicate>
  Place lastWhere(Predicate holds) const {
    Place found = end;
    for (Place at = nodes_[end].right; at != end;) {
      const bool isInPrefix = holds(nodes_[at].item);
      if (isInPrefix) found = at;
      at = isInPrefix ? nodes_[at].right : nodes_[at].left;
    }
    return found;
  }

  /// After `end` means first. Expected O(1).
  Place insertAfter(Place place, Index item);

  /// Expected O(1).
  void erase(Place place);

 private:
  struct Node {
    Index item = noIndex;
    Place prev = end;
    Place next = end;
    Place parent = end;
    Place left = end;
    Place right = end;
    std::uint32_t priority = noIndex;
  };

  Place& linkTo(Place child);
  void rotateUp(Place child);

  std::vector<Node> nodes_{1};  // The root is the right child of `end`, which outranks every node.
  std::vector<Place> unused_;
  Random random_{1};
};

}  // namespace dcel
