#include "model/demos/growth_plot.hpp"
#include "panels/widgets.hpp"
#include "render/figure_painter.hpp"

namespace dcel::panels {
namespace {

void showTestBars(Ui& ui, const model::Locating& locating) {
  constexpr std::array<std::string_view, 3> titles{"Ray shooting", "Kirkpatrick", "Trapezoids"};
  constexpr std::array<std::string_view, 3> units{" records", " triangles", " nodes"};
  const std::size_t most =
      std::max<std::size_t>(std::max_element(locating.tests().begin(), locating.tests().end())->value_or(0), 1);
  for (std::size_t i = 0; i < titles.size(); ++i) {
    const std::optional<std::size_t> tests = locating.tests()[i];
    const std::string count =
        tests ? concat(grouped(*tests), units[i].substr(0, units[i].size() - (tests == 1U ? 1 : 0))) : "not built yet";
    say(ui, concat(titles[i], ": ", count));
    ImGui::Dummy({shareOfLine(1), ui.px(14)});
    const ImVec2 min = ImGui::GetItemRectMin();
    const ImVec2 max = ImGui::GetItemRectMax();
    const float start = min.x + ui.px(92);
    const float room = max.x - ui.px(110) - start;
    const float end =
        start + std::max(room * static_cast<float>(tests.value_or(0)) / static_cast<float>(most), ui.px(2));
    textIn(ui, min, max, titles[i], ui.theme.ink, Style::label);
    ImGui::GetWindowDrawList()->AddRectFilled({start, min.y + ui.px(2)}, {end, max.y - ui.px(2)},
                                              toImGui(colourOf(model::comparedMethods[i], ui.theme)));
    textIn(ui, {end + ui.px(6), min.y}, max, count, ui.theme.ink, Style::label);
  }
}

}  // namespace

void showComparison(Ui& ui) {
  const model::Locating& locating = *ui.explorer.locating();
  if (!locating.hasQuery() || !section(ui, "Tests for this point")) return;
  showTestBars(ui, locating);
  paragraph(ui, "Mean tests against edges, in random triangulations:", ui.theme.muted, Style::label);
  ImGui::Dummy({shareOfLine(1), ui.px(124)});
  const auto css = [&](ImVec2 p) { return Point{p.x, p.y} * (1 / ui.pixelRatio); };
  const Box box{css(ImGui::GetItemRectMin()), css(ImGui::GetItemRectMax())};
  const model::Diagram plot =
      model::plotGrowth(box, locating.settings().degreeBound, ui.theme, render::measureWith(ui.fonts));
  say(ui, plot.description);
  render::paintInWindow(plot.figure, box, ui.theme, ui.fonts);
}

}  // namespace dcel::panels
