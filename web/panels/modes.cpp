#include "panels/widgets.hpp"

namespace dcel::panels {

void showModes(Ui& ui, float width) {
  using model::Mode;
  struct Entry {
    Mode mode;
    const char* name;
    std::string_view caption;
  };
  for (const Entry& entry : {Entry{Mode::walk, "walk", "Walk"}, Entry{Mode::edit, "edit", "Edit"},
                             Entry{Mode::build, "build", "Build"}, Entry{Mode::locate, "locate", "Locate"}}) {
    if (entry.mode != Mode::walk) ImGui::SameLine();
    const bool isChosen = ui.explorer.mode() == entry.mode;
    if (button(ui, entry.name, entry.caption, {.width = width, .isChosen = isChosen}) &&
        (!isChosen || entry.mode == Mode::edit))
      ui.explorer.setMode(entry.mode);
  }
}

}  // namespace dcel::panels
