#include "model/facts.hpp"

#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

using model::Spotlight;

void toggle(Ui& ui, Spotlight light) {
  ui.explorer.setSpotlight(ui.explorer.spotlight() == light ? Spotlight() : light);
}

void showBounds(Ui& ui) {
  const model::Facts facts = factsAbout(ui.explorer.scene());
  for (const auto& [claim, values, applies] : facts.comparisons) {
    say(ui, concat(claim, ": ", values));
    ImGui::Dummy({shareOfLine(1), ui.px(15)});
    textIn(ui, ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), claim, applies ? ui.theme.ink : ui.theme.muted);
    textIn(ui, ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), values, applies ? ui.theme.ink : ui.theme.muted,
           Style::bold, 1);
  }
  paragraph(ui, facts.remark, ui.theme.muted, Style::label);
}

void showHistogram(Ui& ui) {
  const std::vector<model::DegreeBar> bars = model::histogramOf(ui.explorer.scene().census());
  std::size_t tallest = 1;
  for (const model::DegreeBar& bar : bars) tallest = std::max(tallest, bar.vertices);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(ui.px(2), ImGui::GetStyle().ItemSpacing.y));
  ImGui::Dummy(ui.px({50, 68}));
  textIn(ui, ImGui::GetItemRectMin() + ui.px({0, 36}), ImGui::GetItemRectMax() - ui.px({0, 16}), "vertices",
         ui.theme.muted, Style::label);
  textIn(ui, ImGui::GetItemRectMin() + ui.px({0, 52}), ImGui::GetItemRectMax(), "degree", ui.theme.muted, Style::label);
  ImGui::SameLine();
  const float width = shareOfLine(static_cast<int>(bars.size()));
  for (const auto& [least, most, vertices] : bars) {
    const Spotlight light{Spotlight::Kind::degrees, least, most};
    if (area(ui, concat("facts.degree.", least), {width, ui.px(68)}, vertices > 0)) toggle(ui, light);
    mirror(ui, {Item::Role::button,
                concat(counted(vertices, "vertex", "vertices"), " of degree ", least, most > least ? " or more" : ""),
                concat("facts.degree.", least),
                {},
                vertices > 0,
                ui.explorer.spotlight() == light});
    const ImVec2 min = ImGui::GetItemRectMin();
    const ImVec2 foot = ImGui::GetItemRectMax() - ui.px({0, 17});
    const float top =
        foot.y - std::max(ui.px(34.0 * static_cast<double>(vertices) / static_cast<double>(tallest)), ui.px(1));
    const Spotlight lit = ui.explorer.spotlight();
    const bool isLit = vertices > 0 && lit.kind == light.kind && lit.leastDegree <= least && most <= lit.mostDegree;
    list.AddRectFilled({min.x, top}, foot,
                       toImGui(isLit ? ui.theme.trail : ui.theme.muted, isLit || ImGui::IsItemHovered() ? 0.9 : 0.45));
    if (vertices > 0)
      textIn(ui, {min.x - ui.px(3), top - ui.px(17)}, {foot.x + ui.px(3), top}, model::abridged(vertices), ui.theme.ink,
             Style::label, 0.5F);
    textIn(ui, {min.x, foot.y}, ImGui::GetItemRectMax(), concat(least, most > least ? "+" : ""), ui.theme.muted,
           Style::label, 0.5F);
    ImGui::SameLine();
  }
  ImGui::NewLine();
  ImGui::PopStyleVar();
}

}  // namespace

void showFacts(Ui& ui) {
  showBounds(ui);
  showHistogram(ui);
  const Census& census = ui.explorer.scene().census();
  std::size_t lowDegree = 0;
  for (const auto& [degree, vertices] : census.verticesByDegree) lowDegree += degree <= 5 ? vertices.size() : 0;
  const float half = shareOfLine(2);
  int shown = 0;
  const auto offer = [&](const char* name, Spotlight light, const std::string& text) {
    if (shown++ % 2 == 1) ImGui::SameLine();
    if (button(ui, concat("facts.", name), text, {.width = half, .isChosen = ui.explorer.spotlight() == light}))
      toggle(ui, light);
  };
  offer("low", {Spotlight::Kind::degrees, 0, 5}, grouped(lowDegree) + " of degree ≤ 5");
  offer("dangling", {Spotlight::Kind::dangling}, counted(census.dangling.size(), "dangling edge", "dangling edges"));
  offer("isthmuses", {Spotlight::Kind::isthmuses}, counted(census.isthmuses.size(), "isthmus", "isthmuses"));
  offer("holes", {Spotlight::Kind::holes}, counted(census.holes.size(), "hole", "holes"));
  offer("components", {Spotlight::Kind::components}, counted(census.components, "component", "components"));
  if (ui.explorer.spotlight().kind == Spotlight::Kind::holes)
    paragraph(ui, "A hole is a boundary that a face lies round. The outer face has them too.", ui.theme.muted,
              Style::label);
}

}  // namespace dcel::panels
