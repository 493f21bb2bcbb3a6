#include "panels/widgets.hpp"
#include "render/figure_painter.hpp"

namespace dcel::panels {

void showDiagram(Ui& ui) {
  const Box& box = ui.layout.diagram;
  const model::Locating* locating = ui.explorer.locating();
  if (locating == nullptr || box.isEmpty()) return ui.explorer.pointAtItem(noIndex);
  ImGui::PushStyleColor(ImGuiCol_WindowBg, toImGui(ui.theme.paper));
  beginRegion(ui, "diagram", box, {}, ImGuiWindowFlags_NoScrollbar);
  ImGui::PopStyleColor();
  const model::Notation n = ui.notation();
  const model::Diagram diagram = locating->demo().diagram(box, {ui.explorer.player().step(), ui.explorer.pointing(), n},
                                                          ui.theme, render::measureWith(ui.fonts));
  ImGui::Dummy(ImGui::GetContentRegionAvail());
  expose(ui, "diagram");
  say(ui, diagram.description);
  const ImVec2 mouse = ImGui::GetIO().MousePos;
  ui.explorer.pointAtItem(ImGui::IsWindowHovered() ? diagram.itemAt(Point{mouse.x, mouse.y} * (1 / ui.pixelRatio))
                                                   : noIndex);
  render::paintInWindow(diagram.figure, box, ui.theme, ui.fonts);
  rule(ui, {box.min, box.min.x > 0 ? Point{box.min.x + 1, box.max.y} : Point{box.max.x, box.min.y + 1}});
  ImGui::End();
}

}  // namespace dcel::panels
