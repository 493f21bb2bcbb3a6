#include "panels/playback.hpp"

namespace dcel::panels {
namespace {

using model::Pointer;
using model::Walk;

void showStepButtons(Ui& ui) {
  using Entry = std::pair<Pointer, std::string_view>;
  constexpr std::array ofHalfedges{Entry{Pointer::prev, "P"}, Entry{Pointer::twin, "T"}, Entry{Pointer::next, "N"}};
  constexpr std::array ofQuadEdges{Entry{Pointer::rot, "R"}, Entry{Pointer::twin, "T"}, Entry{Pointer::onext, "X"}};
  const float third = shareOfLine(3);
  for (const auto& [pointer, key] : ui.notation().isQuad() ? ofQuadEdges : ofHalfedges) {
    const model::Rgb accent = ui.theme.accent(pointer);
    if (button(ui, concat("walk.", pointer), ui.notation().name(pointer),
               {.width = third, .accent = &accent, .key = key}))
      ui.explorer.follow(pointer);
    ImGui::SameLine();
  }
  ImGui::NewLine();
}

void showLoopButtons(Ui& ui) {
  const Walk::Kind kind = ui.explorer.walk().kind;
  const float half = shareOfLine(2);
  if (button(ui, "walk.face", "Round this face",
             {.width = half, .isChosen = kind == Walk::Kind::roundFace, .key = "F"}))
    ui.explorer.walkRoundFace();
  ImGui::SameLine();
  if (button(ui, "walk.vertex", "Round this vertex",
             {.width = half, .isChosen = kind == Walk::Kind::roundVertex, .key = "V"}))
    ui.explorer.walkRoundVertex();
}

void showCode(Ui& ui) {
  const Walk& walk = ui.explorer.walk();
  const model::Player& player = ui.explorer.player();
  showListing(ui, listingOf(ui.notation(), walk, player.step()), model::Listing::height, walk.steps.empty());
  if (walk.steps.size() < 2) return;
  const ImVec2 max = ImGui::GetItemRectMax();
  textIn(ui, {ImGui::GetItemRectMin().x, max.y - ui.px(23)}, max - ui.px({8, 4}),
         concat("step ", grouped(player.step()), " of ", grouped(player.size() - 1)), ui.theme.muted, Style::label, 1);
}

std::string sentenceOf(const model::Explorer& explorer) {
  const model::Notation n = explorer.notation();
  if (explorer.walk().steps.empty()) {
    return n.isQuad() ? "rot turns an edge into its dual, which has a star. onext goes round the origin of either."
                      : n.retell("Following next from a half-edge goes round its face. Press play to watch it.");
  }
  return explorer.sentence();
}

}  // namespace

void showWalk(Ui& ui) {
  // A phone shows the first rows only, so playing comes first there.
  if (!ui.layout.isNarrow) showStepButtons(ui);
  if (!ui.layout.isNarrow) showLoopButtons(ui);
  showTransport(ui, "walk");
  if (ui.layout.isNarrow) showLoopButtons(ui);
  if (ui.layout.isNarrow) showStepButtons(ui);
  showCode(ui);
  showSentence(ui, sentenceOf(ui.explorer), ui.explorer.walk().steps.empty() ? ui.theme.muted : ui.theme.ink, 40);
  field(ui);
}

}  // namespace dcel::panels
