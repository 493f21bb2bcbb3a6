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
  caption(ui, concat("Seed ", seed), shareOfLine(1) - ImGui::GetFrameHeight() - ImGui::GetStyle().ItemSpacing.x,
          ui.theme.ink, Style::body, 0.5F);
  ImGui::SameLine();
  if (iconButton(ui, "seed.higher", Icon::plus, "The next seed")) ui.host.openExample(example.id, seed + 1);
}

void showOwnInput(Ui& ui) {
  paragraph(ui, "Your own", ui.theme.muted, Style::label);
  const auto offer = [&](const char* name, std::string_view caption, bool isLast) {
    const bool isClicked = button(ui, name, caption, {.width = isLast ? shareOfLine(1) : buttonWidth(ui, caption)});
    if (!isLast) ImGui::SameLine();
    if (isClicked) ui.state.popup = Popup::none;
    return isClicked;
  };
  if (offer("own.text", "Type or paste", false)) ui.host.askForText(false);
  if (offer("own.tables", "Check my DCEL", false)) ui.host.askForText(true);
  if (offer("own.overlay", "Overlay", true)) ui.host.chooseOverlay();
}

void showDrafts(Ui& ui) {
  PanelState& state = ui.state;
  if (!state.drafts.empty()) paragraph(ui, "Your work, kept in this browser", ui.theme.muted, Style::label);
  for (std::size_t i = 0; i < state.drafts.size(); ++i) {
    const auto& [key, title] = state.drafts[i];
    const bool isDoomed = state.doomedDraft == key;
    const float spare = isDoomed ? buttonWidth(ui, "Delete it") : ImGui::GetFrameHeight();
    if (button(ui, concat("draft.", i), concat(" ", title, " "),
               {.width = shareOfLine(1) - spare - ImGui::GetStyle().ItemSpacing.x})) {
      ui.host.openDraft(key);
      state.popup = Popup::none;
    }
    ImGui::SameLine();
    if (!button(ui, concat("draft.", i, ".delete"), isDoomed ? "Delete it" : "×",
                {.width = spare,
                 .accent = isDoomed ? &ui.theme.error : nullptr,
                 .label = concat(isDoomed ? "Delete it: " : "Delete ", title)}))
      continue;
    if (isDoomed) ui.host.deleteDraft(key);
    state.doomedDraft = key;
  }
}

}  // namespace

void showExamples(Ui& ui) {
  if (ui.state.popup != Popup::examples) ui.state.doomedDraft.clear();
  if (!beginPopup(ui, Popup::examples, {ui.layout.isNarrow ? 8.0 : 126.0, ui.layout.toolbar.max.y + 2}, 356)) return;
  showOwnInput(ui);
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
  showDrafts(ui);
  endPopup(ui);
}

}  // namespace dcel::panels
