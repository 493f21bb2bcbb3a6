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
  if (!beginPopup(ui, Popup::examples, {ui.layout.isNarrow ? 8.0 : 126.0, ui.layout.toolbar.max.y + 2}, 230)) return;
  for (const model::Example& example : model::gallery()) {
    const bool isOpen = ui.explorer.source().example == &example;
    if (button(ui, concat("example.", example.id), example.title, {.width = shareOfLine(1), .isChosen = isOpen})) {
      ui.host.openExample(example.id, ui.explorer.source().seed);
      if (!example.usesSeed || isOpen) ui.state.popup = Popup::none;
    }
    if (isOpen && example.usesSeed) showSeed(ui, example);
  }
  endPopup(ui);
}

}  // namespace dcel::panels
