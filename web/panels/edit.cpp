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
    Entry{Tool::ray, "Ray", "Drag from where the ray starts, in its direction. It splits whatever it crosses."},
    Entry{Tool::line, "Line", "Drag along the line. It splits whatever it crosses."},
    Entry{Tool::move, "Move", "Drag a vertex. Its edges may not cross or sweep over anything."},
    Entry{Tool::flip, "Flip", "Click the edge between two triangles."},
    Entry{Tool::erase, "Erase", "Click an edge or a vertex."},
    Entry{Tool::name, "Name", "Click a vertex, an edge or a face, and type its name."},
};

}  // namespace

void showEdit(Ui& ui) {
  model::Explorer& explorer = ui.explorer;
  const float quarter = shareOfLine(4);
  std::string_view help;
  for (const Entry& entry : tools) {
    const bool isChosen = explorer.tool() == entry.tool;
    if (isChosen) help = entry.help;
    if ((&entry - tools.data()) % 4 != 0) ImGui::SameLine();
    if (button(ui, concat("edit.", entry.tool), entry.caption, {.width = quarter, .isChosen = isChosen}))
      explorer.setTool(entry.tool);
  }

  const History& history = explorer.document()->history();
  const float narrow = (shareOfLine(1) - buttonWidth(ui, "Step through") - ui.px(ui.layout.isNarrow ? 26 : 38)) / 3;
  if (button(ui, "edit.snap", "Grid", {.width = narrow, .isChosen = explorer.snapsToGrid()}))
    explorer.setSnapsToGrid(!explorer.snapsToGrid());
  ImGui::SameLine();
  if (button(ui, "edit.undo", "Undo", {.width = narrow, .isEnabled = !history.done().empty()})) explorer.undo();
  ImGui::SameLine();
  if (button(ui, "edit.redo", "Redo", {.width = narrow, .isEnabled = history.canRedo()})) explorer.redo();
  ImGui::SameLine();
  if (button(ui, "edit.steps", "Step through",
             {.width = shareOfLine(1), .isEnabled = !history.done().empty(), .accent = &ui.theme.trail, .key = "W"}))
    explorer.toggleReplay();

  const Record named = explorer.tool() == Tool::name ? explorer.selection() : Record();
  if (std::exchange(ui.state.named, named) != named && named) ui.state.wantsField = true;
  field(ui);

  // The height is fixed, so that the panels below hold still as the pointer moves.
  ImGui::BeginChild("advice", {0, ui.px(52)}, 0, ImGuiWindowFlags_NoScrollbar);
  const auto& preview = explorer.preview();
  if (preview && !preview->outcome.refusal.empty()) {
    paragraph(ui, ui.notation().retell(preview->outcome.refusal), ui.theme.error);
  } else {
    paragraph(ui, help, ui.theme.muted);
  }
  ImGui::EndChild();
}

}  // namespace dcel::panels
