#include "platform/app.hpp"

#include <imgui_internal.h>

#include "dcel/io/text/source.hpp"
#include "model/keys.hpp"
#include "render/figure_painter.hpp"

namespace dcel::platform {

using panels::Popup;

App::App(std::unique_ptr<panels::Host> host, render::Fonts fonts) : Studio(std::move(fonts)), host_(std::move(host)) {}

const char* App::cursor() const {
  if (!router_.isOverDrawing()) return ImGui::GetMouseCursor() == ImGuiMouseCursor_Hand ? "pointer" : "default";
  if (router_.isDragging() && !explorer_.preview()) return "grabbing";
  if (router_.isOverSite()) return "move";
  if (explorer_.isAddingSites() || explorer_.tool() != model::Tool::none) return "crosshair";
  return explorer_.hovered() ? "pointer" : "grab";
}

Targets App::targets() const {
  Targets result{hasPopup() ? Box() : layout_.drawing, {}, surface_.pixelRatio};
  for (const panels::Control& control : controls_) {
    if (control.name == "table.scrollbar") result.scrollbar = control.box.grown(4);
  }
  return result;
}

void App::resize(const render::Surface& surface) {
  surface_ = surface;
  updateLayout();
}

void App::setChrome(const model::Chrome& chrome) {
  panelState_.chrome = chrome;
  explorer_.setReadOnly(!chrome.isEditable);

  router_.setNeedsTwoFingers(chrome.isFigure);
  updateLayout();
}

void App::updateLayout() {
  const Point size = Point{1.0 * surface_.width, 1.0 * surface_.height} * (1 / surface_.pixelRatio);
  const model::Locating* locating = explorer_.locating();
  model::Chrome chrome = panelState_.chrome;
  chrome.hasExercise = explorer_.practice() != nullptr;
  chrome.hasCellsToFill = chrome.hasExercise && explorer_.practice()->attempt.exercise.path.empty();
  chrome.hasViewBar = chrome.hasViewBar && locating == nullptr && !chrome.hasExercise;
  chrome.hasEuler = chrome.hasEuler && !chrome.hasExercise;
  layout_ = model::layOut(size, surface_.pixelRatio, panelState_.showsSidebar, chrome);
  if (locating != nullptr && locating->demo().hasDiagram()) layout_.addDiagram(surface_.pixelRatio);
  explorer_.camera().setHeadroom(!chrome.isFigure && locating == nullptr && !chrome.hasExercise);
  explorer_.camera().setViewport(layout_.drawing);
}

bool App::key(std::string_view key, bool withShift) {
  if (!panelState_.chrome.isEditable && isOneOf(key, "e w c q undo redo")) return false;
  if (key == "?") {
    panelState_.popup = panelState_.popup == Popup::help ? Popup::none : Popup::help;
  } else if (key == "notation") {
    panelState_.popup = Popup::notation;
  } else if (key == "escape" && hasPopup()) {
    panelState_.popup = Popup::none;
  } else if (key == "o" && !panelState_.chrome.isFigure) {
    host_->chooseFile();
  } else if (key == "/" && explorer_.practice() == nullptr) {
    panelState_.popup = Popup::none;
    panelState_.showsSidebar = panelState_.wantsField = true;
    if (explorer_.locating() == nullptr) explorer_.endLesson();
  } else {
    return model::pressKey(explorer_, key, withShift);
  }
  return true;
}

void App::dropGraphics() {
  renderer_.reset();
  panelRenderer_.reset();
}

// The programs come first, so that the GPU links them while the frame is composed.
void App::prepareGraphics() {
  const bool isNew = !renderer_;
  if (isNew) {
    renderer_.emplace();
    panelRenderer_.emplace();
    glFlush();
  }
  if (!fonts_.update(surface_.pixelRatio) && !isNew) return;
  annotations_ = {};
  panelRenderer_->uploadAtlas(*ImGui::GetIO().Fonts);
}

void App::runPanels() {
  panels::Ui ui{explorer_, theme(), layout_, fonts_, *host_, panelState_, surface_.pixelRatio, router_.takeScroll()};
  showPanels(ui);
  controls_ = std::move(ui.controls);
  if (ui.items != items_) ++itemChanges_;
  items_ = std::move(ui.items);
  if (!router_.isOverDrawing()) explorer_.hoverInPanel(ui.hovered);
}

bool App::frame(double seconds) {
  updateLayout();
  explorer_.advance(seconds);
  prepareGraphics();

  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = {static_cast<float>(surface_.width), static_cast<float>(surface_.height)};
  io.DeltaTime = std::max(static_cast<float>(seconds), 1e-3F);
  panels::applyStyle(theme(), surface_.pixelRatio);
  ImGui::NewFrame();
  runPanels();
  render::paintFigure(explorer_, theme(), fonts_, surface_.pixelRatio, annotations_);
  ImGui::Render();

  panelRenderer_->awaitProgram();
  renderer_->draw(explorer_, theme(), surface_);
  const auto [top, bottom] = fonts_.takeChanges();
  panelRenderer_->uploadRows(*io.Fonts, top, bottom);
  panelRenderer_->draw(*ImGui::GetDrawData());
  // ImGui takes one press or release a frame.
  return explorer_.isAnimating() || fonts_.isFull() || !ImGui::GetCurrentContext()->InputEventsQueue.empty();
}

}  // namespace dcel::platform
