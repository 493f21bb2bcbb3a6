#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

void popupButton(Ui& ui, const char* name, const char* caption, Popup popup, float width = 0) {
  const bool isOpen = ui.state.popup == popup;
  if (button(ui, name, caption, {.width = width, .isChosen = isOpen, .label = popup == Popup::help ? "Help" : ""}))
    ui.state.popup = isOpen ? Popup::none : popup;
}

}  // namespace

void showToolbar(Ui& ui) {
  const Box& box = ui.layout.toolbar;
  const bool isNarrow = ui.layout.isNarrow;
  beginRegion(ui, "toolbar", box, {isNarrow ? 8.0 : 14.0, 8}, ImGuiWindowFlags_NoScrollbar);
  const float height = ImGui::GetFrameHeight();
  if (box.width() >= 410 && (isNarrow || box.width() >= 800)) {
    const std::string_view title = isNarrow ? "DCEL" : "DCEL Explorer";
    ImGui::Dummy({ui.fonts.measure(Style::bold, title).x + ui.px(isNarrow ? 2 : 12), height});
    textIn(ui, ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), title, ui.theme.ink, Style::bold);
    ImGui::SameLine();
  }
  popupButton(ui, "examples", "Examples", Popup::examples);
  ImGui::SameLine();
  if (button(ui, "open", "Open")) ui.host.chooseFile();
  ImGui::SameLine();
  if (button(ui, "save", "Save")) ui.host.saveFile();
  ImGui::SameLine();
  if (button(ui, "share", "Share")) ui.host.share();

  const float rightGroup = ImGui::GetWindowContentRegionMax().x - 2 * height - ImGui::GetStyle().ItemSpacing.x;
  // They stand above the sidebar, or at its top when that is below the drawing.
  const bool hasModes = !isNarrow && !ui.isStacked();
  const float room = rightGroup - ImGui::GetItemRectMax().x;
  const float modesWidth = std::min(ui.px(340), room - ui.px(20));
  const float modesStart = hasModes ? rightGroup - modesWidth - ui.px(10) : rightGroup;
  const bool hasNotes = !isNarrow && modesStart - ImGui::GetItemRectMax().x > ui.px(200);
  if (hasNotes) {
    ImGui::SameLine();
    // The page lays a real link over this.
    ImGui::Dummy({buttonWidth(ui, "Lecture notes"), height});
    expose(ui, "notes");
  }
  if (!isNarrow && modesStart - ImGui::GetItemRectMax().x > ui.px(100)) {
    textIn(ui, {ImGui::GetItemRectMax().x + ui.px(16), ImGui::GetItemRectMin().y},
           {modesStart - ui.px(16), ImGui::GetItemRectMax().y}, shortened(ui.explorer.source().title, 120),
           ui.theme.muted);
  }
  if (hasModes) {
    ImGui::SameLine();
    ImGui::SetCursorPosX(modesStart);
    showModes(ui, modesWidth);
  }
  ImGui::SameLine();
  ImGui::SetCursorPosX(rightGroup);
  if (iconButton(ui, "theme", Icon::theme, "Light or dark")) ui.host.toggleTheme();
  ImGui::SameLine();
  popupButton(ui, "help", "?", Popup::help, height);
  rule(ui, {{0, box.max.y - 1}, box.max});
  ImGui::End();
}

}  // namespace dcel::panels
