#include "panels/widgets.hpp"

#include <imgui_internal.h>

#include <numbers>
#include <utility>

namespace dcel::panels {
namespace {

/// Draws the plate of the item just made, and returns the colour for what goes on it.
model::Rgb plate(Ui& ui, const Look& look) {
  const model::Theme& theme = ui.theme;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const model::Rgb idle = look.isChosen.value_or(false) ? theme.marked : theme.control;
  list.AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                     toImGui(ImGui::IsItemHovered() ? theme.controlHovered : idle, look.isEnabled ? 1 : 0.4), ui.px(6));
  list.AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
               toImGui(look.isChosen.value_or(false) ? theme.trail : theme.rule), ui.px(6), 0, ui.px(1));
  if (!look.isEnabled) return theme.rule;
  return look.accent != nullptr ? *look.accent : theme.ink;
}

void drawIcon(Ui& ui, Icon icon, ImVec2 centre, ImU32 colour) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const auto at = [&](double x, double y) { return ImFloor(centre) + ui.px({x, y}); };
  const auto bar = [&](double x1, double y1, double x2, double y2) {
    list.AddRectFilled(at(x1, y1), at(x2, y2), colour);
  };
  switch (icon) {
    case Icon::play: return list.AddTriangleFilled(at(-4, -7), at(7, 0), at(-4, 7), colour);
    case Icon::pause: bar(-5, -6, -1, 6); return bar(1, -6, 5, 6);
    case Icon::back: bar(-5, -5, -3, 5); return list.AddTriangleFilled(at(5, -5), at(5, 5), at(-3, 0), colour);
    case Icon::forward: bar(3, -5, 5, 5); return list.AddTriangleFilled(at(-5, -5), at(3, 0), at(-5, 5), colour);
    case Icon::plus: bar(-1, -6, 1, 6); return bar(-6, -1, 6, 1);
    case Icon::minus: return bar(-6, -1, 6, 1);
    case Icon::theme:
      list.AddCircle(at(0, 0), ui.px(7), colour, 24, ui.px(1.4));
      list.PathArcTo(at(0, 0), ui.px(7), -std::numbers::pi_v<float> / 2, std::numbers::pi_v<float> / 2, 12);
      return list.PathFillConvex(colour);
    case Icon::flip:
      list.AddTriangleFilled(at(0, -8), at(5, -2), at(-5, -2), colour);
      return list.AddTriangle(at(-4, 2), at(4, 2), at(0, 7), colour, ui.px(1.2));
    case Icon::sidebar:
      list.AddRect(at(-7, -6), at(7, 6), colour, ui.px(2), 0, ui.px(1.4));
      return ui.layout.isNarrow ? bar(-6, 1, 6, 5) : bar(2, -5, 6, 5);
  }
}

}  // namespace

bool area(Ui& ui, const std::string& name, ImVec2 size, bool isEnabled) {
  ImGui::BeginDisabled(!isEnabled);
  const bool isClicked = ImGui::InvisibleButton(name.c_str(), ImMax(size, {1, 1}));
  ImGui::EndDisabled();
  if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  expose(ui, name);
  return isClicked || (isEnabled && name == ui.state.activated);
}

void mirror(Ui& ui, Item item) {
  const auto css = [&](ImVec2 p) { return Point{p.x, p.y} * (1 / ui.pixelRatio); };
  // ImGui lays out nothing in a window that is wholly out of view.
  const ImGuiWindow& window = *ImGui::GetCurrentWindowRead();
  item.box = window.SkipItems ? Box{css(window.Pos), css(window.Pos + window.Size)}
                              : Box{css(ImGui::GetItemRectMin()), css(ImGui::GetItemRectMax())};
  item.isInPopup = ui.isInPopup;
  if (item.name == ui.state.focused) {
    for (ImGuiWindow* holder = ImGui::GetCurrentWindowRead(); holder != nullptr; holder = holder->ParentWindow) {
      const float above = ui.px(item.box.min.y - 8) - holder->Pos.y;
      const float below = ui.px(item.box.max.y + 8) - holder->Pos.y - holder->Size.y;
      if (holder->ScrollMax.y > 0) ImGui::SetScrollY(holder, holder->Scroll.y + std::min(above, std::max(below, 0.0F)));
    }
  }
  ui.items.push_back(std::move(item));
}

