#include "panels/ui.hpp"

#include <imgui_internal.h>

#include <utility>

#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

void showSidebar(Ui& ui) {
  const Box& box = ui.layout.sidebar;
  beginRegion(ui, "sidebar", box, {14, 8});
  if (ui.isStacked()) showModes(ui, shareOfLine(3));
  const bool isReplaying = ui.explorer.replay() != nullptr;
  if (isReplaying) {
    showSteps(ui);
  } else if (ui.explorer.building() != nullptr) {
    showBuild(ui);
  } else if (ui.explorer.mode() == model::Mode::edit) {
    showEdit(ui);
    if (section(ui, "Selection")) showSelection(ui);
  } else {
    if (section(ui, "Selection")) showSelection(ui);
    if (ui.state.wantsField) ImGui::GetStateStorage()->SetBool(ImGui::GetID("Walk"), true);
    if (section(ui, "Walk")) showWalk(ui);
  }
  ui.state.wantsField = false;
  if (!isReplaying && section(ui, "Facts", false)) showFacts(ui);
  const float width = buttonWidth(ui, "Notation");
  const bool showsTables = section(ui, "Tables", true, width);
  ImGui::SameLine();
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ui.px({8, 4.5}));
  if (button(ui, "notation", "Notation", {.width = width, .isChosen = ui.explorer.convention() != model::Convention()}))
    ui.state.popup = Popup::notation;
  ImGui::PopStyleVar();
  if (showsTables) showTables(ui);
  takeScroll(ui);
  rule(ui, {box.min, box.min.x > 0 ? Point{box.min.x + 1, box.max.y} : Point{box.max.x, box.min.y + 1}});
  ImGui::End();
}

}  // namespace

void applyStyle(const model::Theme& theme, double pixelRatio) {
  ImGuiStyle& style = ImGui::GetStyle() = ImGuiStyle();
  style.WindowPadding = {12, 10};
  style.WindowMinSize = {1, 1};
  style.FramePadding = {8, 6.5F};
  style.ItemSpacing = {6, 6};
  style.ScrollbarSize = 10;
  style.PopupRounding = 6;
  style.WindowBorderSize = 0;
  style.ScaleAllSizes(static_cast<float>(pixelRatio));

  const auto set = [&](ImGuiCol role, model::Rgb colour, double opacity = 1) {
    style.Colors[role] = ImGui::ColorConvertU32ToFloat4(toImGui(colour, opacity));
  };
  set(ImGuiCol_Text, theme.ink);
  set(ImGuiCol_WindowBg, theme.panel);
  set(ImGuiCol_PopupBg, theme.control);
  set(ImGuiCol_Border, theme.rule);
  set(ImGuiCol_ScrollbarBg, theme.panel, 0);
  set(ImGuiCol_ScrollbarGrab, theme.muted, 0.45);
  set(ImGuiCol_ScrollbarGrabHovered, theme.muted, 0.7);
  set(ImGuiCol_ScrollbarGrabActive, theme.muted);
}

void showPanels(Ui& ui) {
  // The controls of a mode are at the top of the sidebar.
  const bool isNewMode = std::exchange(ui.state.mode, ui.explorer.mode()) != ui.explorer.mode();
  const bool isReplaying = ui.explorer.replay() != nullptr;
  if (std::exchange(ui.state.wasReplaying, isReplaying) != isReplaying ||
      (isNewMode && ui.state.mode != model::Mode::walk)) {
    ui.state.showsSidebar = true;
    if (ImGuiWindow* sidebar = ImGui::FindWindowByName("sidebar")) ImGui::SetScrollY(sidebar, 0);
  }
  showToolbar(ui);
  showExamples(ui);
  showHelp(ui);
  showNotation(ui);
  if (!ui.layout.sidebar.isEmpty()) showSidebar(ui);
  showStatusBar(ui);
  showViewBar(ui);
}

}  // namespace dcel::panels
