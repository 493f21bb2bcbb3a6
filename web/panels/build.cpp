#include "panels/playback.hpp"

namespace dcel::panels {
namespace {

using Start = Construction::Start;

void showStarts(Ui& ui) {
  model::Explorer& explorer = ui.explorer;
  const float half = shareOfLine(2);
  const auto offer = [&](Start start, const char* name, std::string_view text) {
    const bool isChosen = explorer.building() != nullptr && explorer.building()->start == start;
    if (button(ui, name, text, {.width = half, .isChosen = isChosen})) explorer.startBuilding(start);
  };
  offer(Start::nothing, "build.nothing", "From nothing");
  ImGui::SameLine();
  offer(Start::oneEdge, "build.edge", "From one edge");
  if (button(ui, "build.list", "From its list of edges",
             {.width = shareOfLine(1), .isChosen = explorer.locating() != nullptr})) {
    explorer.startLocating({model::Algorithm::linking});
    explorer.togglePlaying();
  }
}

}  // namespace

void showBuild(Ui& ui) {
  model::Explorer& explorer = ui.explorer;
  if (!ui.isStacked()) caption(ui, "Build this graph", shareOfLine(1), ui.theme.ink, Style::bold);
  if (!explorer.isReadOnly()) showStarts(ui);
  showTransport(ui, "build");
  if (const model::Locating* linking = explorer.locating()) {
    showScrubber(ui, "build", "step");
    showSentence(ui, explorer.sentence(), ui.theme.ink, 57);
    return showListing(ui, linking->demo().listing(explorer.player().step()), 0);
  }
  if (button(ui, "build.apart", "Take apart",
             {.isChosen = explorer.player().isPlaying() && explorer.player().isBackwards()}))
    explorer.takeApart();
  ImGui::SameLine();
  showScrubber(ui, "build", "step");
  const model::Building& building = *explorer.building();
  const model::Player& player = explorer.player();
  showSentence(ui, building.explain(explorer.convention(), player), ui.theme.ink, 57);
  showListing(ui, building.listing(player), 0);
}

}  // namespace dcel::panels
