#pragma once

#include <string_view>

#include "panels/ui.hpp"

// A widget's `name` is its ImGui id and its entry among the controls. What it shows is drawn as plain text.
namespace dcel::panels {

enum class Icon : std::uint8_t { play, pause, back, forward, plus, minus, theme, sidebar, flip };

struct Look {
  float width = 0;  // 0 fits the text.
  bool isEnabled = true;
  std::optional<bool> isChosen = {};
  const model::Rgb* accent = nullptr;
  std::string_view key = {};
  std::string label = {};  // For a screen reader, if the caption will not do.
};

/// What a screen reader says of a slider, and how many steps the keys take along it.
struct Scale {
  std::string label;
  std::string value;
  std::size_t notches = 20;
};

/// A control that draws nothing. Says whether it was clicked.
bool area(Ui& ui, const std::string& name, ImVec2 size, bool isEnabled = true);

/// Lists the control just made for the DOM.
void mirror(Ui& ui, Item item);

/// Lists a text for the DOM. A paragraph or a caption does so itself.
void say(Ui& ui, std::string_view text);

/// Lists the item just made among the controls.
void expose(Ui& ui, std::string name);

/// A fixed window without decoration. Pair with `ImGui::End`.
void beginRegion(Ui& ui, const char* name, const Box& box, Point padding, ImGuiWindowFlags flags = 0);

/// A dividing line, which may lie in the window's padding.
void rule(Ui& ui, const Box& box);

/// If the pointer is over the current window and it can move that way, scrolls it by what is left of `ui.scroll`.
void takeScroll(Ui& ui);

/// The width of each of `count` items that share the rest of the line.
float shareOfLine(int count);

/// Of a button that fits its caption.
float buttonWidth(Ui& ui, std::string_view caption);

bool button(Ui& ui, const std::string& name, std::string_view caption, const Look& look = {});
bool iconButton(Ui& ui, const std::string& name, Icon icon, const char* tip, const Look& look = {});

/// Sets `fraction`, from 0 to 1, while it is dragged, and says whether it did.
bool slider(Ui& ui, const std::string& name, double& fraction, float width, Scale scale);

/// A heading that folds its section away. It leaves `spare` pixels of the line for another item.
bool section(Ui& ui, const char* title, bool startsOpen = true, float spare = 0);

/// Room for the page's one text field, which it lays over the canvas.
void field(Ui& ui);

/// As high as a button.
void caption(Ui& ui, std::string_view text, float width, model::Rgb colour, Style style = Style::body,
             float alignment = 0);

/// Wrapped to the window.
void paragraph(Ui& ui, std::string_view text, model::Rgb colour, Style style = Style::body);

/// Centred on the height of the box, and cut with an ellipsis if wider.
void textIn(Ui& ui, ImVec2 min, ImVec2 max, std::string_view text, model::Rgb colour, Style style = Style::body,
            float alignment = 0);

/// An area at the cursor that marks `target` when hovered and selects it when clicked. Says whether it is hovered.
bool link(Ui& ui, const std::string& name, ImVec2 size, Record target, model::Pointer via = model::Pointer::none);

/// Opens while `ui.state.popup` says so. Pair a true result with `endPopup`.
bool beginPopup(Ui& ui, Popup popup, Point corner, double width);
void endPopup(Ui& ui);

}  // namespace dcel::panels
