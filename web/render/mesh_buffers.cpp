#include "render/mesh_buffers.hpp"

#include <cstddef>

namespace dcel::render {

MeshBuffers::MeshBuffers(model::Mesh mesh)
    : sideLines(mesh.sideLines),
      sites(mesh.sites),
      lines_(mesh.lines),
      dots_(mesh.dots),
      runs_(std::move(mesh.runs)),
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
  if (changed_) changed_->drawFills(false);
}

void MeshBuffers::drawLines() const {
  lines_.draw();
  if (changed_) changed_->drawLines();
}

void MeshBuffers::drawDots() const {
  dots_.draw();
  if (changed_) changed_->drawDots();
}

void MeshBuffers::replace(const Region& records, model::Mesh changed) {
  const auto hideAll = [](const auto& ids, std::vector<model::Mesh::Run>& runs, auto hide) {
    for (const auto id : ids) {
      if (id.index >= runs.size()) return;
      const model::Mesh::Run run = std::exchange(runs[id.index], {});
      if (run.count > 0) hide(static_cast<GLsizei>(run.first), static_cast<GLsizei>(run.count));
    }
  };
  hideAll(records.edges, runs_.lines, [&](GLsizei first, GLsizei count) { lines_.hide(first, count); });
  hideAll(records.vertices, runs_.dots, [&](GLsizei first, GLsizei count) { dots_.hide(first, count); });
  glBindBuffer(GL_ARRAY_BUFFER, fillBuffer_);
  hideAll(records.faces, runs_.fills, [](GLintptr first, GLsizeiptr count) {
    const std::vector<model::Mesh::FillVertex> onePoint(static_cast<std::size_t>(count));
    constexpr GLsizeiptr size = sizeof(model::Mesh::FillVertex);
    glBufferSubData(GL_ARRAY_BUFFER, first * size, count * size, onePoint.data());
  });
  changed_ = std::make_unique<MeshBuffers>(std::move(changed));
}

}  // namespace dcel::render
