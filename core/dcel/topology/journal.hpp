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
  void bind(char variable, Index record) { bindings_.push_back({writes_.size(), variable, record}); }
  const std::vector<Binding>& bindings() const { return bindings_; }

  void log(Field field, Index record, Write::Value before, Write::Value after) {
    writes_.push_back({field, record, before, after, line_});
  }

  /// Later writes are those of this edit, written as io/commands.hpp reads it.
  void enterCommand(std::string text) { commands_.push_back({writes_.size(), std::move(text)}); }
  /// What would make the same changes again, as in "splitEdge:h0,1,2;connect:v4,v2".
  std::string commands() const {
    std::string text;
    for (const Command& command : commands_) text += (text.empty() ? "" : ";") + command.text;
    return text;
  }

  void forgetFrom(std::size_t position) {
    while (!commands_.empty() && commands_.back().position >= position) commands_.pop_back();
    while (!bindings_.empty() && bindings_.back().position >= position) bindings_.pop_back();
    writes_.erase(writes_.begin() + static_cast<std::ptrdiff_t>(position), writes_.end());
  }

  const std::vector<Write>& writes() const { return writes_; }

 private:
  struct Command {
    std::size_t position;
    std::string text;
  };

  std::vector<Command> commands_;
  std::vector<Write> writes_;
  std::vector<Binding> bindings_;
  int line_ = 0;
};

}  // namespace dcel
