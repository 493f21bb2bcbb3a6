#include "render/graph_renderer.hpp"

#include <algorithm>

#include "model/detail.hpp"
#include "model/meshes/passes.hpp"
#include "shaders.hpp"

namespace dcel::render {
namespace {

using model::Pass;
using model::Shape;

/// The passes of one frame.
class Frame {
 public:
  Frame(const model::Explorer& explorer, const model::Theme& theme, double pixelRatio)
      : explorer_(explorer), stage_(explorer.stage()), theme_(theme), pixelRatio_(pixelRatio) {}

  void drawFlat(Programs& programs, const MeshCache::Flat& mesh, const Pass& pass) const {
    const model::FlatAim aim = aimOf(stage_, pass.surface, mesh.patch);
    forEach(programs, [&](Program& program) {
      program.set("origin", toDevice(aim.origin));
      program.set("xAxis", toDeviceVector(aim.xAxis));
      program.set("yAxis", toDeviceVector(aim.yAxis));
    });
    draw(programs, mesh.buffers, pass);
  }

  void drawSphere(Programs& programs, const MeshBuffers& mesh, const Pass& pass) const {
    const model::Lens lens = stage_.lens();
    forEach(programs, [&](Program& program) {
      program.set("origin", toDevice(lens.project(northPole)));
      program.set("unit", lens.radius * pixelRatio_);
      program.set("right", lens.axes.right);
      program.set("up", lens.axes.up);
      program.set("toward", lens.axes.toward);
      program.set("curvature", stage_.curvature());
    });
    draw(programs, mesh, pass);
  }

 private:
  template <class Action>
  static void forEach(Programs& programs, Action action) {
    for (Program* program : {&programs.fill, &programs.line, &programs.dot}) {
      program->use();
      action(*program);
    }
  }

  Point toDeviceVector(Point css) const { return Point{css.x, -css.y} * pixelRatio_; }
  Point toDevice(Point css) const { return toDeviceVector(css - explorer_.camera().viewport().centre()); }

  void begin(Program& program, const Pass& pass, model::Rgb ink, double opacity) const {
    const Box& view = explorer_.camera().viewport();
    program.use();
    program.set("halfViewport", Point{view.width(), view.height()} * (pixelRatio_ / 2));
    program.set("pixelRatio", pixelRatio_);
    program.set("side", pass.side);
    program.set("strength", opacity);
    program.setColour("ink", ink);
  }

  void draw(Programs& programs, const MeshBuffers& mesh, const Pass& pass) const {
    std::array<model::Rgb, paletteSize + 1> palette{};
    std::copy(theme_.faces.begin(), theme_.faces.end(), palette.begin());
    palette[paperColour] = pass.backdrop.value_or(theme_.paper);
    begin(programs.fill, pass, theme_.ink, pass.fillOpacity);
    programs.fill.set("lighting", pass.lighting);
    programs.fill.setColours("palette", palette);
    programs.fill.setId("selectedFace", faceOf(explorer_, explorer_.selection()).index);
    programs.fill.setId("hoveredFace", faceOf(explorer_, explorer_.hovered()).index);
    mesh.drawFills(pass.backdrop.has_value());

    const double width = edgeWidth(explorer_.scene(), pass.scale);
    const bool isSolid = stage_.shape() == Shape::solid;
    begin(programs.line, pass, isSolid ? theme_.ink : theme_.site, pass.inkOpacity * (isSolid ? 0.3 : 0.8));
    programs.line.set("lineWidth", 0.7 * width);
    if (!isSolid || stage_.options.isSeeThrough) mesh.sideLines.draw();
    begin(programs.line, pass, theme_.ink, pass.inkOpacity);
    programs.line.set("lineWidth", width);
    mesh.drawLines();

    begin(programs.dot, pass, theme_.ink, pass.inkOpacity);
    programs.dot.set("dotRoom", Point{model::dotsBegin, model::dotsFull});
    programs.dot.set("dotRadius", explorer_.scene().sites().empty() ? 4 : 3);
    mesh.drawDots();
    begin(programs.dot, pass, theme_.site, pass.inkOpacity);
    programs.dot.set("dotRadius", 5);
    mesh.sites.draw();
  }

  const model::Explorer& explorer_;
  const model::Stage& stage_;
  const model::Theme& theme_;
  double pixelRatio_;
};

}  // namespace

Programs::Programs(const char* surfaceSource)
    : fill(surfaceSource, shaders::fill_vert, shaders::fill_frag),
      line(surfaceSource, shaders::line_vert, shaders::capsule_frag),
      dot(surfaceSource, shaders::dot_vert, shaders::capsule_frag) {}

GraphRenderer::GraphRenderer() : flat_(shaders::flat_glsl) {}

void GraphRenderer::draw(const model::Explorer& explorer, const model::Theme& theme, const Surface& surface) {
  const auto [red, green, blue] = channelsOf(theme.paper);
  glClearColor(red, green, blue, 1);
  glClear(GL_COLOR_BUFFER_BIT);

  // The layout puts the drawing on whole device pixels.
  const Box& view = explorer.camera().viewport();
  const auto pixels = [&](double css) { return static_cast<GLint>(std::lround(css * surface.pixelRatio)); };
  glViewport(pixels(view.min.x), surface.height - pixels(view.max.y), pixels(view.width()), pixels(view.height()));
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);

  const Frame frame(explorer, theme, surface.pixelRatio);
  for (const Pass& pass : passesFor(explorer, theme)) {
    switch (pass.surface) {
      case Pass::Surface::plane: frame.drawFlat(flat_, meshes_.plane(explorer), pass); break;
      case Pass::Surface::sheet: frame.drawFlat(flat_, meshes_.sheet(explorer), pass); break;
      case Pass::Surface::solid: frame.drawFlat(flat_, {meshes_.solid(explorer), {}}, pass); break;
      case Pass::Surface::sphere:
        frame.drawSphere(round_ ? *round_ : round_.emplace(shaders::sphere_glsl), meshes_.sphere(explorer), pass);
    }
  }
}

}  // namespace dcel::render
