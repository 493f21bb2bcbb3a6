#pragma once

#include "render/gl.hpp"

struct GLFWwindow;

namespace dcel::platform {

/// The GLFW window on the page's canvas, with its WebGL2 context, and the ImGui context.
class Window : render::Unique {
 public:
  /// Throws an Error if the browser has no WebGL2.
  Window();
  ~Window();

 private:
  GLFWwindow* window_ = nullptr;
};

}  // namespace dcel::platform
