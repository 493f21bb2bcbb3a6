#pragma once

#include <imgui.h>

#include <cstdint>
#include <optional>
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
  virtual void chooseOverlay() = 0;
  /// Opens the dialog for typed or pasted text.
  virtual void askForText(bool wantsTables) = 0;
  virtual void saveFile() = 0;
  virtual void share() = 0;
  virtual void reset() = 0;
  virtual void openExample(std::string_view id, Index seed) = 0;
  virtual void toggleTheme() = 0;
  virtual void focusField() = 0;
  virtual void openDraft(const std::string& key) = 0;
  virtual void deleteDraft(const std::string& key) = 0;
};

enum class Popup : std::uint8_t { none, examples, help, options, notation };

/// An edited graph in the browser's storage.
struct Draft {
  std::string key;
  std::string title;
};

/// What the panels remember between frames.
struct PanelState {
  Popup popup = Popup::none;
  model::Chrome chrome;
  bool showsSidebar = true;
  bool wantsField = false;
  Record named;  // By the field, with the Name tool.
  model::Mode mode = model::Mode::walk;
  bool wasReplaying = false;
  std::vector<Draft> drafts;
  std::string doomedDraft;  // One more click deletes it.
  Record::Kind table = Record::Kind::halfedge;
  std::array<model::RowScroll, 4> scrolls;  // By kind.
  Record shownInTable;
  Index openings = noIndex;
  float grabOffset = 0;
  // Asked of a control by its stand-in in the DOM, for the next frame.
  std::string activated;
  double slidTo = 0;
  std::string focused;
};

/// A control's place on the page, in CSS pixels, as far as it is visible.
struct Control {
  std::string name;
  Box box;
  bool isWhole;
};

/// A control or a text as the DOM mirrors it for the keyboard and for screen readers.
struct Item {
  enum class Role : std::uint8_t { text, button, section, slider };

  Role role;
  std::string label;
  std::string name = {};
  Box box = {};  // In CSS pixels, whether in view or not.
  bool isEnabled = true;
  std::optional<bool> isOn = {};
  // Of a slider.
  double fraction = 0;
  std::size_t notches = 0;
  std::string value = {};
  bool isInPopup = false;

  bool operator==(const Item&) const = default;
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
  std::vector<Item> items = {};
  bool isInPopup = false;

  float px(double css) const { return static_cast<float>(std::round(css * pixelRatio)); }
  ImVec2 px(Point css) const { return {px(css.x), px(css.y)}; }
  const Subdivision& subdivision() const { return explorer.subdivision(); }
  model::Notation notation() const { return explorer.notation(); }
  bool isStacked() const { return !layout.sidebar.isEmpty() && layout.sidebar.min.x == 0; }
};

/// Sets ImGui's sizes and colours.
void applyStyle(const model::Theme& theme, double pixelRatio);

/// Lays out and runs every panel.
void showPanels(Ui& ui);

// One file each.
void showToolbar(Ui& ui);
void showFigureBar(Ui& ui);
void showStatusBar(Ui& ui);
void showViewBar(Ui& ui);
void showEdit(Ui& ui);
/// Together they take that width.
void showModes(Ui& ui, float width);
void showSteps(Ui& ui);
void showBuild(Ui& ui);
void showLocate(Ui& ui);
void showDiagram(Ui& ui);
void showComparison(Ui& ui);
void showLevelTable(Ui& ui);
void showFacts(Ui& ui);
void showNotation(Ui& ui);
void showSelection(Ui& ui);
void showWalk(Ui& ui);
void showTables(Ui& ui);
void showExamples(Ui& ui);
void showHelp(Ui& ui);

}  // namespace dcel::panels
