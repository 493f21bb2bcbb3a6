#include "panels/playback.hpp"

#include <cctype>

namespace dcel::panels {
namespace {

using model::Player;
using model::Pointer;

struct Word {
  ImVec2 at;
  std::string_view text;
  Pointer pointer;
};

Pointer pointerNamed(const model::Notation& n, std::string_view word) {
  for (const Pointer pointer : {Pointer::next, Pointer::prev, Pointer::twin, Pointer::rot, Pointer::onext}) {
    if (n.name(pointer) == word) return pointer;
  }
  return Pointer::none;
}

Style styleOf(Pointer pointer) { return pointer == Pointer::none ? Style::body : Style::bold; }

/// Moves `at` on to the start of the next line.
void layOut(Ui& ui, std::string_view code, float right, ImVec2& at, std::vector<Word>& words) {
  const float left = at.x;
  const auto isLetter = [](char c) { return std::isalpha(static_cast<unsigned char>(c)) != 0; };
  while (!code.empty()) {
    std::string_view chunk = code.substr(0, std::min(code.find(' '), code.size() - 1) + 1);
    code.remove_prefix(chunk.size());
    if (at.x > left && at.x + ui.fonts.measure(Style::body, chunk).x > right) at = {left + ui.px(14), at.y + ui.px(19)};
    while (!chunk.empty()) {
      const auto end =
          std::find_if(chunk.begin(), chunk.end(), [&](char c) { return isLetter(c) != isLetter(chunk[0]); });
      const std::string_view text = chunk.substr(0, static_cast<std::size_t>(end - chunk.begin()));
      words.push_back({at, text, pointerNamed(ui.notation(), text)});
      at.x += ui.fonts.measure(styleOf(words.back().pointer), text).x;
      chunk.remove_prefix(text.size());
    }
  }
  at.y += ui.px(19);
}

}  // namespace

void showPlayButtons(Ui& ui, std::string_view group) {
  model::Explorer& explorer = ui.explorer;
  const Player& player = explorer.player();
  if (iconButton(ui, concat(group, ".back"), Icon::back, "Step back (←)", {.isEnabled = player.step() > 0}))
    explorer.stepBack();
  ImGui::SameLine();
  if (iconButton(ui, concat(group, ".play"), player.isPlaying() ? Icon::pause : Icon::play,
                 player.isPlaying() ? "Pause (Space)" : "Play (Space)",
                 {.width = ui.px(44), .accent = &ui.theme.trail})) {
    explorer.togglePlaying();
  }
  ImGui::SameLine();
  if (iconButton(ui, concat(group, ".forward"), Icon::forward, "Step forward (→)")) explorer.stepForward();
}

void showTransport(Ui& ui, std::string_view group) {
  model::Explorer& explorer = ui.explorer;
  const Player& player = explorer.player();
  showPlayButtons(ui, group);
  ImGui::SameLine();
  caption(ui, "Speed", ui.px(48), ui.theme.muted, Style::label, 1);
  ImGui::SameLine();
  const double octaves = std::log2(Player::fastest / Player::slowest);
  double fraction = std::log2(player.speed() / Player::slowest) / octaves;
  if (slider(ui, concat(group, ".speed"), fraction, ImGui::GetContentRegionAvail().x - ui.px(44),
             {"Speed", concat(std::round(player.speed() * 10) / 10, " steps a second")}))
    explorer.setSpeed(Player::slowest * std::exp2(fraction * octaves));
  ImGui::SameLine();
  const double tenths = player.speed() < 10 ? 10 : 1;
  caption(ui, concat(std::round(player.speed() * tenths) / tenths, "/s"), shareOfLine(1), ui.theme.muted, Style::label);
}

void showScrubber(Ui& ui, std::string_view group, std::string_view unit) {
  const Player& player = ui.explorer.player();
  const std::size_t last = std::max<std::size_t>(player.size(), 1) - 1;
  const auto position = [&](std::size_t step) { return concat(unit, " ", grouped(step), " of ", grouped(last)); };
  const float textWidth = ui.fonts.measure(Style::label, position(last)).x + ui.px(10);
  double fraction = last > 0 ? static_cast<double>(player.step()) / static_cast<double>(last) : 0;
  if (slider(ui, concat(group, ".scrub"), fraction, shareOfLine(1) - textWidth - ui.px(6),
             {"Position", position(player.step()), last})) {
    const auto step = static_cast<std::size_t>(std::lround(fraction * static_cast<double>(last)));
    if (step != player.step() || player.isPlaying()) ui.explorer.seek(step);
  }
  ImGui::SameLine();
  caption(ui, position(player.step()), textWidth, ui.theme.muted, Style::label, 1);
}

void showListing(Ui& ui, const model::Listing& listing, std::size_t leastLines, bool isIdle) {
  const ImVec2 min = ImGui::GetCursorScreenPos();
  const float right = min.x + shareOfLine(1);
  std::vector<Word> words;
  ImVec2 at = min + ui.px({0, 5});
  ImVec2 active;  // Its top and bottom.
  for (std::size_t i = 0; i < listing.lines.size(); ++i) {
    const float top = at.y;
    at.x = min.x + ui.px(12.0 + 14 * listing.lines[i].indent);
    layOut(ui, listing.lines[i].text, right - ui.px(2), at, words);
    if (i != listing.active) continue;
    active = ImVec2(top, at.y) - ui.px({1, 1});
    say(ui, "Current line: " + listing.lines[i].text);
  }
  ImGui::Dummy(
      {right - min.x, std::max(at.y - min.y + ui.px(3), ui.px(19) * static_cast<float>(leastLines) + ui.px(8))});
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(min, ImGui::GetItemRectMax(), toImGui(ui.theme.control), ui.px(6));
  list.AddRectFilled({min.x, active.x}, {right, active.y}, toImGui(ui.theme.marked));
  list.AddRectFilled({min.x, active.x}, {min.x + ui.px(3), active.y}, toImGui(ui.theme.trail));
  for (const auto& [place, text, pointer] : words) {
    ui.fonts.draw(list, styleOf(pointer), place,
                  toImGui(isIdle && pointer == Pointer::none ? ui.theme.muted : ui.theme.accent(pointer)), text);
  }
}

void showSentence(Ui& ui, std::string_view text, model::Rgb colour, double height) {
  const float top = ImGui::GetCursorPosY();
  paragraph(ui, text, colour);
  ImGui::SetCursorPosY(std::max(ImGui::GetCursorPosY(), top + ui.px(height)));
}

}  // namespace dcel::panels
