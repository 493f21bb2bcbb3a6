#pragma once

#include <memory>

#include "dcel/io/drawing.hpp"
#include "dcel/random.hpp"
#include "model/notation/notation.hpp"

namespace dcel::model {

enum class Task : std::uint8_t { follow, path, table, broken, addVertexAt, splitEdge, splitFace, joinFace };

std::string_view toText(Task task);
/// The reverse. Throws an Error for any other word.
Task parseTask(std::string_view word);

/// A question about a graph, and its answer. Links name one by graph, task and number, so what these give never
/// changes.
struct Exercise {
  /// A cell of the tables.
  struct Slot {
    Record owner;
    Pointer field;
    Record given;  // Nothing for a blank.
    Record right;  // Of several, any one. Nothing if the owner is to be deleted.
    bool isOpen = false;
  };

  Task task;
  Convention convention;
  std::shared_ptr<const Loaded> drawn;
  /// What the answer must be true of. Only in join-face is that not what is drawn.
  std::shared_ptr<const Loaded> truth;
  /// The records as they were.
  std::shared_ptr<const Loaded> start;

  std::string question = {};
  Halfedge subject = {};           // Where a path starts, or what an edit adds or removes.
  std::vector<Pointer> path = {};  // For follow and path, which have no slots.
  std::vector<Slot> slots = {};    // By owner: half-edges, vertices, faces.

  Notation notation() const { return {truth->subdivision, convention}; }
  /// Where the first `count` pointers of the path lead.
  Record after(std::size_t count) const;
  /// As in "h3.twin.next".
  std::string pathText(std::size_t count) const;
  /// Precondition: the task is to find it.
  Index brokenSlot() const;
};

/// Throws an Error if the graph is too large, or has no place for the task.
Exercise makeExercise(const Loaded& loaded, Convention convention, Task task, Index number);

/// Sets the truth, the subject and the question of a task that is an edit. False if the graph has no place for it.
bool chooseEdit(Exercise& exercise, Random& random);

/// The half-edges whose records differ, or are only in one of the two.
std::vector<Halfedge> changedHalfedges(const Subdivision& before, const Subdivision& after);

/// Why the slot cannot hold `value`. Empty if it can.
std::string objection(const Exercise& exercise, const Exercise::Slot& slot, Record value);

/// As in "h3.next".
std::string nameOf(const Notation& n, const Exercise::Slot& slot);

}  // namespace dcel::model