void say(Ui& ui, std::string_view text) {
  if (!text.empty())
    ui.items.push_back({.role = Item::Role::text, .label = std::string(text), .isInPopup = ui.isInPopup});
}

void expose(Ui& ui, std::string name) {
  const ImRect whole(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  ImRect visible = whole;
  visible.ClipWithFull(ImGui::GetCurrentWindow()->ClipRect);
  if (visible.GetArea() <= 0) return;
  const auto css = [&](ImVec2 p) { return Point{p.x, p.y} * (1 / ui.pixelRatio); };
  ui.controls.push_back({std::move(name), {css(visible.Min), css(visible.Max)}, visible.Contains(whole)});
}

void beginRegion(Ui& ui, const char* name, const Box& box, Point padding, ImGuiWindowFlags flags) {
  ImGui::SetNextWindowPos(ui.px(box.min));
  ImGui::SetNextWindowSize(ui.px(box.max) - ui.px(box.min));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(padding));
  ImGui::Begin(name, nullptr,
               flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoFocusOnAppearing);
  ImGui::PopStyleVar();
}

void rule(Ui& ui, const Box& box) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PushClipRectFullScreen();
  list.AddRectFilled(ui.px(box.min), ui.px(box.max), toImGui(ui.theme.rule));
  list.PopClipRect();
}

void takeScroll(Ui& ui) {
  const float target = std::clamp(ImGui::GetScrollY() + ui.scroll, 0.0F, ImGui::GetScrollMaxY());
  if (target == ImGui::GetScrollY() || !ImGui::IsWindowHovered(ImGuiHoveredFlags_ChildWindows)) return;
  ImGui::SetScrollY(target);
  ui.scroll = 0;
}

float shareOfLine(int count) {
  const auto gaps = static_cast<float>(count - 1) * ImGui::GetStyle().ItemSpacing.x;
  return std::floor((ImGui::GetContentRegionAvail().x - gaps) / static_cast<float>(count));
}

float buttonWidth(Ui& ui, std::string_view caption) {
  return std::ceil(ui.fonts.measure(Style::body, caption).x) + ui.px(ui.layout.isNarrow ? 16 : 22);
}

bool button(Ui& ui, const std::string& name, std::string_view caption, const Look& look) {
  const Style style = look.accent != nullptr ? Style::bold : Style::body;
  const float captionWidth = ui.fonts.measure(style, caption).x;
  const float width = look.width > 0 ? look.width : buttonWidth(ui, caption);
  const bool isClicked = area(ui, name, {width, ImGui::GetFrameHeight()}, look.isEnabled);
  mirror(ui, {Item::Role::button,
              look.label.empty() ? std::string(caption) : look.label,
              name,
              {},
              look.isEnabled,
              look.isChosen});
  const model::Rgb colour = plate(ui, look);

  const float keyWidth =
      look.key.empty() || ui.layout.isNarrow ? 0 : ui.fonts.measure(Style::label, look.key).x + ui.px(8);
  const ImVec2 max = ImGui::GetItemRectMax();
  const ImVec2 min = ImGui::GetItemRectMin() + ImVec2(std::max(width - captionWidth - keyWidth, 0.0F) / 2, 0);
  textIn(ui, min, max, caption, colour, style);
  if (keyWidth > 0) textIn(ui, min + ImVec2(captionWidth + ui.px(8), 0), max, look.key, ui.theme.muted, Style::label);
  return isClicked;
}

