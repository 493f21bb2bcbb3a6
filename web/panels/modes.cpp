#include "panels/widgets.hpp"

namespace dcel::panels {

void showModes(Ui& ui, float width) {
  using model::Mode;
  struct Entry {
    Mode mode;
    const char* name;
    std::string_view caption;
  };
  constexpr std::array modes{Entry{Mode::walk, "walk", "Walk"}, Entry{Mode::edit, "edit", "Edit"},
                             Entry{Mode::build, "build", "Build"}, Entry{Mode::locate, "locate", "Locate"},
                             Entry{Mode::practice, "practice", "Practise"}};
  float spare = width + ImGui::GetStyle().ItemSpacing.x;
  for (const Entry& entry : modes) spare -= buttonWidth(ui, entry.caption) + ImGui::GetStyle().ItemSpacing.x;
  for (const Entry& entry : modes) {
    if (entry.mode != Mode::walk) ImGui::SameLine();
    const bool isChosen = ui.explorer.mode() == entry.mode;
    const Look look{.width = buttonWidth(ui, entry.caption) + std::floor(spare / modes.size()), .isChosen = isChosen};
    if (button(ui, entry.name, entry.caption, look) && (!isChosen || entry.mode == Mode::edit))
      ui.explorer.setMode(entry.mode);
  }
}

}  // namespace dcel::panels
