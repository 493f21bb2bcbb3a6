#include "platform/pointer_router.hpp"

namespace dcel::platform {
namespace {

using Type = PointerEvent::Type;

void moveMouse(Point at, double pixelRatio) {
  ImGui::GetIO().AddMousePosEvent(static_cast<float>(at.x * pixelRatio), static_cast<float>(at.y * pixelRatio));
}

void hideMouse() { ImGui::GetIO().AddMousePosEvent(-FLT_MAX, -FLT_MAX); }

void setButton(bool isDown) { ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, isDown); }

}  // namespace

bool PointerRouter::handle(const PointerEvent& event, const Targets& targets) {
  const bool wasOverDrawing = isOverDrawing_;
  if (!gestures_.isActive() && panelPress_ == PanelPress::none) {
    isOverDrawing_ = event.type != Type::leave && targets.drawing.contains(event.at);
  }
  if (isOverDrawing_ != wasOverDrawing) {
    hideMouse();
    explorer_.hoverInDrawing({});
    explorer_.hidePreview();
    if (explorer_.locating() != nullptr) explorer_.pointAt({});
  }
  if (isOverDrawing_) return handleInDrawing(event) || !wasOverDrawing;
  handleInPanels(event, targets);
  return true;
}

bool PointerRouter::handleInDrawing(const PointerEvent& event) {
  switch (event.type) {
    case Type::down: gestures_.press(event.pointer, event.at, event.isTouch); break;
    case Type::up: gestures_.release(event.pointer); break;
    case Type::cancel: gestures_.cancel(event.pointer); break;
    case Type::leave: break;
    case Type::move:
      if (!gestures_.isActive()) {
        const model::Record before = explorer_.hovered();
        const bool wasOverSite = gestures_.isOverSite();
        if (!event.isTouch) gestures_.hover(event.at);
        return explorer_.hovered() != before || gestures_.isOverSite() != wasOverSite ||
               explorer_.stage().sheetOpacity() > 0 || explorer_.preview() || explorer_.locating() != nullptr;
      }
      gestures_.move(event.pointer, event.at);
      break;
  }
  return true;
}

void PointerRouter::handleInPanels(const PointerEvent& event, const Targets& targets) {
  if (panelPress_ != PanelPress::none && event.pointer != panelPointer_) return;
  ImGui::GetIO().AddMouseSourceEvent(event.isTouch ? ImGuiMouseSource_TouchScreen : ImGuiMouseSource_Mouse);
  const Point moved = event.at - lastAt_;
  switch (event.type) {
    case Type::down:
      moveMouse(event.at, targets.pixelRatio);
      panelPointer_ = event.pointer;
      lastAt_ = event.at;
      panelPress_ =
          event.isTouch && !targets.scrollbar.contains(event.at) ? PanelPress::undecided : PanelPress::pressing;
      if (panelPress_ == PanelPress::pressing) setButton(true);
      break;
    case Type::move:
      if (panelPress_ == PanelPress::undecided) {
        if (length(moved) < 9) break;
        panelPress_ = std::abs(moved.y) > std::abs(moved.x) ? PanelPress::scrolling : PanelPress::pressing;
        if (panelPress_ == PanelPress::pressing) setButton(true);
      }
      if (panelPress_ == PanelPress::scrolling) {
        scroll_ -= static_cast<float>(moved.y * targets.pixelRatio);
      } else {
        moveMouse(event.at, targets.pixelRatio);
      }
      lastAt_ = event.at;
      break;
    case Type::up:
    case Type::cancel:
      if (event.type == Type::cancel) hideMouse();
      if (panelPress_ == PanelPress::undecided) setButton(true);
      setButton(false);
      panelPress_ = PanelPress::none;
      break;
    case Type::leave:
      if (panelPress_ == PanelPress::none) hideMouse();
      break;
  }
}

void PointerRouter::wheel(Point at, double pixels, bool isPinch, const Targets& targets) {
  if (targets.drawing.contains(at)) {
    // A touchpad's pinch comes as a wheel with Ctrl, in much smaller steps.
    explorer_.stage().zoom(std::exp(-std::clamp(pixels * (isPinch ? 0.01 : 0.002), -0.8, 0.8)), at);
    if (!gestures_.isActive()) gestures_.hover(at);
  } else {
    moveMouse(at, targets.pixelRatio);
    scroll_ += static_cast<float>(pixels * targets.pixelRatio);
  }
}

}  // namespace dcel::platform
