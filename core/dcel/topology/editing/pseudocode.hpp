#pragma once

#include <cstdint>
#include <string_view>

namespace dcel {

/// The lines of the editing procedures. Each write in a journal carries the one that made it.
enum class Line : std::uint8_t {
  newIsolatedVertex,
  listIsolated,

  unlistIsolated,
  deleteVertex,

  newTip,
  newDanglingEdge,
  hangEdge,
  turnAtTip,

  newEdge,
  attachOrigin,
  attachTarget,
  joinBoundaries,
  newFace,
  relabelNewFace,
  moveIslands,

  relabelOldFace,
  detachOrigin,
  detachTarget,
  relistBoundaries,
  deleteEdge,

  newMiddleVertex,
  shortenEdge,
  linkSecondPart,

  lengthenEdge,
  deleteMiddleVertex,

  unhookDiagonal,
  hookDiagonal,
  relabelTriangles,

  setPoint,
  setName,

  unlistIslands,
  newDiagonals,
  linkTriangles,
  labelTriangles,
};

struct LineText {
  std::string_view procedure;
  std::string_view text;
  /// For half-edges that have their face on the right, if that differs. Its h and n are the twins of those in `text`.
  std::string_view mirrored = {};
};

LineText textOf(Line line);

/// Whether a write of `line` that follows one of `before` belongs to another run of a procedure. The structure is sound
/// between two runs.
inline bool beginsProcedure(Line before, Line line) {
  return line < before || textOf(line).procedure != textOf(before).procedure;
}

}  // namespace dcel
