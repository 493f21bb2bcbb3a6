#include "panels/playback.hpp"

namespace dcel::panels {
namespace {

/// In at most two lines.
void showCaption(Ui& ui, ImVec2 min, ImVec2 max) {
  const model::Notice& notice = ui.explorer.notice();
  const bool isEditing = ui.explorer.tool() != model::Tool::none;
  // Over a small drawing a notice would cover what it speaks of.
  const bool showsNotice = isEditing && notice.kind != model::Notice::Kind::error && !notice.text.empty();
  const std::string sentence = showsNotice ? notice.text : ui.explorer.sentence();
  const model::Replay* replay = ui.explorer.replay();
  std::string text = sentence;
  if (text.empty()) text = isEditing ? "Choose a tool, and use it in the drawing." : "Pick an arrow, or press play.";
  if (replay != nullptr && !replay->statement().empty()) text = concat(replay->statement(), ":  ", text);
  say(ui, text);
  const float width = max.x - min.x;
  const auto heightOf = [&] { return ui.fonts.measure(Style::label, text, width).y; };
  while (heightOf() > max.y - min.y && text.size() > 12) text = shortened(text, text.size() - 8);
  ui.fonts.draw(*ImGui::GetWindowDrawList(), Style::label, {min.x, std::round((min.y + max.y - heightOf()) / 2)},
                toImGui(sentence.empty() ? ui.theme.muted : ui.theme.ink), text, width);
}

}  // namespace

void showFigureBar(Ui& ui) {
  const Box& box = ui.layout.toolbar;
  const model::Chrome& chrome = ui.state.chrome;
  beginRegion(ui, "figure", box, {8, 8}, ImGuiWindowFlags_NoScrollbar);
  const bool hasCaptionRow = box.height() > 60;
  if (hasCaptionRow) showCaption(ui, ui.px(box.min + Point{10, 4}), ui.px({box.max.x - 8, box.min.y + 42}));
  ImGui::SetCursorPosY(ui.px(box.height() - 38));
  const bool isPractising = ui.explorer.practice() != nullptr;
  if (isPractising || (chrome.hasWalk && !hasCaptionRow)) {
    ImGui::Dummy({0, ImGui::GetFrameHeight()});
  } else {
    showPlayButtons(ui, "figure");
  }
  const float left = ImGui::GetItemRectMax().x + ui.px(12);

  const float gap = ImGui::GetStyle().ItemSpacing.x;
  // The sphere would end these.
  const bool needsPlane = isPractising || ui.explorer.replay() != nullptr || ui.explorer.locating() != nullptr;
  const bool hasSphere = !chrome.hasViewBar && !needsPlane && box.width() >= 320;
  const float fullWidth = buttonWidth(ui, box.width() >= 380 ? "Open in full" : "Open");
  const float right = ImGui::GetWindowContentRegionMax().x - fullWidth - buttonWidth(ui, "Reset") - gap -
                      (hasSphere ? buttonWidth(ui, "Sphere") + gap : 0);
  if (!hasCaptionRow && !chrome.hasWalk && !isPractising)
    showCaption(ui, {left, ui.px(box.min.y + 4)}, {right - ui.px(8), ui.px(box.max.y - 4)});
  ImGui::SameLine();
  ImGui::SetCursorPosX(right);
  if (hasSphere) {
    if (button(ui, "figure.sphere", "Sphere", {.isChosen = ui.explorer.stage().goal() == model::Shape::sphere}))
      ui.explorer.stage().toggleSphere();
    ImGui::SameLine();
  }
  if (button(ui, "reset", "Reset")) ui.host.reset();
  ImGui::SameLine();
  // The page lays a real link over this.
  ImGui::Dummy({fullWidth, ImGui::GetFrameHeight()});
  expose(ui, "full");
  rule(ui, {box.min, {box.max.x, box.min.y + 1}});
  ImGui::End();
}

}  // namespace dcel::panels
