#include <utility>

#include "panels/widgets.hpp"

namespace dcel::panels {
namespace {

using model::Player;
using model::Pointer;
using model::Walk;

constexpr std::array stepPointers{Pointer::prev, Pointer::twin, Pointer::next};

void showStepButtons(Ui& ui) {
  constexpr std::array<std::string_view, 3> keys{"P", "T", "N"};
  const float third = shareOfLine(3);
  for (std::size_t i = 0; i < stepPointers.size(); ++i) {
    const Pointer pointer = stepPointers[i];
    const model::Rgb accent = ui.theme.accent(pointer);
    if (i > 0) ImGui::SameLine();
    if (button(ui, concat("walk.", pointer), toText(pointer), {.width = third, .accent = &accent, .key = keys[i]})) {
      ui.explorer.follow(pointer);
    }
  }
}

void showLoopButtons(Ui& ui) {
  const Walk::Kind kind = ui.explorer.walk().kind;
  const float half = shareOfLine(2);
  if (button(ui, "walk.face", "Round this face",
             {.width = half, .isChosen = kind == Walk::Kind::roundFace, .key = "F"})) {
    ui.explorer.walkRoundFace();
  }
  ImGui::SameLine();
  if (button(ui, "walk.vertex", "Round this vertex",
             {.width = half, .isChosen = kind == Walk::Kind::roundVertex, .key = "V"})) {
    ui.explorer.walkRoundVertex();
  }
}

void showTransport(Ui& ui) {
  model::Explorer& explorer = ui.explorer;
  const Player& player = explorer.player();
  if (iconButton(ui, "walk.back", Icon::back, "Step back (←)", {.isEnabled = player.step() > 0})) explorer.stepBack();
  ImGui::SameLine();
  if (iconButton(ui, "walk.play", player.isPlaying() ? Icon::pause : Icon::play, "Play or pause (Space)",
                 {.width = ui.px(44), .accent = &ui.theme.trail})) {
    explorer.togglePlaying();
  }
  ImGui::SameLine();
  if (iconButton(ui, "walk.forward", Icon::forward, "Step forward (→)")) explorer.stepForward();

  ImGui::SameLine();
  ImGui::Dummy({ui.px(48), ImGui::GetFrameHeight()});
  textIn(ui, ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), "Speed", ui.theme.muted, Style::label, 1);
  ImGui::SameLine();
  const double octaves = std::log2(Player::fastest / Player::slowest);
  double fraction = std::log2(player.speed() / Player::slowest) / octaves;
  if (slider(ui, "walk.speed", fraction, ImGui::GetContentRegionAvail().x - ui.px(44))) {
    explorer.setSpeed(Player::slowest * std::exp2(fraction * octaves));
  }
  ImGui::SameLine();
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, ImGui::GetFrameHeight()});
  const double tenths = player.speed() < 10 ? 10 : 1;
  textIn(ui, ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
         concat(std::round(player.speed() * tenths) / tenths, "/s"), ui.theme.muted, Style::label);
}

/// The pointer's name gets its accent.
void drawCode(Ui& ui, ImVec2 at, std::string_view code, model::Rgb colour) {
  const auto write = [&](std::string_view part, model::Rgb partColour, Style style) {
    ui.fonts.draw(*ImGui::GetWindowDrawList(), style, at, toImGui(partColour), part);
    at.x += ui.fonts.measure(style, part).x;
  };
  for (const Pointer pointer : stepPointers) {
    const std::size_t found = code.find(toText(pointer));
    if (found == std::string_view::npos) continue;
    write(code.substr(0, found), colour, Style::body);
    write(toText(pointer), ui.theme.accent(pointer), Style::bold);
    code.remove_prefix(found + toText(pointer).size());
  }
  write(code, colour, Style::body);
}

void showListing(Ui& ui) {
  const Walk& walk = ui.explorer.walk();
  const Player& player = ui.explorer.player();
  const model::Listing listing = listingOf(walk, player.step());
  const float line = ui.px(19);
  ImGui::Dummy({shareOfLine(1), line * model::Listing::height + ui.px(8)});
  const ImVec2 min = ImGui::GetItemRectMin();
  const ImVec2 max = ImGui::GetItemRectMax();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(min, max, toImGui(ui.theme.control), ui.px(6));
  for (std::size_t i = 0; i < listing.lines.size(); ++i) {
    const ImVec2 at = min + ImVec2(0, ui.px(4) + line * static_cast<float>(i));
    if (i == listing.active) {
      list.AddRectFilled(at, {max.x, at.y + line}, toImGui(ui.theme.marked));
      list.AddRectFilled(at, at + ImVec2(ui.px(3), line), toImGui(ui.theme.trail));
    }
    drawCode(ui, at + ui.px({12.0 + 16 * listing.lines[i].indent, 1}), listing.lines[i].text,
             walk.steps.empty() ? ui.theme.muted : ui.theme.ink);
  }
  if (player.size() < 2) return;
  textIn(ui, {min.x, max.y - line - ui.px(4)}, max - ui.px({8, 4}),
         concat("step ", grouped(player.step()), " of ", grouped(player.size() - 1)), ui.theme.muted, Style::label, 1);
}

void showSentence(Ui& ui) {
  const Walk& walk = ui.explorer.walk();
  const float top = ImGui::GetCursorPosY();
  if (walk.steps.empty()) {
    paragraph(ui, "Following next from a half-edge goes round its face. Press play to watch it.", ui.theme.muted);
  } else {
    paragraph(ui,
              explain(ui.subdivision(), walk, ui.explorer.player().step(),
                      ui.explorer.camera().yPointsDown() && ui.explorer.stage().shape() != model::Shape::solid),
              ui.theme.ink);
  }
  ImGui::SetCursorPosY(std::max(ImGui::GetCursorPosY(), top + ui.px(40)));
}

}  // namespace

void showWalk(Ui& ui) {
  // A phone shows the first rows only, so playing comes first there.
  if (!ui.layout.isNarrow) showStepButtons(ui);
  showLoopButtons(ui);
  showTransport(ui);
  if (ui.layout.isNarrow) showStepButtons(ui);
  showListing(ui);
  showSentence(ui);

  // The page lays a real text field over this.
  ImGui::Dummy({shareOfLine(1), ImGui::GetFrameHeight()});
  expose(ui, "walk.path");
  if (std::exchange(ui.state.wantsPathField, false)) {
    if (ui.controls.back().name != "walk.path" || !ui.controls.back().isWhole) ImGui::SetScrollHereY();
    ui.host.focusPathField();
  }
}

}  // namespace dcel::panels
