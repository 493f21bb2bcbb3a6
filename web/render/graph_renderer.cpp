#include "render/graph_renderer.hpp"

#include <cstddef>

#include "model/detail.hpp"
#include "shaders.hpp"

namespace dcel::render {
namespace {

using model::Patch;

/// The face that is shown with a record.
Index faceOf(const Subdivision& s, model::Record record) {
  return (record.halfedge() ? s.face(record.halfedge()) : record.face()).index;
}

}  // namespace

GraphRenderer::Buffers::Buffers(const model::Mesh& mesh, Patch covered)
    : patch(covered), lines(mesh.lines), dots(mesh.dots), fillVertices_(static_cast<GLsizei>(mesh.fills.size())) {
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

GraphRenderer::Buffers::~Buffers() {
  glDeleteVertexArrays(1, &fillArray_);
  glDeleteBuffers(1, &fillBuffer_);
}

void GraphRenderer::Buffers::drawFills() const {
  glBindVertexArray(fillArray_);
  glDrawArrays(GL_TRIANGLES, 0, fillVertices_);
  glBindVertexArray(0);
}

GraphRenderer::GraphRenderer()
    : fillProgram_(shaders::fill_vert, shaders::fill_frag),
      lineProgram_(shaders::line_vert, shaders::capsule_frag),
      dotProgram_(shaders::dot_vert, shaders::capsule_frag) {}

const GraphRenderer::Buffers& GraphRenderer::buffersFor(const model::Explorer& explorer) {
  const model::Camera& camera = explorer.camera();
  const auto upload = [&](std::optional<Buffers>& buffers, Patch patch) {
    buffers.emplace(buildMesh(explorer.scene(), patch), patch);
  };
  if (generation_ != explorer.generation()) {
    upload(whole_, Patch::of(explorer.scene()));
    closeUp_.reset();
    generation_ = explorer.generation();
  }
  if (whole_->patch.isSharpIn(camera)) return *whole_;
  if (!closeUp_ || !closeUp_->patch.isSharpIn(camera) || !closeUp_->patch.box().contains(camera.window(10))) {
    upload(closeUp_, Patch::around(camera));
  }
  return *closeUp_;
}

void GraphRenderer::draw(const model::Explorer& explorer, const model::Theme& theme, const Surface& surface) {
  const model::Camera& camera = explorer.camera();
  const Buffers& buffers = buffersFor(explorer);
  const auto [red, green, blue] = channelsOf(theme.paper);
  glClearColor(red, green, blue, 1);
  glClear(GL_COLOR_BUFFER_BIT);

  // The layout puts the drawing on whole device pixels.
  const Box& view = camera.viewport();
  const auto pixels = [&](double css) { return static_cast<GLint>(std::lround(css * surface.pixelRatio)); };
  glViewport(pixels(view.min.x), surface.height - pixels(view.max.y), pixels(view.width()), pixels(view.height()));
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);

  const Point offset = (camera.toScreen(buffers.patch.centre) - view.centre()) * surface.pixelRatio;
  const auto begin = [&](Program& program) {
    program.use();
    program.set("patchCentre", {offset.x, -offset.y});
    program.set("patchRadius", buffers.patch.radius * camera.scale() * surface.pixelRatio);
    program.set("halfViewport", Point{view.width(), view.height()} * (surface.pixelRatio / 2));
    program.set("pixelRatio", surface.pixelRatio);
    program.set("yDirection", camera.yPointsDown() ? -1.0 : 1.0);
    program.setColour("ink", theme.ink);
  };

  begin(fillProgram_);
  fillProgram_.setColours("palette", theme.faces);
  fillProgram_.setId("selectedFace", faceOf(explorer.subdivision(), explorer.selection()));
  fillProgram_.setId("hoveredFace", faceOf(explorer.subdivision(), explorer.hovered()));
  buffers.drawFills();

  // Edges thin out as they crowd, or a map would be all ink.
  begin(lineProgram_);
  const double typical = explorer.scene().typicalLength() * camera.scale();
  const double thinnest = explorer.scene().stats().edges > 2000 ? std::clamp(0.3 * typical, 0.14, 0.7) : 0.7;
  lineProgram_.set("lineWidth", std::lerp(thinnest, 1.8, model::ramp(typical, 2, 70)));
  buffers.lines.draw();

  begin(dotProgram_);
  dotProgram_.set("dotRoom", {model::dotsBegin, model::dotsFull});
  buffers.dots.draw();
}

}  // namespace dcel::render
