#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

/// Euler's formula, with each count above its letter.
void showEuler(Ui& ui, float right) {
  const Subdivision& s = ui.explorer.records().s;
  const Stats stats = ui.explorer.replay() != nullptr ? ui.explorer.replay()->counts() : ui.explorer.scene().stats();
  const bool holds = s.vertexCount() + stats.faces == stats.edges + 1 + stats.components;
  struct Term {
    std::string value;
    std::string_view brief = {};
    std::string_view full = {};
  };
  const std::array terms{Term{grouped(s.vertexCount()), "V", s.infiniteVertex() ? "V vertices, with ∞" : "V vertices"},
                         Term{"−"},
                         Term{grouped(stats.edges), "E", "E edges"},
                         Term{"+"},
                         Term{grouped(stats.faces), "F", "F faces"},
                         Term{holds ? "= 1 +" : "≠ 1 +"},
                         Term{grouped(stats.components), "C", "C components"}};
  say(ui,
      concat("Euler's formula: ", grouped(s.vertexCount()), " vertices − ", grouped(stats.edges), " edges + ",
             grouped(stats.faces), " faces ", holds ? "=" : "≠", " 1 + ", grouped(stats.components), " components"));
  const bool isRoomy = ui.layout.status.width() > 720;
  const Style style = ui.layout.isNarrow ? Style::label : Style::bold;
  ImVec2 at = ui.px(ui.layout.status.min + Point{ui.layout.isNarrow ? 10.0 : 14.0, 4});
  if (isRoomy) {
    textIn(ui, at, at + ui.px({110, 17}), "Euler's formula", ui.theme.muted);
    at.x += ui.px(112);
  }
  ImGui::PushClipRect({0, 0}, {right, ImGui::GetIO().DisplaySize.y}, true);
  for (const Term& term : terms) {
    const std::string_view caption = isRoomy ? term.full : term.brief;
    const float width = std::max(ui.fonts.measure(style, term.value).x, ui.fonts.measure(Style::label, caption).x);
    textIn(ui, at, at + ImVec2(width, ui.px(17)), term.value,
           holds ? (caption.empty() ? ui.theme.muted : ui.theme.ink) : ui.theme.error, style, 0.5F);
    textIn(ui, at + ui.px({0, 17}), at + ImVec2(width, ui.px(33)), caption, ui.theme.muted, Style::label, 0.5F);
    at.x += width + ui.px(ui.layout.isNarrow ? 3 : 8);
  }
  ImGui::PopClipRect();
}

}  // namespace

void showStatusBar(Ui& ui) {
  const Box& box = ui.layout.status;
  beginRegion(ui, "status", box, {ui.layout.isNarrow ? 8.0 : 14.0, 5}, ImGuiWindowFlags_NoScrollbar);
  model::Stage& stage = ui.explorer.stage();
  model::Camera& camera = stage.camera();
  const float step = ImGui::GetFrameHeight() + ImGui::GetStyle().ItemSpacing.x;
  const float fitWidth = ui.px(40);
  // A phone has two fingers instead of zoom buttons, and needs the space.
  const bool hasZoomButtons = !ui.layout.isNarrow;
  ImGui::SetCursorPosX(ImGui::GetWindowContentRegionMax().x - fitWidth - step * (hasZoomButtons ? 4.0F : 2.0F));
  showEuler(ui, ImGui::GetCursorScreenPos().x);
  if (hasZoomButtons) {
    if (iconButton(ui, "zoom-out", Icon::minus, "Zoom out (−)")) stage.zoomOut();
    ImGui::SameLine();
    if (iconButton(ui, "zoom-in", Icon::plus, "Zoom in (+)")) stage.zoomIn();
    ImGui::SameLine();
  }
  if (button(ui, "fit", "Fit", {.width = fitWidth})) stage.fit();
  ImGui::SameLine();
  if (iconButton(ui, "flip", Icon::flip, "Show y pointing up or down",
                 {.isEnabled = stage.shape() != model::Shape::solid, .isChosen = camera.yPointsDown()})) {
    camera.setYPointsDown(!camera.yPointsDown());
  }
  ImGui::SameLine();
  if (iconButton(ui, "panels", Icon::sidebar, "Show or hide the panels", {.isEnabled = ui.state.chrome.hasSidebar()}))
    ui.state.showsSidebar = !ui.state.showsSidebar;

  if (!ui.state.chrome.hasViewBar) rule(ui, {box.min, {box.max.x, box.min.y + 1}});
  ImGui::End();
}

}  // namespace dcel::panels
