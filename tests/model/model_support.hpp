#pragma once

#include "model/figure/figure.hpp"
#include "support.hpp"

namespace dcel::model {

inline doctest::String toString(Record record) { return toText(record).c_str(); }

inline void show(Explorer& explorer, const Graph& graph) { explorer.open(std::make_shared<Document>(load(graph)), {}); }

inline Figure figureOf(const Explorer& explorer) {
  return composeFigure(explorer, lightTheme, [](const std::string& text, bool /*isBold*/) {
    return Point{7.0 * static_cast<double>(text.size()), 16};
  });
}

inline void finishMoving(Explorer& explorer) {
  for (int frame = 0; explorer.isAnimating(); ++frame) {
    REQUIRE(frame < 100'000);
    explorer.advance(0.02);
  }
}

inline std::string stepsOf(const Walk& walk) {
  std::string text;
  for (const Step& step : walk.steps) text += concat(text.empty() ? "" : " ", step.at);
  return text;
}

}  // namespace dcel::model
