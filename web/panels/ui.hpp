#pragma once

#include <imgui.h>

#include <cstdint>
#include <string>
#include <vector>

#include "model/explorer.hpp"
#include "model/layout.hpp"
#include "model/table.hpp"
#include "render/fonts.hpp"

namespace dcel::panels {

using model::Record;
using render::Style;
using render::toImGui;

/// What only the browser can do.
class Host {
 public:
  virtual ~Host() = default;
  virtual void chooseFile() = 0;
  virtual void saveFile() = 0;
  virtual void openExample(std::string_view id, Index seed) = 0;
  virtual void toggleTheme() = 0;
  virtual void focusPathField() = 0;
};

enum class Popup : std::uint8_t { none, examples, help, options };

/// What the panels remember between frames.
struct PanelState {
  Popup popup = Popup::none;
  bool showsSidebar = true;
  bool wantsPathField = false;
  bool wasEditing = false;
  Record::Kind table = Record::Kind::halfedge;
  std::array<model::RowScroll, 4> scrolls;  // By kind.
  Record shownInTable;
  Index generation = noIndex;
  float grabOffset = 0;
};

/// A control's place on the page, in CSS pixels, as far as it is visible.
struct Control {
  std::string name;
  Box box;
  bool isWhole;
};

/// One frame of the panels. ImGui works in device pixels, so every size goes through `px`.
struct Ui {
  model::Explorer& explorer;
  const model::Theme& theme;
  const model::Layout& layout;
  render::Fonts& fonts;
  Host& host;
  PanelState& state;
  double pixelRatio;
  float scroll;  // Pixels from the wheel or a finger that no panel has taken yet.

  Record hovered = {};
  std::vector<Control> controls = {};

  float px(double css) const { return static_cast<float>(std::round(css * pixelRatio)); }
  ImVec2 px(Point css) const { return {px(css.x), px(css.y)}; }
  const Subdivision& subdivision() const { return explorer.subdivision(); }
};

/// Sets ImGui's sizes and colours.
void applyStyle(const model::Theme& theme, double pixelRatio);

/// Lays out and runs every panel.
void showPanels(Ui& ui);

// One file each.
void showToolbar(Ui& ui);
void showStatusBar(Ui& ui);
void showViewBar(Ui& ui);
void showEdit(Ui& ui);
void showSelection(Ui& ui);
void showWalk(Ui& ui);
void showTables(Ui& ui);
void showExamples(Ui& ui);
void showHelp(Ui& ui);

}  // namespace dcel::panels
