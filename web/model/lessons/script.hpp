#pragma once

#include <span>
#include <vector>

#include "dcel/topology/journal.hpp"

namespace dcel::model {

/// The journal of one edit, divided into the steps that are shown.
///
/// A write that changes nothing is left out. A new vertex gets its place in the step that makes it, and a record is
/// cleared in the step that deletes it. Every other write is a step.
struct Script {
  struct Step {
    std::size_t main;  // The write that it is about.
    std::size_t end;   // How many have been made after it.
    std::size_t run;
  };
  /// One run of a procedure. The structure is sound before and after.
  struct Run {
    std::size_t begin;
    std::size_t end;
    std::vector<Journal::Binding> bindings = {};
  };

  explicit Script(const Journal& journal);

  std::vector<Write> writes;
  std::vector<Step> steps;
  std::vector<Run> runs;
};

}  // namespace dcel::model
