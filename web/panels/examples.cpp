#include <utility>

#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

void showSeed(Ui& ui, const model::Example& example) {
  const Index seed = ui.explorer.source().seed;
  if (iconButton(ui, "seed.lower", Icon::minus, "The seed before", {.isEnabled = seed > 0})) {
    ui.host.openExample(example.id, seed - 1);
  }
  ImGui::SameLine();
  ImGui::Dummy({ImGui::GetContentRegionAvail().x - ImGui::GetFrameHeight() - ImGui::GetStyle().ItemSpacing.x,
                ImGui::GetFrameHeight()});
  textIn(ui, ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), concat("Seed ", seed), ui.theme.ink, Style::body, 0.5F);
  ImGui::SameLine();
  if (iconButton(ui, "seed.higher", Icon::plus, "The next seed")) ui.host.openExample(example.id, seed + 1);
}

}  // namespace

void showExamples(Ui& ui) {
  if (!beginPopup(ui, Popup::examples, {ui.layout.isNarrow ? 8.0 : 126.0, ui.layout.toolbar.max.y + 2}, 356)) return;
  const model::Example* open = ui.explorer.source().example;
  if (open != nullptr && open->usesSeed) showSeed(ui, *open);
  const float half = shareOfLine(2);
  std::string_view group;
  int inGroup = 0;
  for (const model::Example& example : model::gallery()) {
    if (std::exchange(group, example.group) != example.group) {
      paragraph(ui, group, ui.theme.muted, Style::label);
      inGroup = 0;
    }
    if (inGroup++ % 2 == 1) ImGui::SameLine();
    if (button(ui, concat("example.", example.id), example.title, {.width = half, .isChosen = open == &example})) {
      ui.host.openExample(example.id, ui.explorer.source().seed);
      ui.state.popup = Popup::none;
    }
  }
  endPopup(ui);
}

}  // namespace dcel::panels
