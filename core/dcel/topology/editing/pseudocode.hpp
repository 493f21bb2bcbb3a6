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
};

struct LineText {
  std::string_view procedure;
  std::string_view text;
};

LineText textOf(Line line);

}  // namespace dcel
