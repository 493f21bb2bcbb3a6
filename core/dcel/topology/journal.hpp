#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "dcel/geometry/point.hpp"
#include "dcel/index.hpp"

namespace dcel {

enum class Field : std::uint8_t {
  // Of a vertex. An "exists" or "is" field holds 0 or 1.
  vertexExists,
  isInfinite,
  point,
  halfedge,
  enclosingFace,
  vertexLabel,
  // Of an edge.
  edgeExists,
  anchor,
  direction,
  edgeLabel,
  // Of a half-edge.
  origin,
  next,
  prev,
  face,
  // Of a face. `hole` and `isolated` are sets: a write takes `before` out and puts `after` in, either may be none.
  faceExists,
  outer,
  hole,
  isolated,
  faceLabel,
};

/// One change to one field of one record.
struct Write {
  using Value = std::variant<Index, Point>;

  Field field;
  Index record;
  Value before;
  Value after;
  int line = 0;  // Of the operation's pseudocode.

  Write inverse() const { return {field, record, after, before, line}; }
};

/// The writes made to a subdivision, in order. Inverting them from the last to the first undoes them.
class Journal {
 public:
  /// Later writes belong to this line of pseudocode.
  void enterLine(int line) { line_ = line; }

  void log(Field field, Index record, Write::Value before, Write::Value after) {
    writes_.push_back({field, record, before, after, line_});
  }

  void forgetFrom(std::size_t position) {
    writes_.erase(writes_.begin() + static_cast<std::ptrdiff_t>(position), writes_.end());
  }

  const std::vector<Write>& writes() const { return writes_; }

 private:
  std::vector<Write> writes_;
  int line_ = 0;
};

}  // namespace dcel
