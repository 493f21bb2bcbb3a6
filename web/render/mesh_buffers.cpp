#include "render/mesh_buffers.hpp"

#include <cstddef>

namespace dcel::render {

MeshBuffers::MeshBuffers(const model::Mesh& mesh)
    : lines(mesh.lines),
      sideLines(mesh.sideLines),
      dots(mesh.dots),
      sites(mesh.sites),
      fillVertices_(static_cast<GLsizei>(mesh.fills.size())),
      backdrop_(static_cast<GLsizei>(mesh.backdrop)) {
  using FillVertex = model::Mesh::FillVertex;
  glGenVertexArrays(1, &fillArray_);
  glGenBuffers(1, &fillBuffer_);
  glBindVertexArray(fillArray_);
  glBindBuffer(GL_ARRAY_BUFFER, fillBuffer_);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(mesh.fills.size() * sizeof(FillVertex)), mesh.fills.data(),
               GL_STATIC_DRAW);
  glEnableVertexAttribArray(0);
  glEnableVertexAttribArray(1);
  glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, sizeof(FillVertex), nullptr);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes the offset as a pointer.
  const auto* offset = reinterpret_cast<void*>(offsetof(FillVertex, face));
  glVertexAttribIPointer(1, 2, GL_UNSIGNED_INT, sizeof(FillVertex), offset);
  glBindVertexArray(0);
}

MeshBuffers::~MeshBuffers() {
  glDeleteVertexArrays(1, &fillArray_);
  glDeleteBuffers(1, &fillBuffer_);
}

void MeshBuffers::drawFills(bool withBackdrop) const {
  const GLsizei first = withBackdrop ? 0 : backdrop_;
  glBindVertexArray(fillArray_);
  glDrawArrays(GL_TRIANGLES, first, fillVertices_ - first);
  glBindVertexArray(0);
}

}  // namespace dcel::render
