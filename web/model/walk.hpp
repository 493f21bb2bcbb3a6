#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "model/notation/notation.hpp"

namespace dcel::model {

struct Step {
  Record at;
  Pointer via = Pointer::none;  // From the step before. None for a start.
  bool closesLoop = false;
};

/// A sequence of records, each reached from the one before by a pointer.
struct Walk {
  enum class Kind : std::uint8_t { free, roundFace, roundVertex };

  Kind kind = Kind::free;
  std::vector<Step> steps;
};

/// Round the boundary that `start` lies on, then round the other boundaries of its face. O(face size).
Walk roundFace(const Notation& n, Halfedge start);

/// Round the end that `start` stores, by `twin` and `next` in turn. O(degree).
Walk roundVertex(const Notation& n, Halfedge start);

// In the quad-edge both go by `onext` instead, and the first takes one boundary only.

struct CodeLine {
  int indent;
  std::string text;
};

struct Listing {
  static constexpr std::size_t height = 5;

  std::vector<CodeLine> lines;
  std::size_t active = noIndex;
};

/// The walk's loop, or for a free walk its latest statements, with the line that led to `step`.
Listing listingOf(const Notation& n, const Walk& walk, std::size_t step);

/// What `step` did, in a sentence or two, with left and clockwise as they appear in the picture.
std::string explain(const Notation& n, const Walk& walk, std::size_t step, bool isMirrored);

}  // namespace dcel::model
