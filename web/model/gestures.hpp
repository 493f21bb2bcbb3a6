#pragma once

#include <vector>

#include "model/explorer.hpp"

namespace dcel::model {

/// Turns presses on the drawing into commands: a tap selects, a drag moves the view or a site, and two fingers pinch.
/// With a tool, taps and some drags edit instead.
class Gestures {
 public:
  explicit Gestures(Explorer& explorer) : explorer_(explorer) {}

  bool isActive() const { return !contacts_.empty(); }
  bool isDragging() const { return isActive() && hasMoved_; }
  bool isOverSite() const { return isOverSite_; }
  /// The press has taken hold of a vertex, a site or a tool.
  bool isHolding() const { return isActive() && (grabbed_ || site_ != noIndex || holdsQuery_); }
  /// In a figure, where one finger scrolls the page round it.
  void setNeedsTwoFingers(bool needs) { needsTwoFingers_ = needs; }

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
  void tap(Point at);
  bool isOnQuery(Point at, bool isTouch) const;
  Aim aimAt(Point at, bool isTouch) const;
  Intent intentAt(Point at) const;

  Explorer& explorer_;
  std::vector<Contact> contacts_;
  Index site_ = noIndex;        // Under the press.
  std::optional<Aim> grabbed_;  // Where a drag with a tool began.
  Index generation_ = 0;        // Of the graph that was pressed.
  bool isOverSite_ = false;
  bool isTouch_ = false;
  bool holdsQuery_ = false;
  bool hasMoved_ = false;
  bool needsTwoFingers_ = false;
};

}  // namespace dcel::model
