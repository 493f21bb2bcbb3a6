#pragma once

#include <vector>

#include "dcel/index.hpp"
#include "dcel/random.hpp"

namespace dcel {

/// The items that a sweep line cuts, in order: a linked list with a treap over it.
/// Unlike `std::set` it never compares items, so a sweep can put one in place of another, or swap two, in O(1).
class SweepStatus {
 public:
  /// A slot in the order, valid until erased. The order is a ring that `end` closes.
  using Slot = Index;
  static constexpr Slot end = 0;

  Index& operator[](Slot slot) { return nodes_[slot].item; }
  Slot next(Slot slot) const { return nodes_[slot].next; }
  Slot prev(Slot slot) const { return nodes_[slot].prev; }

  /// Precondition: `holds` is true for a prefix of the items. Expected O(log n).
  template <class Predicate>
  Slot lastWhere(Predicate holds) const {
    Slot found = end;
    for (Slot at = nodes_[end].right; at != end;) {
      const bool isInPrefix = holds(nodes_[at].item);
      if (isInPrefix) found = at;
      at = isInPrefix ? nodes_[at].right : nodes_[at].left;
    }
    return found;
  }

  /// After `end` means first. Expected O(1).
  Slot insertAfter(Slot slot, Index item);

  /// Expected O(1).
  void erase(Slot slot);

 private:
  struct Node {
    Index item = noIndex;
    Slot prev = end;
    Slot next = end;
    Slot parent = end;
    Slot left = end;
    Slot right = end;
    std::uint32_t priority = noIndex;
  };

  Slot& linkTo(Slot child);
  void rotateUp(Slot child);

  std::vector<Node> nodes_{1};  // The root is the right child of `end`, which outranks every node.
  std::vector<Slot> unused_;
  Random random_{1};
};

}  // namespace dcel
