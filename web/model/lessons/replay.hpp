#pragma once

#include "model/lessons/assignment.hpp"
#include "model/lessons/loose_ends.hpp"
#include "model/lessons/reel.hpp"
#include "model/lessons/script.hpp"
#include "model/walk.hpp"

namespace dcel::model {

/// One edit of the history, made again write by write on a copy. Step 0 is before its first write.
class Replay {
 public:
  /// `original` shows the graph after all of `done`, and must outlive this. O(n log n).
  Replay(const Scene& original, std::span<const Journal> done, std::size_t which, const Convention& convention);

  /// Its place in the history.
  const std::size_t edit;

  std::size_t size() const { return script_.steps.size() + 1; }
  /// Says what became of `scene`.
  Reel::Change seek(std::size_t step, const Convention& convention);

  /// The latest sound state: the one before the procedure under way, until that has ended.
  const Scene& scene() const { return behind_.scene(); }
  /// The state that the procedure will end in.
  const Scene& outcome() const { return ahead_.scene(); }
  /// The graph before the edit. O(n).
  Subdivision start() const;
  /// The records as they are at this step, sound or not. They are always read as half-edges.
  Notation notation() const { return {records_, convention_, &ahead_.subdivision()}; }

  /// The records that the procedure writes, or that it points to or away from. In increasing order.
  const Region& involved() const { return involved_; }
  /// All the writes of the procedure, and how many of them have been made.
  const std::vector<Assignment>& assignments() const { return assignments_; }
  std::size_t made() const { return position_ - run().begin; }
  /// What step `step` writes. Nothing for step 0.
  Assignment assignmentAt(std::size_t step) const;
  const std::vector<LooseEnd>& looseEnds() const { return looseEnds_; }
  /// The infinite vertex is among the vertices.
  Stats counts() const { return counts_; }

  Listing listing() const;
  /// Empty at step 0.
  const std::string& statement() const { return statement_; }
  const std::string& sentence() const { return sentence_; }

 private:
  const Script::Step* current() const { return step_ == 0 ? nullptr : &script_.steps[step_ - 1]; }
  const Script::Run& run() const;
  void windAndWord();
  void noteAssignments();

  Script script_;
  std::size_t step_ = 0;
  std::vector<Write> writes_;  // Those of the script, and then of the later edits.
  Reel behind_;
  Reel ahead_;
  Subdivision records_;
  Convention convention_;

  std::size_t position_ = 0;
  Region involved_;
  std::vector<Assignment> assignments_;
  std::vector<LooseEnd> looseEnds_;
  Stats counts_;
  std::string statement_;
  std::string sentence_;
};

}  // namespace dcel::model
