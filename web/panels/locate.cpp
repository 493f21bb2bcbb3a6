#include "panels/playback.hpp"

namespace dcel::panels {
namespace {

using model::Algorithm;
using Settings = model::Locating::Settings;

void showAlgorithms(Ui& ui) {
  const float half = shareOfLine(2);
  using Choice = std::pair<Algorithm, std::string_view>;
  for (const auto& [algorithm, title] : {Choice{Algorithm::scan, "Ray shooting"},
                                         {Algorithm::triangulation, "Triangulation"},
                                         {Algorithm::trapezoid, "Trapezoidal map"},
                                         {Algorithm::kirkpatrick, "Kirkpatrick"}}) {
    if (algorithm == Algorithm::triangulation || algorithm == Algorithm::kirkpatrick) ImGui::SameLine();
    Settings settings = ui.explorer.locating()->settings();
    const bool isChosen = std::exchange(settings.algorithm, algorithm) == algorithm;
    if (button(ui, concat("locate.", algorithm), title, {.width = half, .isChosen = isChosen}))
      ui.explorer.startLocating(settings);
  }
}

void showSettings(Ui& ui) {
  Settings settings = ui.explorer.locating()->settings();
  bool hasChanged = false;
  if (settings.algorithm == Algorithm::trapezoid) {
    hasChanged = button(ui, "locate.shuffle", "Reshuffle");
    ImGui::SameLine();
    caption(ui, concat("Seed ", settings.seed++), shareOfLine(1), ui.theme.muted);
  } else if (settings.algorithm == Algorithm::kirkpatrick) {
    const Index bound = settings.degreeBound;
    if (iconButton(ui, "locate.lower", Icon::minus, "A lower degree bound",
                   {.isEnabled = bound > KirkpatrickHierarchy::leastBound}))
      --settings.degreeBound;
    ImGui::SameLine();
    if (iconButton(ui, "locate.higher", Icon::plus, "A higher degree bound",
                   {.isEnabled = bound < KirkpatrickHierarchy::greatestBound}))
      ++settings.degreeBound;
    ImGui::SameLine();
    caption(ui, concat("Remove vertices of degree ≤ ", bound), shareOfLine(1), ui.theme.muted);
    hasChanged = settings.degreeBound != bound;
  } else if (settings.algorithm == Algorithm::triangulation && !ui.explorer.isReadOnly()) {
    if (button(ui, "locate.apply", "Add these diagonals to the graph", {.width = shareOfLine(1)}))
      ui.explorer.triangulate();
  }
  if (hasChanged) ui.explorer.startLocating(settings);
}

}  // namespace

void showLocate(Ui& ui) {
  const model::Explorer& explorer = ui.explorer;
  // A figure keeps its author's algorithm. On a phone the player comes first.
  const bool offersChoice = !explorer.isReadOnly();
  if (offersChoice && !ui.isStacked()) showAlgorithms(ui);
  showTransport(ui, "locate");
  showSentence(ui, explorer.sentence(), ui.theme.ink, 57);
  showScrubber(ui, "locate", "step");
  if (offersChoice && ui.isStacked()) showAlgorithms(ui);
  showListing(ui, explorer.locating()->demo().listing(explorer.player().step()), 6);
  if (explorer.locating()->hasQuery()) field(ui);
  showSettings(ui);
}

}  // namespace dcel::panels
