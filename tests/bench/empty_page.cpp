// The least that a page with Dear ImGui can be: the explorer's window and panel renderer, and one word.
#include <emscripten/bind.h>

#include "platform/window.hpp"
#include "render/panel_renderer.hpp"

namespace {

void drawFirstFrame(float width, float height) {
  static const dcel::platform::Window window;
  static dcel::render::PanelRenderer renderer;
  ImGuiIO& io = ImGui::GetIO();
  io.Fonts->Build();
  renderer.uploadAtlas(*io.Fonts);
  io.DisplaySize = {width, height};
  ImGui::NewFrame();
  ImGui::SetNextWindowSize({200, 100});
  ImGui::Begin("Empty");
  ImGui::End();
  ImGui::Render();
  glClear(GL_COLOR_BUFFER_BIT);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  renderer.draw(*ImGui::GetDrawData());
}

}  // namespace

EMSCRIPTEN_BINDINGS(empty) { emscripten::function("drawFirstFrame", &drawFirstFrame); }
