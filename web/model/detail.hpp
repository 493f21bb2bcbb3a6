#pragma once

// How many pixels of room a record needs before each detail begins to fade in, and until it is fully there.
namespace dcel::model {

inline constexpr double dotsBegin = 16;
inline constexpr double dotsFull = 44;
inline constexpr double arrowsBegin = 30;
inline constexpr double arrowsFull = 50;
inline constexpr double vertexLabelsBegin = 56;
inline constexpr double vertexLabelsFull = 72;
inline constexpr double edgeLabelsBegin = 84;
inline constexpr double edgeLabelsFull = 104;

}  // namespace dcel::model
