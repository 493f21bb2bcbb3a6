#pragma once

#include <imgui.h>

#include "render/gl.hpp"

namespace dcel::render {

/// Draws what ImGui has made. ImGui's own backend saves the GL state in every frame, and each of those queries makes
/// the page wait for the GPU.
class PanelRenderer : Unique {
 public:
  PanelRenderer();
  ~PanelRenderer();

  void uploadAtlas(ImFontAtlas& atlas) const;
  /// Precondition: the atlas was uploaded in this size.
  void uploadRows(const ImFontAtlas& atlas, int top, int bottom) const;
  /// Waits for the compiler. After a draw call, that would mean waiting for the drawing too.
  void awaitProgram() { program_.use(); }
  /// Precondition: blending is on.
  void draw(const ImDrawData& data);

 private:
  Program program_;
  GLuint array_ = 0;
  std::array<GLuint, 2> buffers_{};  // Vertices and indices.
  GLuint atlas_ = 0;
};

}  // namespace dcel::render
