#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "model/figure/annotation_cache.hpp"
#include "panels/ui.hpp"
#include "platform/pointer_router.hpp"
#include "platform/studio.hpp"
#include "platform/window.hpp"
#include "render/graph_renderer.hpp"
#include "render/panel_renderer.hpp"

namespace dcel::platform {

/// Joins the model, the renderer and the panels. The page calls `frame` after input and for as long as it asks.
class App final : public Studio {
 public:
  App(std::unique_ptr<panels::Host> host, render::Fonts fonts);

  const model::Layout& layout() const { return layout_; }
  const model::Theme& theme() const { return isDark_ ? model::darkTheme : model::lightTheme; }
  const std::vector<panels::Control>& controls() const { return controls_; }
  const std::vector<panels::Item>& items() const { return items_; }
  /// How often they have changed.
  Index itemChanges() const { return itemChanges_; }
  const panels::PanelState& panelState() const { return panelState_; }
  /// A finger is on something that it would drag, so the page round a figure must not scroll.
  bool isHolding() const { return router_.isHolding(); }
  bool hasPopup() const { return panelState_.popup != panels::Popup::none; }

  /// As in CSS.
  const char* cursor() const;

  void resize(const render::Surface& surface);
  void setChrome(const model::Chrome& chrome);
  // For the stand-ins of the controls. A slider is activated with its new position.
  void activate(const std::string& name, double fraction) {
    panelState_.activated = name;
    panelState_.slidTo = fraction;
  }
  void focus(const std::string& name) { panelState_.focused = name; }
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

  PointerRouter router_{explorer_};
  panels::PanelState panelState_;
  std::vector<panels::Control> controls_;
  std::vector<panels::Item> items_;
  Index itemChanges_ = 0;
  model::AnnotationCache annotations_;
  std::optional<render::GraphRenderer> renderer_;
  std::optional<render::PanelRenderer> panelRenderer_;
  render::Surface surface_;
  model::Layout layout_;
  bool isDark_ = false;
};

}  // namespace dcel::platform
