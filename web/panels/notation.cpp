#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

using model::Convention;
using model::Structure;

struct Choice {
  const char* name;
  std::string_view question;
  std::array<std::string_view, 2> answers;
  bool Convention::*isSecond;
};

constexpr std::array choices{
    Choice{"end", "A half-edge has", {"its origin", "its target"}, &Convention::storesTarget},
    Choice{"side", "Its face lies", {"left", "right"}, &Convention::hasFaceOnRight},
    Choice{"words", "Pointers", {"next, prev", "succ, pred"}, &Convention::saysSucc},
    Choice{"count", "Count from", {"0", "1"}, &Convention::countsFromOne},
    Choice{"names", "Names", {"h7", "e₁,₂"}, &Convention::namesByEnds},
};

struct Reading {
  Structure structure;
  const char* name;
  std::string_view caption;
};

constexpr std::array readings{
    Reading{Structure::halfedges, "halfedges", "Half-edges"},
    Reading{Structure::lists, "lists", "Adjacency lists"},
    Reading{Structure::winged, "winged", "Winged edges"},
    Reading{Structure::quad, "quad", "Quad-edges"},
};

}  // namespace

void showNotation(Ui& ui) {
  // On a phone it covers the drawing and leaves the tables in view, and elsewhere the other panels.
  if (!beginPopup(ui, Popup::notation, {ui.layout.toolbar.max.x, ui.layout.drawing.min.y + 2},
                  ui.isStacked() ? 400 : std::max(ui.layout.sidebar.width() - 16, 340.0)))
    return;
  Convention convention = ui.explorer.convention();
  paragraph(ui, "Write it as your course does", ui.theme.ink, Style::bold);
  for (const Choice& choice : choices) {
    caption(ui, choice.question, ui.px(124), ui.theme.muted);
    ImGui::SameLine();
    const float half = shareOfLine(2);
    for (const bool isSecond : {false, true}) {
      if (isSecond) ImGui::SameLine();
      if (button(ui, concat("notation.", choice.name, isSecond ? ".1" : ".0"), choice.answers[isSecond ? 1 : 0],
                 {.width = half,
                  .isChosen = convention.*choice.isSecond == isSecond,
                  .label = concat(choice.question, " ", choice.answers[isSecond ? 1 : 0])}))
        convention.*choice.isSecond = isSecond;
    }
  }
  ImGui::Spacing();
  paragraph(ui, "Read the same graph as", ui.theme.ink, Style::bold);
  for (const auto& [structure, name, text] : readings) {
    if (button(ui, concat("notation.", name), text,
               {.width = ui.px(124), .isChosen = convention.structure == structure}))
      convention.structure = structure;
    ImGui::SameLine();
    const std::size_t pointers =
        storageOf(structure, ui.subdivision(), ui.explorer.scene().stats().components).pointers;
    caption(ui, counted(pointers, "pointer", "pointers"), shareOfLine(1), ui.theme.muted);
  }
  if (convention != ui.explorer.convention()) ui.explorer.setConvention(convention);
  endPopup(ui);
}

}  // namespace dcel::panels
