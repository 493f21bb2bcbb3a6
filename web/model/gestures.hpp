#pragma once

#include <vector>

#include "model/explorer.hpp"

namespace dcel::model {

/// Turns presses on the drawing into commands: a tap selects, a drag pans, and two fingers pinch.
class Gestures {
 public:
  explicit Gestures(Explorer& explorer) : explorer_(explorer) {}

  bool isActive() const { return !contacts_.empty(); }
  bool isDragging() const { return isActive() && hasMoved_; }

  void press(int pointer, Point at, bool isTouch);
  void move(int pointer, Point at);
  void release(int pointer);
  /// The browser took the pointer away, so it selects nothing.
  void cancel(int pointer);

  /// The mouse is over the drawing with no button down.
  void hover(Point at);

 private:
  struct Contact {
    int pointer;
    Point at;
  };

  std::vector<Contact>::iterator find(int pointer);
  Record pickAt(Point at, bool isTouch) const;

  Explorer& explorer_;
  std::vector<Contact> contacts_;
  bool isTouch_ = false;
  bool hasMoved_ = false;
};

}  // namespace dcel::model
