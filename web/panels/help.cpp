#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

struct Entry {
  std::string_view keys;
  std::string_view effect;
};

constexpr std::array entries{
    Entry{"Click or tap", "Pick a vertex, a face, or the half-edge on that side of an edge"},
    Entry{"Drag", "Pan or turn (or Shift and the arrow keys), or move a Voronoi site"},
    Entry{"Wheel, pinch", "Zoom (or + and −; 0 fits)"},
    Entry{"N, P, T", "Follow next, prev or twin"},
    Entry{"F, V", "Go round the face or the vertex"},
    Entry{"Space", "Play or pause"},
    Entry{"←, →", "Step back or forward"},
    Entry{"↑, ↓", "Faster or slower"},
    Entry{"S", "Wrap the plane onto the sphere, and back"},
    Entry{"B", "Show a polyhedron as a solid body, and back"},
    Entry{"E", "Edit the graph; Ctrl+Z and Ctrl+Y undo and redo"},
    Entry{"W", "Step through the writes of the latest edit"},
    Entry{"C", "Build this graph, an edit at a time"},
    Entry{"D", "Show the dual graph"},
    Entry{"R, X", "Follow rot or onext in the quad-edge"},
    Entry{"/", "Type a path to follow, or coordinates for a tool"},
    Entry{"O", "Open a file (or drop or paste it)"},
    Entry{"Tab", "Go through the controls and the tables"},
    Entry{"Esc", "Select nothing"},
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
            "Files stay on your device. They can be GeoJSON, TopoJSON, or vertices and edges:\n"
            "[[[0,0],[4,0],[2,3]], [[0,1],[1,2],[2,0]]]",
            ui.theme.muted);
  endPopup(ui);
}

}  // namespace dcel::panels
