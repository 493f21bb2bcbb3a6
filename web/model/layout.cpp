#include "model/layout.hpp"

#include "dcel/text.hpp"

namespace dcel::model {

std::string Chrome::choosePanels(std::string_view list) {
  constexpr std::array<std::pair<std::string_view, bool Chrome::*>, 6> panels{{{"selection", &Chrome::hasSelection},
                                                                               {"walk", &Chrome::hasWalk},
                                                                               {"facts", &Chrome::hasFacts},
                                                                               {"tables", &Chrome::hasTables},
                                                                               {"view", &Chrome::hasViewBar},
                                                                               {"euler", &Chrome::hasEuler}}};
  std::vector<std::string_view> words = split(list, ',');
  for (const auto& [word, member] : panels) this->*member = std::erase(words, word) > 0;
  isEditable = std::erase(words, "edit") > 0 || isEditable;
  std::erase(words, "none");
  return words.empty() ? "" : std::string(words.front());
}

void Layout::addDiagram(double pixelRatio) {
  diagram = drawing;
  const auto axis = drawing.width() > 1.15 * drawing.height() && !isNarrow ? &Point::x : &Point::y;
  diagram.min.*axis = drawing.max.*axis =
                          std::round(std::lerp(drawing.min.*axis, drawing.max.*axis, 0.56) * pixelRatio) / pixelRatio;
}

Layout layOut(Point size, double pixelRatio, bool showsSidebar, const Chrome& chrome) {
  const auto snapped = [&](double css) { return std::round(css * pixelRatio) / pixelRatio; };
  showsSidebar = chrome.hasExercise || (showsSidebar && chrome.hasSidebar());
  const bool isNarrow = size.x < 640;
  // A narrow figure needs a row for the sentence of each step.
  const double barHeight = chrome.isFigure && isNarrow && !chrome.hasExercise ? 84 : 46;
  const double top = chrome.isFigure ? 0 : snapped(barHeight);
  const double end = chrome.isFigure ? std::max(snapped(size.y - barHeight), 1.0) : size.y;

  const bool isStacked = isNarrow || (size.x < 860 && size.y > size.x);
  const double sidebarWidth = std::clamp(size.x * 0.3, 330.0, 400.0);
  const double right = showsSidebar && !isStacked ? snapped(size.x - sidebarWidth) : size.x;
  const double bottom =
      showsSidebar && isStacked
          ? snapped(top + (end - top) * (chrome.hasExercise ? (chrome.hasCellsToFill ? 0.44 : 0.58) : 0.63))
          : end;
  const double statusHeight = chrome.hasEuler ? 42 : 0;
  const double viewHeight = chrome.hasViewBar ? (chrome.hasEuler ? 40 : 46) : 0;
  const double viewTop = std::max(snapped(bottom - statusHeight - viewHeight), top + 1);
  const double statusTop = std::max(snapped(bottom - statusHeight), viewTop + 1);
  Layout layout{chrome.isFigure ? Box{{0, end}, size} : Box{{0, 0}, {size.x, top}},
                {{0, top}, {right, viewTop}},
                {{0, viewTop}, {right, statusTop}},
                {{0, statusTop}, {right, bottom}},
                {},
                isNarrow};
  if (showsSidebar) layout.sidebar = {isStacked ? Point{0, bottom} : Point{right, top}, {size.x, end}};
  return layout;
}

}  // namespace dcel::model
