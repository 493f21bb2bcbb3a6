#include "panels/playback.hpp"

namespace dcel::panels {
namespace {

void showLooseEnds(Ui& ui, const model::Replay& replay) {
  const std::vector<model::LooseEnd>& ends = replay.looseEnds();
  constexpr std::size_t lines = 3;
  ImGui::Dummy({shareOfLine(1), ui.px(17) * (lines + 1)});
  expose(ui, "steps.invariants");
  ImVec2 at = ImGui::GetItemRectMin();
  const float right = ImGui::GetItemRectMax().x;
  const auto write = [&](std::string_view text, model::Rgb colour, Style style) {
    say(ui, text);
    textIn(ui, at, {right, at.y + ui.px(17)}, text, colour, style);
    at.y += ui.px(17);
  };
  if (ends.empty()) return write("Every invariant holds.", ui.theme.twin, Style::tag);
  write(concat("Broken for the moment: ", grouped(ends.size()), ends.size() > lines ? ", such as" : ""), ui.theme.error,
        Style::tag);
  for (std::size_t i = 0; i < std::min(ends.size(), lines); ++i) write(ends[i].message, ui.theme.error, Style::label);
}

/// Its buttons replace or end the replay.
void showHeading(Ui& ui) {
  if (ui.explorer.isReadOnly()) return;
  model::Explorer& explorer = ui.explorer;
  const std::size_t edit = explorer.replay()->edit;
  const std::size_t edits = explorer.document()->history().done().size();
  const float square = ImGui::GetFrameHeight();
  if (button(ui, "steps.earlier", "←", {.width = square, .isEnabled = edit > 0, .label = "The edit before"}))
    explorer.startReplay(edit - 1);
  ImGui::SameLine();
  caption(ui, concat("Edit ", grouped(edit + 1), " of ", grouped(edits)), ui.px(120), ui.theme.ink, Style::bold, 0.5F);
  ImGui::SameLine();
  if (button(ui, "steps.later", "→", {.width = square, .isEnabled = edit + 1 < edits, .label = "The edit after"}))
    explorer.startReplay(edit + 1);
  ImGui::SameLine();
  ImGui::SetCursorPosX(ImGui::GetWindowContentRegionMax().x - ui.px(80));
  if (button(ui, "steps.done", "Done", {.width = ui.px(80), .key = "W"})) explorer.endLesson();
}

void showWrite(Ui& ui, const model::Replay& replay) {
  const float top = ImGui::GetCursorPosY();
  if (!replay.statement().empty())
    paragraph(ui, replay.statement(), ui.theme.accent(replay.assignmentAt(ui.explorer.player().step()).field),
              Style::bold);
  paragraph(ui, replay.sentence(), ui.theme.ink);
  ImGui::SetCursorPosY(std::max(ImGui::GetCursorPosY(), top + ui.px(63)));
}

}  // namespace

void showSteps(Ui& ui) {
  showHeading(ui);
  if (ui.explorer.replay() == nullptr) return;
  showTransport(ui, "steps");
  const model::Replay& replay = *ui.explorer.replay();
  // A phone shows the first rows only.
  if (ui.isStacked()) showWrite(ui, replay);
  if (!ui.isStacked()) showScrubber(ui, "steps", "write");
  showListing(ui, replay.listing(), 0);
  ui.isStacked() ? showScrubber(ui, "steps", "write") : showWrite(ui, replay);
  showLooseEnds(ui, replay);
}

}  // namespace dcel::panels
