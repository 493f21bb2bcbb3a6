#include "render/panel_renderer.hpp"

#include "shaders.hpp"

namespace dcel::render {
namespace {

// NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes an offset as a pointer.
const void* atOffset(std::size_t bytes) { return reinterpret_cast<const void*>(bytes); }

}  // namespace

PanelRenderer::PanelRenderer() : program_("", shaders::panel_vert, shaders::panel_frag) {
  glGenTextures(1, &atlas_);
  glGenVertexArrays(1, &array_);
  glGenBuffers(2, buffers_.data());
  glBindVertexArray(array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffers_[0]);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers_[1]);
  for (const GLuint attribute : {0U, 1U, 2U}) glEnableVertexAttribArray(attribute);
  glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, sizeof(ImDrawVert), atOffset(offsetof(ImDrawVert, pos)));
  glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, sizeof(ImDrawVert), atOffset(offsetof(ImDrawVert, uv)));
  glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof(ImDrawVert), atOffset(offsetof(ImDrawVert, col)));
  glBindVertexArray(0);
}

PanelRenderer::~PanelRenderer() {
  glDeleteTextures(1, &atlas_);
  glDeleteVertexArrays(1, &array_);
  glDeleteBuffers(2, buffers_.data());
}

void PanelRenderer::uploadAtlas(ImFontAtlas& atlas) const {
  glBindTexture(GL_TEXTURE_2D, atlas_);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, atlas.TexWidth, atlas.TexHeight, 0, GL_RED, GL_UNSIGNED_BYTE,
               atlas.TexPixelsAlpha8);
}

void PanelRenderer::uploadRows(const ImFontAtlas& atlas, int top, int bottom) const {
  if (top >= bottom) return;
  glBindTexture(GL_TEXTURE_2D, atlas_);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, top, atlas.TexWidth, bottom - top, GL_RED, GL_UNSIGNED_BYTE,
                  atlas.TexPixelsAlpha8 + std::ptrdiff_t{top} * atlas.TexWidth);
}

void PanelRenderer::draw(const ImDrawData& data) {
  const auto whole = [](float pixels) { return static_cast<GLint>(pixels); };
  glViewport(0, 0, whole(data.DisplaySize.x), whole(data.DisplaySize.y));
  program_.use();
  program_.set("halfViewport", Point{data.DisplaySize.x, data.DisplaySize.y} * 0.5);
  glBindTexture(GL_TEXTURE_2D, atlas_);
  glBindVertexArray(array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffers_[0]);
  glEnable(GL_SCISSOR_TEST);
  for (const ImDrawList* list : data.CmdLists) {
    glBufferData(GL_ARRAY_BUFFER, list->VtxBuffer.size_in_bytes(), list->VtxBuffer.Data, GL_STREAM_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, list->IdxBuffer.size_in_bytes(), list->IdxBuffer.Data, GL_STREAM_DRAW);
    for (const ImDrawCmd& command : list->CmdBuffer) {
      const ImVec4& clip = command.ClipRect;
      if (clip.z <= clip.x || clip.w <= clip.y) continue;
      glScissor(whole(clip.x), whole(data.DisplaySize.y - clip.w), whole(clip.z - clip.x), whole(clip.w - clip.y));
      glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(command.ElemCount), GL_UNSIGNED_INT,
                     atOffset(command.IdxOffset * sizeof(ImDrawIdx)));
    }
  }
  glDisable(GL_SCISSOR_TEST);
  glBindVertexArray(0);
}

}  // namespace dcel::render
