#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

using model::Tool;

struct Entry {
  Tool tool;
  std::string_view caption;
  std::string_view help;
};

constexpr std::array tools{
    Entry{Tool::draw, "Draw", "Click to add a vertex, or on an edge to split it. Drag from a vertex to add an edge."},
    Entry{Tool::cut, "Cut", "Drag to add a segment that splits whatever it crosses."},
    Entry{Tool::move, "Move", "Drag a vertex. Its edges may not cross or sweep over anything."},
    Entry{Tool::flip, "Flip", "Click the edge between two triangles."},
    Entry{Tool::erase, "Erase", "Click an edge or a vertex."},
};

}  // namespace

void showEdit(Ui& ui) {
  model::Explorer& explorer = ui.explorer;
  const float fifth = shareOfLine(5);
  std::string_view help;
  for (const Entry& entry : tools) {
    const bool isChosen = explorer.tool() == entry.tool;
    if (isChosen) help = entry.help;
    if (entry.tool != Tool::draw) ImGui::SameLine();
    if (button(ui, concat("edit.", entry.tool), entry.caption, {.width = fifth, .isChosen = isChosen}))
      explorer.setTool(entry.tool);
  }

  const float third = shareOfLine(3);
  if (button(ui, "edit.snap", "Grid", {.width = third, .isChosen = explorer.snapsToGrid()}))
    explorer.setSnapsToGrid(!explorer.snapsToGrid());
  ImGui::SameLine();
  if (button(ui, "edit.undo", "Undo", {.width = third, .isEnabled = !explorer.document()->history().done().empty()}))
    explorer.undo();
  ImGui::SameLine();
  if (button(ui, "edit.redo", "Redo", {.width = third, .isEnabled = explorer.document()->history().canRedo()}))
    explorer.redo();

  // The height is fixed, so that the panels below hold still as the pointer moves.
  ImGui::BeginChild("advice", {0, ui.px(52)}, 0, ImGuiWindowFlags_NoScrollbar);
  const auto& preview = explorer.preview();
  if (preview && !preview->outcome.refusal.empty()) {
    paragraph(ui, preview->outcome.refusal, ui.theme.error);
  } else {
    paragraph(ui, help, ui.theme.muted);
  }
  ImGui::EndChild();
}

}  // namespace dcel::panels
