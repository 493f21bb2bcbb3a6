#pragma once

#include <cstdint>
#include <utility>

#include "model/gestures.hpp"
#include "panels/ui.hpp"

namespace dcel::platform {

struct PointerEvent {
  enum class Type : std::uint8_t { down, move, up, cancel, leave };

  Type type;
  int pointer;
  Point at;  // In CSS pixels.
  bool isTouch;
};

/// What a pointer can land on.
struct Targets {
  Box drawing;  // Empty while a popup is open, which any press outside it closes.
  Box scrollbar;
  double pixelRatio;
};

/// Sends each pointer to the drawing or to ImGui, and keeps it there from press to release.
class PointerRouter {
 public:
  explicit PointerRouter(model::Explorer& explorer) : explorer_(explorer), gestures_(explorer) {}

  /// Says whether anything on screen may have changed.
  bool handle(const PointerEvent& event, const Targets& targets);
  void wheel(Point at, double pixels, bool isPinch, const Targets& targets);

  /// What the panels should scroll by, in device pixels.
  float takeScroll() { return std::exchange(scroll_, 0); }

  bool isOverDrawing() const { return isOverDrawing_; }
  bool isDragging() const { return gestures_.isDragging(); }
  bool isOverSite() const { return gestures_.isOverSite(); }
  bool isHolding() const { return gestures_.isHolding() || panelPress_ == PanelPress::pressing; }
  void setNeedsTwoFingers(bool needs) { gestures_.setNeedsTwoFingers(needs); }

 private:
  /// A finger on the panels scrolls them if it first moves up or down, and otherwise acts as a mouse.
  enum class PanelPress : std::uint8_t { none, undecided, pressing, scrolling };

  bool handleInDrawing(const PointerEvent& event);
  void handleInPanels(const PointerEvent& event, const Targets& targets);

  model::Explorer& explorer_;
  model::Gestures gestures_;
  PanelPress panelPress_ = PanelPress::none;
  int panelPointer_ = 0;
  Point lastAt_;
  float scroll_ = 0;
  bool isOverDrawing_ = false;
};

}  // namespace dcel::platform
