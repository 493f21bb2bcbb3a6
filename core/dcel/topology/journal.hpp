#pragma once

#include <cstdint>
#include <string>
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

  /// What a variable of the pseudocode stands for, from a write on. h and n are half-edges, v is a vertex and g a face.
  struct Binding {
    std::size_t position;
    char variable;
    Index record;
  };
  void bind(char variable, Index record) { bindings_.push_back({size(), variable, record}); }
  const std::vector<Binding>& bindings() const { return bindings_; }

  void log(Field field, Index record, Write::Value before, Write::Value after);
  void log(Field field, Index record, Index before, Index after);

  /// Later writes are those of this edit, written as io/commands.hpp reads it.
  void enterCommand(std::string text) { commands_.push_back({size(), std::move(text)}); }
  /// What would make the same changes again, as in "splitEdge:h0,1,2;connect:v4,v2".
  std::string commands() const;

  void forgetFrom(std::size_t position);

  std::size_t size() const { return fullBlocks_.size() * blockSize + latest_.size(); }
  Write operator[](std::size_t position) const;

  /// From the first call on the journal takes five times the memory. That call is O(size), and must not race another.
  const std::vector<Write>& writes() const;

 private:
  struct Entry {
    Field field;
    bool holdsPoints;  // Then `before` and `after` are places in `points_`.
    std::int16_t line;
    Index record;
    Index before;
    Index after;
  };
  struct Command {
    std::size_t position;
    std::string text;
  };

  static constexpr std::size_t blockSize = 4096;

  void startBlock();
  void append(Entry entry);

  std::vector<Command> commands_;
  std::vector<std::vector<Entry>> fullBlocks_;  // So that a long journal grows without being moved.
  std::vector<Entry> latest_;
  std::vector<Point> points_;
  mutable std::vector<Write> writes_;
  mutable bool keepsWrites_ = false;
  std::vector<Binding> bindings_;
  int line_ = 0;
};

}  // namespace dcel