bool iconButton(Ui& ui, const std::string& name, Icon icon, const char* tip, const Look& look) {
  const float height = ImGui::GetFrameHeight();
  const bool isClicked = area(ui, name, {look.width > 0 ? look.width : height, height}, look.isEnabled);
  mirror(ui, {Item::Role::button, tip, name, {}, look.isEnabled, look.isChosen});
  drawIcon(ui, icon, (ImGui::GetItemRectMin() + ImGui::GetItemRectMax()) / 2, toImGui(plate(ui, look)));
  // Once it has been clicked, the tip would only hide what the button does.
  const ImGuiIO& io = ImGui::GetIO();
  const bool wasClicked = ImRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax()).Contains(io.MouseClickedPos[0]);
  if (ImGui::IsItemHovered() && !wasClicked && io.MouseSource == ImGuiMouseSource_Mouse && ImGui::BeginTooltip()) {
    ui.fonts.draw(*ImGui::GetWindowDrawList(), Style::body, ImGui::GetCursorScreenPos(),
                  ImGui::GetColorU32(ImGuiCol_Text), tip);
    ImGui::Dummy(ui.fonts.measure(Style::body, tip));
    ImGui::EndTooltip();
  }
  return isClicked;
}

bool slider(Ui& ui, const std::string& name, double& fraction, float width, Scale scale) {
  const bool isEnabled = scale.notches > 0;
  area(ui, name, {width, ImGui::GetFrameHeight()}, isEnabled);
  const float knob = ui.px(7);
  const float left = ImGui::GetItemRectMin().x + knob;
  const float right = ImGui::GetItemRectMax().x - knob;
  const bool isDragged = ImGui::IsItemActive() && ImGui::IsMousePosValid();
  const bool isKeyed = isEnabled && name == ui.state.activated;
  if (isDragged) fraction = model::ramp(ImGui::GetIO().MousePos.x, left, right);
  if (isKeyed) fraction = ui.state.slidTo;
  mirror(ui, {Item::Role::slider,
              std::move(scale.label),
              name,
              {},
              isEnabled,
              {},
              fraction,
              scale.notches,
              std::move(scale.value)});

  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 at(ImLerp(left, right, static_cast<float>(fraction)),
                  std::floor((ImGui::GetItemRectMin().y + ImGui::GetItemRectMax().y) / 2));
  const ImU32 colour = toImGui(isEnabled ? ui.theme.trail : ui.theme.rule);
  list.AddRectFilled({left, at.y - ui.px(2)}, {right, at.y + ui.px(2)}, toImGui(ui.theme.rule), ui.px(2));
  list.AddRectFilled({left, at.y - ui.px(2)}, {at.x, at.y + ui.px(2)}, colour, ui.px(2));
  list.AddCircleFilled(at, knob, colour, 24);
  return isDragged || isKeyed;
}

void field(Ui& ui) {
  ImGui::Dummy({shareOfLine(1), ImGui::GetFrameHeight()});
  expose(ui, "field");
  if (!ui.state.wantsField) return;
  if (ui.controls.back().name != "field" || !ui.controls.back().isWhole) ImGui::SetScrollHereY();
  ui.host.focusField();
}

void caption(Ui& ui, std::string_view text, float width, model::Rgb colour, Style style, float alignment) {
  say(ui, text);
  ImGui::Dummy({width, ImGui::GetFrameHeight()});
  textIn(ui, ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), text, colour, style, alignment);
}

