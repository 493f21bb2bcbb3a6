#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

struct Shortcut {
  std::string_view keys;
  std::string_view effect;
};

constexpr std::array entries{
    Shortcut{"Click or tap", "Pick a vertex, a face, or the half-edge on that side of an edge"},
    Shortcut{"Drag", "Pan or turn (or Shift and the arrow keys), or move a Voronoi site"},
    Shortcut{"Wheel, pinch", "Zoom (or + and −; 0 fits)"},
    Shortcut{"N, P, T", "Follow next, prev or twin"},
    Shortcut{"F, V", "Go round the face or the vertex"},
    Shortcut{"Space", "Play or pause"},
    Shortcut{"←, →", "Step back or forward"},
    Shortcut{"↑, ↓", "Faster or slower"},
    Shortcut{"S", "Wrap the plane onto the sphere, and back"},
    Shortcut{"B", "Show a polyhedron as a solid body, and back"},
    Shortcut{"E", "Edit the graph; Ctrl+Z and Ctrl+Y undo and redo"},
    Shortcut{"W", "Step through the writes of the latest edit"},
    Shortcut{"C", "Build this graph, an edit at a time"},
    Shortcut{"L", "Locate a point, or watch the triangulation"},
    Shortcut{"Q", "Practise, with questions that mark themselves"},
    Shortcut{"D", "Show the dual graph"},
    Shortcut{"R, X", "Follow rot or onext in the quad-edge"},
    Shortcut{"/", "Type a path to follow, or coordinates for a tool"},
    Shortcut{"O", "Open a file (or drop or paste it)"},
    Shortcut{"Tab", "Go through the controls and the tables"},
    Shortcut{"Esc", "Select nothing"},
};

}  // namespace

void showHelp(Ui& ui) {
  if (!beginPopup(ui, Popup::help, {ui.layout.toolbar.max.x, ui.layout.drawing.min.y + 2}, 420)) return;
  paragraph(ui, "The doubly connected edge list", ui.theme.ink, Style::bold);
  paragraph(
      ui,
      ui.notation().retell(concat(
          "Each edge is two half-edges, twins that run in opposite directions. Each has its face on its ",
          ui.explorer.convention().hasFaceOnRight ? "right" : "left",
          ". Following next leads round that face, and prev leads back. Rays and lines all end at one vertex, ∞.")),
      ui.theme.ink);
  if (!ui.state.chrome.isFigure) {
    // The page lays a real link over this.
    ImGui::Dummy({buttonWidth(ui, "Lecture notes"), ImGui::GetFrameHeight()});
    expose(ui, "help.notes");
  }
  ImGui::Spacing();
  for (const auto& [keys, effect] : entries) {
    say(ui, keys);
    ImGui::Dummy(ui.px({96, 17}));
    textIn(ui, ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), keys, ui.theme.ink, Style::bold);
    ImGui::SameLine();
    paragraph(ui, ui.notation().retell(effect), ui.theme.ink);
  }
  ImGui::Spacing();
  paragraph(ui,
            "Files stay on your device. They can be tables of segments, of points or of your own DCEL's records, "
            "GeoJSON, TopoJSON, WKT, OBJ, OFF, .poly, DOT, or just edges: a-b, b-c, c-a",
            ui.theme.muted);
  endPopup(ui);
}

}  // namespace dcel::panels
