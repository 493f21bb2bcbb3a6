#include "panels/widgets.hpp"

namespace dcel::panels {

void showLevelTable(Ui& ui) {
  const KirkpatrickHierarchy* hierarchy = ui.explorer.locating()->hierarchy();
  if (hierarchy == nullptr || !section(ui, "Levels")) return;
  using Cells = std::array<std::string, 5>;
  const Cells titles{"level", "vertices", "triangles", "removed", "guaranteed"};
  const auto showRow = [&](const Cells& cells, model::Rgb colour, Style style) {
    ImGui::Dummy({shareOfLine(1), ui.px(12)});
    const ImVec2 min = ImGui::GetItemRectMin();
    // The right edge of each column, as a share of the line.
    constexpr std::array edges{0.0F, 0.12F, 0.32F, 0.53F, 0.74F, 1.0F};
    const float width = ImGui::GetItemRectSize().x;
    std::string spoken;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      textIn(ui, {min.x + width * edges[i], min.y}, {min.x + width * edges[i + 1], min.y + ui.px(12)}, cells[i], colour,
             style, 1);
      if (!cells[i].empty()) spoken += concat(i == 0 ? "" : ", ", titles[i], " ", cells[i]);
    }
    if (&cells != &titles) say(ui, spoken);
  };
  const auto percent = [](Index part, Index whole) { return concat(std::round(1000.0 * part / whole) / 10, "%"); };
  const auto [numerator, denominator] = hierarchy->guaranteedShare();
  const std::span<const KirkpatrickHierarchy::Level> levels = hierarchy->levels();
  showRow(titles, ui.theme.muted, Style::label);
  for (std::size_t i = 0; i < levels.size(); ++i) {
    const bool isTop = i + 1 == levels.size();
    showRow({toText(i), grouped(levels[i].sites), grouped(levels[i].triangles),
             isTop ? "" : percent(levels[i].sites - levels[i + 1].sites, levels[i].sites),
             isTop ? "" : percent(numerator, denominator)},
            ui.theme.ink, Style::label);
  }
  const Index d = hierarchy->degreeBound;
  const Index common = std::gcd(d - 5, (d + 1) * (d + 1));
  paragraph(ui,
            concat("Degree ≤ ", d, " guarantees ", numerator, "/", denominator,
                   " a level. A proof that does not use degree ≥ 3 gives ", (d - 5) / common, "/",
                   (d + 1) * (d + 1) / common, "."),
            ui.theme.muted, Style::label);
}

}  // namespace dcel::panels