bool section(Ui& ui, const char* title, bool startsOpen, float spare) {
  const bool isOpen = ImGui::GetStateStorage()->GetBool(ImGui::GetID(title), startsOpen);
  if (area(ui, concat("section.", title),
           {ImGui::GetContentRegionAvail().x - (spare > 0 ? spare + ImGui::GetStyle().ItemSpacing.x : 0), ui.px(26)})) {
    ImGui::GetStateStorage()->SetBool(ImGui::GetID(title), !isOpen);
  }
  mirror(ui, {Item::Role::section, title, concat("section.", title), {}, true, isOpen});

  const ImVec2 min = ImGui::GetItemRectMin();
  const ImVec2 max = ImGui::GetItemRectMax();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const auto at = [&](double x, double y) { return min + ui.px({5 + (isOpen ? x : y), 13 + (isOpen ? y : x)}); };
  const std::array chevron{at(-4, -2), at(0, 2), at(4, -2)};
  list.AddPolyline(chevron.data(), chevron.size(), toImGui(ui.theme.muted), 0, ui.px(1.6));
  textIn(ui, min + ui.px({16, 0}), max, title, ui.theme.ink, Style::bold);
  const ImVec2 ruleStart = min + ui.px({26, 13}) + ImVec2(std::ceil(ui.fonts.measure(Style::bold, title).x), 0);
  list.AddRectFilled(ruleStart, {max.x, ruleStart.y + ui.px(1)}, toImGui(ui.theme.rule));
  return isOpen;
}

void paragraph(Ui& ui, std::string_view text, model::Rgb colour, Style style) {
  say(ui, text);
  const float width = ImGui::GetContentRegionAvail().x;
  ui.fonts.draw(*ImGui::GetWindowDrawList(), style, ImGui::GetCursorScreenPos(), toImGui(colour), text, width);
  ImGui::Dummy({width, ui.fonts.measure(style, text, width).y});
}

void textIn(Ui& ui, ImVec2 min, ImVec2 max, std::string_view text, model::Rgb colour, Style style, float alignment) {
  std::string shown(text);
  std::replace_if(
      shown.begin(), shown.end(), [](char c) { return c == '\n' || c == '\r'; }, ' ');
  const std::string oneLine = shown;
  for (std::size_t bytes = text.size(); bytes > 0 && ui.fonts.measure(style, shown).x > max.x - min.x + 1;) {
    shown = shortened(oneLine, --bytes);
  }
  const ImVec2 spare = max - min - ui.fonts.measure(style, shown);
  ui.fonts.draw(*ImGui::GetWindowDrawList(), style, min + ImVec2(spare.x * alignment, spare.y / 2), toImGui(colour),
                shown);
}

bool link(Ui& ui, const std::string& name, ImVec2 size, Record target, model::Pointer via) {
  if (area(ui, name, size)) {
    if (via != model::Pointer::none && ui.explorer.selection()) {
      ui.explorer.follow(via);
    } else {
      ui.explorer.select(target);
      ui.explorer.revealSelection();
    }
  }
  if (ImGui::IsItemHovered()) ui.hovered = target;
  return ImGui::IsItemHovered();
}

bool beginPopup(Ui& ui, Popup popup, Point corner, double width) {
  if (ui.state.popup != popup) return false;
  ui.isInPopup = true;
  const ImVec2 page = ImGui::GetIO().DisplaySize;
  const ImVec2 most(std::min(ui.px(width), page.x - ui.px(16)), page.y - ui.px(corner.y + 8));
  ImGui::SetNextWindowPos({std::max(std::min(ui.px(corner.x), page.x - most.x - ui.px(8)), 0.0F), ui.px(corner.y)});
  ImGui::SetNextWindowSizeConstraints({most.x, 0}, most);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, ui.px(8));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, ui.px(1));
  ImGui::Begin(concat("popup ", static_cast<int>(popup)).c_str(), nullptr,
               ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize);
  ImGui::PopStyleVar(2);
  return true;
}

void endPopup(Ui& ui) {
  ui.isInPopup = false;
  takeScroll(ui);
  // A click on the bar that opened it is left to the buttons there, which switch the popups themselves.
  const Box bar = ui.state.popup == Popup::notation
                      ? Box::around({}, 0)
                      : (ui.state.popup == Popup::options ? ui.layout.viewBar : ui.layout.toolbar);
  const bool isOutside = !ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) &&
                         !ImGui::IsMouseHoveringRect(ui.px(bar.min), ui.px(bar.max), false);
  if (isOutside && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) ui.state.popup = Popup::none;
  ImGui::End();
}

}  // namespace dcel::panels
