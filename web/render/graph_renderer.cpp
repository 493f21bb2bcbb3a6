#include "render/graph_renderer.hpp"

#include <algorithm>

#include "model/detail.hpp"
#include "shaders.hpp"

namespace dcel::render {
namespace {

using model::Shape;

/// The face that is shown with a record.
Index faceOf(const model::Explorer& explorer, model::Record record) {
  return (record.halfedge() ? explorer.notation().follow(record, model::Pointer::face) : record).face().index;
}

/// Edges thin out as they crowd, or a map would be all ink.
double edgeWidth(const model::Scene& scene, double scale) {
  const double edge = scene.typicalLength() * scale;
  const double face = scene.bounds().extent() / std::sqrt(scene.stats().faces) * scale;
  const double thinnest = scene.stats().edges > 2000 ? std::clamp(0.3 * edge, 0.14, 0.7) : 0.7;
  return std::lerp(thinnest * std::clamp(face / 7, 0.2, 1.0), 1.8, model::ramp(edge, 2, 70));
}

/// How one mesh is drawn.
struct Pass {
  double scale;     // Pixels for a unit of the plane, typically.
  double side = 1;  // 1 for the front of the surface, −1 for its back.
  double lighting = 0;
  double fillOpacity = 1;
  double inkOpacity = 1;
  std::optional<model::Rgb> backdrop = {};
};

/// The passes of one frame.
class Frame {
 public:
  Frame(const model::Explorer& explorer, const model::Theme& theme, double pixelRatio)
      : explorer_(explorer), stage_(explorer.stage()), theme_(theme), pixelRatio_(pixelRatio) {}

  void drawPlane(Programs& programs, const MeshCache::Flat& mesh) const {
    const model::Camera& camera = explorer_.camera();
    const double radius = mesh.patch.radius * camera.scale();
    aimFlat(programs, camera.toScreen(mesh.patch.centre), camera.oriented({radius, 0}), camera.oriented({0, radius}));
    draw(programs, mesh.buffers, {camera.scale()});
  }

  void drawSheet(Programs& programs, const MeshCache::Flat& mesh) const {
    const model::Lens lens = stage_.lens();
    const Box& sheet = model::Stage::sheet;
    const Point stretch = stage_.placement().stretch * (mesh.patch.radius * lens.radius);
    aimFlat(programs, lens.project({sheet.centre().x, sheet.centre().y, 0}), lens.direction({stretch.x, 0, 0}),
            lens.direction({0, stretch.y, 0}));
    const double opacity = stage_.sheetOpacity();
    draw(programs, mesh.buffers,
         {0.4 * lens.radius * stage_.placement().scale(), 1, 0, 0.75 * opacity, 0.7 * opacity, theme_.sheet});
  }

  void drawSphere(Programs& programs, const MeshBuffers& mesh) const {
    const model::Lens lens = stage_.lens();
    forEach(programs, [&](Program& program) {
      program.set("origin", toDevice(lens.project(northPole)));
      program.set("unit", lens.radius * pixelRatio_);
      program.set("right", lens.axes.right);
      program.set("up", lens.axes.up);
      program.set("toward", lens.axes.toward);
      program.set("curvature", stage_.curvature());
    });
    const double wrap = stage_.wrap();
    const double scale = lens.radius * stage_.placement().scale() * (1 - wrap / 2);
    const double lighting = model::ramp(wrap, 0, 0.4);
    if (wrap < 1) draw(programs, mesh, {scale, -1, lighting, 1, 0.6, theme_.paper});
    draw(programs, mesh, {scale, 1, lighting, 1, 1, theme_.paper});
    if (stage_.options.isSeeThrough) draw(programs, mesh, {scale, -1, 0, 0.24, 0.26});
  }

  void drawSolid(Programs& programs, const MeshBuffers& mesh) const {
    const model::Lens lens = stage_.lens();
    aimFlat(programs, lens.centre, {lens.radius, 0}, {0, -lens.radius});
    const model::Scene& scene = explorer_.scene();
    draw(programs, mesh,
         {3 * lens.radius / std::sqrt(scene.stats().edges) / scene.typicalLength(), 1, 1, 1, 1, theme_.paper});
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

  /// Says where the mesh's origin and axes are on the screen.
  void aimFlat(Programs& programs, Point origin, Point xAxis, Point yAxis) const {
    forEach(programs, [&](Program& program) {
      program.set("origin", toDevice(origin));
      program.set("xAxis", toDeviceVector(xAxis));
      program.set("yAxis", toDeviceVector(yAxis));
    });
  }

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
    programs.fill.setId("selectedFace", faceOf(explorer_, explorer_.selection()));
    programs.fill.setId("hoveredFace", faceOf(explorer_, explorer_.hovered()));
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
  switch (explorer.stage().shape()) {
    case Shape::plane: return frame.drawPlane(flat_, meshes_.plane(explorer));
    case Shape::solid: return frame.drawSolid(flat_, meshes_.solid(explorer));
    case Shape::sphere: break;
  }
  const bool hasSheet = explorer.stage().sheetOpacity() > 0;
  const bool isFromAbove = explorer.stage().lens().axes.toward.z > 0;
  if (hasSheet && isFromAbove) frame.drawSheet(flat_, meshes_.sheet(explorer));
  frame.drawSphere(round_ ? *round_ : round_.emplace(shaders::sphere_glsl), meshes_.sphere(explorer));
  if (hasSheet && !isFromAbove) frame.drawSheet(flat_, meshes_.sheet(explorer));
}

}  // namespace dcel::render
