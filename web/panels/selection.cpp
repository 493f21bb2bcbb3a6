#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

using model::Pointer;

constexpr int chipsInRow = 3;

void chip(Ui& ui, const std::string& name, std::string_view role, Record target, Pointer via, float width) {
  const ImVec2 size(width, ui.px(27));
  bool isHovered = false;
  if (target) {
    isHovered = link(ui, name, size, target, via);
    mirror(ui, {Item::Role::button, concat(role, ": ", ui.notation().shown(target)), name});
  } else {
    ImGui::Dummy(size);
  }
  const ImVec2 min = ImGui::GetItemRectMin();
  const ImVec2 max = ImGui::GetItemRectMax();
  ImGui::GetWindowDrawList()->AddRectFilled(
      min, max, toImGui(isHovered ? ui.theme.controlHovered : ui.theme.control, target ? 1 : 0.4), ui.px(6));
  const model::Rgb accent = target ? ui.theme.accent(via) : ui.theme.muted;
  const std::string id = ui.notation().shown(target);
  const ImVec2 inset = ui.px({7, 0});
  const ImVec2 idWidth(ui.fonts.measure(Style::bold, id).x, 0);
  textIn(ui, min + inset, max - inset - idWidth, role, accent == ui.theme.ink ? ui.theme.muted : accent, Style::label);
  textIn(ui, min + inset, max - inset, id, accent, Style::bold, 1);
}

Record shownAs(Ui& ui, Halfedge hole) { return ui.notation().stored(hole); }
Record shownAs(Ui& /*ui*/, Vertex v) { return v; }

/// Only the rows in view are made: a face can have any number of holes.
template <class IdType>
void showList(Ui& ui, std::string_view role, std::span<const IdType> ids) {
  const float width = shareOfLine(chipsInRow);
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>((ids.size() + chipsInRow - 1) / chipsInRow));
  while (clipper.Step()) {
    const auto first = static_cast<std::size_t>(clipper.DisplayStart) * chipsInRow;
    const auto last = std::min(static_cast<std::size_t>(clipper.DisplayEnd) * chipsInRow, ids.size());
    for (std::size_t i = first; i < last; ++i) {
      if (i % chipsInRow != 0) ImGui::SameLine();
      chip(ui, concat("pointer.", role, ".", ids[i]), role, shownAs(ui, ids[i]), Pointer::none, width);
    }
  }
}

std::string factsAbout(Ui& ui, Record record) {
  const Subdivision& s = ui.subdivision();
  if (const Vertex v = record.vertex()) return s.isInfinite(v) ? "the infinite vertex" : concat("at ", s.point(v));
  if (const Face f = record.face()) return isBounded(s, f) ? "area " + model::briefly(area(s, f)) : "unbounded";
  if (ui.explorer.convention().structure == model::Structure::winged)
    return "a half of " + entryFor(ui.notation(), record);
  const std::string& faceName = s.label(ui.notation().face(record.halfedge())).name;
  return faceName.empty() || record.isDual ? "" : "bounds " + shortened(faceName, 80);
}

void showRecord(Ui& ui, Record record) {
  const Subdivision& s = ui.subdivision();
  const Label& label = labelOf(s, record);
  const std::string_view name = nameOf(s, record);
  std::string title = concat(record.isDual ? "dual edge" : toText(record.kind), " ", ui.notation().name(record),
                             name.empty() ? "" : " · ", shortened(name, 80));
  title[0] = static_cast<char>(title[0] - 'a' + 'A');
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, ui.px(18)});
  const ImVec2 min = ImGui::GetItemRectMin();
  const ImVec2 max = ImGui::GetItemRectMax();
  textIn(ui, min, max, title, ui.theme.ink, Style::bold);
  say(ui, title);
  const float titleEnd = min.x + ui.fonts.measure(Style::bold, title).x + ui.px(8);
  if (titleEnd + ui.px(30) < max.x) textIn(ui, {titleEnd, min.y}, max, factsAbout(ui, record), ui.theme.muted);

  const std::span<const Pointer> pointers = ui.notation().pointersOf(record);
  const float width = shareOfLine(record.vertex() ? 2 : chipsInRow);
  for (std::size_t i = 0; i < pointers.size(); ++i) {
    if (i % chipsInRow != 0) ImGui::SameLine();
    chip(ui, concat("pointer.", pointers[i]), ui.notation().name(pointers[i]),
         ui.notation().follow(record, pointers[i]), pointers[i], width);
  }
  if (const Face f = record.face()) {
    showList(ui, "hole", s.holes(f));
    showList(ui, "isolated", s.isolatedVertices(f));
  }
  const Index site = record.face() ? ui.explorer.scene().siteOf(record.face()) : noIndex;
  if (site != noIndex) {
    const Point at = ui.explorer.scene().sites()[site];
    paragraph(ui, concat("The cell of site ", site, ", at ", model::briefly(at)), ui.theme.muted, Style::label);
  }
  std::string attributes;
  for (const auto& [key, json] : label.attributes) {
    const bool repeatsName = json == concat("\"", label.name, "\"");
    if (repeatsName || attributes.size() > 8000) continue;
    attributes += concat(attributes.empty() ? "" : ", ", shortened(key, 80), ": ", shortened(json, 300));
  }
  if (!attributes.empty()) paragraph(ui, attributes, ui.theme.muted, Style::label);
}

}  // namespace

// The height is fixed, so that the controls below hold still as the selection changes.
void showSelection(Ui& ui) {
  ImGui::BeginChild("selection", {0, ui.px(86)});
  if (const Record record = ui.explorer.selection() ? ui.explorer.selection() : ui.explorer.hovered()) {
    showRecord(ui, record);
  } else {
    paragraph(ui, "Nothing yet. Pick an arrow, a vertex or a face in the drawing or the tables to see its pointers.",
              ui.theme.muted);
  }
  takeScroll(ui);
  ImGui::EndChild();
}

}  // namespace dcel::panels
