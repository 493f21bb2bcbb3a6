#include "panels/ui.hpp"

#include <imgui_internal.h>

#include <utility>

#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

void showModePanels(Ui& ui) {
  const model::Chrome& chrome = ui.state.chrome;
  const bool hasSteps = chrome.hasWalk || chrome.isEditable;
  if (ui.explorer.replay() != nullptr) {
    if (hasSteps) showSteps(ui);
    return;
  }
  if (chrome.isEditable && (ui.isStacked() || chrome.isFigure)) showModes(ui, shareOfLine(1));
  if (ui.explorer.mode() == model::Mode::locate) {
    if (hasSteps) showLocate(ui);
    return;
  }
  if (ui.explorer.mode() == model::Mode::build) {
    if (hasSteps) showBuild(ui);
    return;
  }
  const bool isEditing = ui.explorer.mode() == model::Mode::edit;
  if (isEditing) showEdit(ui);
  if (chrome.hasSelection && section(ui, "Selection")) showSelection(ui);
  if (ui.state.wantsField) ImGui::GetStateStorage()->SetBool(ImGui::GetID("Walk"), true);
  if (!isEditing && chrome.hasWalk && section(ui, "Walk")) showWalk(ui);
}

void showTableSection(Ui& ui) {
  // A figure keeps its author's notation.
  if (ui.state.chrome.isFigure) return showTables(ui);
  const float width = buttonWidth(ui, "Notation");
  const bool isOpen = section(ui, "Tables", true, width);
  ImGui::SameLine();
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ui.px({8, 4.5}));
  if (button(ui, "notation", "Notation", {.width = width, .isChosen = ui.explorer.convention() != model::Convention()}))
    ui.state.popup = Popup::notation;
  ImGui::PopStyleVar();
  if (isOpen) showTables(ui);
}

void showSidebar(Ui& ui) {
  const Box& box = ui.layout.sidebar;
  const model::Chrome& chrome = ui.state.chrome;
  beginRegion(ui, "sidebar", box, {14, 8});
  // The page lays a review or an exercise over the sidebar as real text.
  if (ui.explorer.review() == nullptr && ui.explorer.practice() == nullptr) {
    const bool hasReview = ui.explorer.scene().loaded()->review && ui.explorer.mode() == model::Mode::walk;
    if (hasReview && button(ui, "review", "Back to your tables", {.width = shareOfLine(1)}))
      ui.explorer.setReviewing(true);
    showModePanels(ui);
    const bool isLocating = ui.explorer.locating() != nullptr;
    if (isLocating && chrome.hasTables) showLevelTable(ui);
    if (ui.explorer.mode() == model::Mode::locate && chrome.hasFacts) showComparison(ui);
    if (chrome.hasFacts && !isLocating && ui.explorer.replay() == nullptr && section(ui, "Facts", chrome.isFigure))
      showFacts(ui);
    if (chrome.hasTables && !isLocating) showTableSection(ui);
  }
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
  const model::Chrome& chrome = ui.state.chrome;
  if (!chrome.isFigure) showToolbar(ui);
  showExamples(ui);
  showHelp(ui);
  showNotation(ui);
  if (!ui.layout.sidebar.isEmpty()) showSidebar(ui);
  const bool isPractising = ui.explorer.practice() != nullptr;
  if (chrome.hasEuler && !isPractising) showStatusBar(ui);
  if (chrome.hasViewBar && !isPractising && ui.explorer.locating() == nullptr) showViewBar(ui);
  showDiagram(ui);
  if (chrome.isFigure) showFigureBar(ui);
  ui.state.wantsField = false;
  ui.state.activated.clear();
  ui.state.focused.clear();
}

}  // namespace dcel::panels
