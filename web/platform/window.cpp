#include "platform/window.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <emscripten.h>
#include <emscripten/val.h>
#include <imgui.h>

#include "dcel/error.hpp"

// Emscripten's GLFW takes Tab and Backspace from the whole page, and cancels touches, the wheel and drops.
// The page feeds input from pointer events instead.
// clang-format off
EM_JS(void, detachGlfwInput, (), {
  window.removeEventListener("keydown", GLFW.onKeydown, true);
  window.removeEventListener("keypress", GLFW.onKeyPress, true);
  window.removeEventListener("keyup", GLFW.onKeyup, true);
  var listeners = {touchmove: GLFW.onMousemove, touchstart: GLFW.onMouseButtonDown, touchcancel: GLFW.onMouseButtonUp,
                   touchend: GLFW.onMouseButtonUp, wheel: GLFW.onMouseWheel, drop: GLFW.onDrop, dragover: GLFW.onDragover};
  for (var type in listeners) Module["canvas"].removeEventListener(type, listeners[type], true);
})
// clang-format on

namespace dcel::platform {

Window::Window() {
  if (glfwInit() == GLFW_TRUE) {
    detachGlfwInput();
    glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_ALPHA_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    // The page sizes the canvas, and each change of size waits for the GPU.
    const emscripten::val canvas = emscripten::val::module_property("canvas");
    window_ =
        glfwCreateWindow(canvas["width"].as<int>(), canvas["height"].as<int>(), "DCEL Explorer", nullptr, nullptr);
  }
  if (window_ == nullptr) throw Error("graphics", "This browser has no WebGL2, or has it switched off.");
  glfwMakeContextCurrent(window_);

  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().LogFilename = nullptr;
}

Window::~Window() {
  ImGui::DestroyContext();
  glfwDestroyWindow(window_);
  glfwTerminate();
}

}  // namespace dcel::platform
