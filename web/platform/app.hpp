#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "panels/ui.hpp"
#include "platform/pointer_router.hpp"
#include "platform/window.hpp"
#include "render/graph_renderer.hpp"
#include "render/panel_renderer.hpp"

namespace dcel::platform {

/// Joins the model, the renderer and the panels. The page calls `frame` after input and for as long as it asks.
class App {
 public:
  App(std::unique_ptr<panels::Host> host, render::Fonts fonts);

  model::Explorer& explorer() { return explorer_; }
  const model::Layout& layout() const { return layout_; }
  const model::Theme& theme() const { return isDark_ ? model::darkTheme : model::lightTheme; }
  const std::vector<panels::Control>& controls() const { return controls_; }
  bool hasPopup() const { return panelState_.popup != panels::Popup::none; }

  /// As in CSS.
  const char* cursor() const;

  void resize(const render::Surface& surface);
  void setDark(bool isDark) { isDark_ = isDark; }
  void setDrafts(std::vector<panels::Draft> drafts) { panelState_.drafts = std::move(drafts); }

  // These say whether a frame is needed.
  bool pointer(const PointerEvent& event) { return router_.handle(event, targets()); }
  bool key(std::string_view key, bool withShift);
  void wheel(Point at, double pixels, bool isPinch) { router_.wheel(at, pixels, isPinch, targets()); }

  /// Draws, `seconds` after the frame before. Says whether something is still moving.
  bool frame(double seconds);

  /// The WebGL context is lost. The next frame makes everything on it anew.
  void dropGraphics();

 private:
  Targets targets() const;
  void prepareGraphics();
  void updateLayout();
  void runPanels();

  Window window_;
  std::unique_ptr<panels::Host> host_;
  render::Fonts fonts_;
  model::Explorer explorer_;
  PointerRouter router_{explorer_};
  panels::PanelState panelState_;
  std::vector<panels::Control> controls_;
  std::optional<render::GraphRenderer> renderer_;
  std::optional<render::PanelRenderer> panelRenderer_;
  render::Surface surface_;
  model::Layout layout_;
  bool isDark_ = false;
};

}  // namespace dcel::platform
