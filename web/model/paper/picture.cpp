#include "model/paper/picture.hpp"

#include <map>
#include <numbers>

#include "model/detail.hpp"
#include "model/meshes/passes.hpp"
#include "model/meshes/solid_mesh.hpp"
#include "model/meshes/sphere_mesh.hpp"
#include "model/views/sphere_view.hpp"

namespace dcel::model {
namespace {

using Local = std::pair<float, float>;

/// As `Spot` in shaders/view.glsl.
struct Spot {
  Point at;
  double scale;
  double facing;
};
using Project = std::function<Spot(Local)>;

/// Without the points that lie within a hundredth of a pixel of the way past them.
Track thinned(const Track& track) {
  Track kept{track.front()};
  for (std::size_t i = 1; i + 1 < track.size(); ++i) {
    if (distanceToSegment(track[i], kept.back(), track[i + 1]) > 0.01) kept.push_back(track[i]);
  }
  kept.push_back(track.back());
  return kept;
}

/// The outline of some triangles: the sides that no other one has the other way round.
class Silhouette {
 public:
  void add(Local from, Local to) {
    if (from == to) return;
    const auto [first, last] = sides_.equal_range(to);
    const auto reverse = std::find_if(first, last, [&](const auto& side) { return side.second == from; });
    reverse != last ? sides_.erase(reverse) : sides_.emplace(from, to);
  }

  std::vector<Track> takeRings(const Project& project) {
    std::vector<Track> rings;
    while (!sides_.empty()) {
      Track ring;
      for (auto side = sides_.begin(); side != sides_.end();) {
        ring.push_back(project(side->first).at);
        const Local onward = side->second;
        sides_.erase(side);
        side = sides_.find(onward);
      }
      rings.push_back(thinned(ring));
    }
    return rings;
  }

 private:
  std::multimap<Local, Local> sides_;
};

/// As shaders/fill.vert does for the selected face.
Rgb emphasised(Rgb colour, Rgb ink) {
  const std::array own = bytesOf(colour);
  const double grey = (own[0] + own[1] + own[2]) / 3.0;
  Rgb result = 0;
  for (std::size_t i = 0; i < 3; ++i) {
    const double channel =
        std::lerp(std::lerp(grey, static_cast<double>(own[i]), 1.8), static_cast<double>(bytesOf(ink)[i]), 0.09);
    result = result << 8U | static_cast<Rgb>(std::clamp(channel, 0.0, 255.0));
  }
  return result;
}

class Photographer {
 public:
  Photographer(const Explorer& explorer, const Theme& theme)
      : explorer_(explorer),
        stage_(explorer.stage()),
        scene_(explorer.scene()),
        theme_(theme),
        viewport_(explorer.camera().viewport()) {}

  Picture take(const MeasureText& measure, const Box& diagram) && {
    for (const Pass& pass : passesFor(explorer_, theme_)) addPass(pass);
    addFigure(composeFigure(explorer_, theme_, measure));
    if (!diagram.isEmpty()) addDiagram(diagram, measure);
    const Box used = picture_.box.isEmpty() ? viewport_ : picture_.box.grown(8);
    picture_.box = {viewport_.clamp(used.min), viewport_.clamp(used.max)};
    picture_.paper = theme_.paper;
    return std::move(picture_);
  }

 private:
  template <class Shape>
  void add(Shape shape, const Box& box) {
    if (!box.grown(4).meets(viewport_)) return;
    picture_.box.add(box);
    picture_.shapes.emplace_back(std::move(shape));
  }

  static Box boxOf(const Track& track) {
    Box box;
    for (const Point p : track) box.add(p);
    return box;
  }
  void addLine(const Picture::Line& line) { add(line, boxOf(line.points)); }
  void addArea(Picture::Area area) {
    Box box;
    for (const Track& ring : area.rings) box.add(boxOf(ring));
    add(std::move(area), box);
  }
  void addDisc(const Figure::Disc& disc) { add(disc, Box::around(disc.centre, disc.radius)); }

  void addDiagram(const Box& box, const MeasureText& measure) {
    viewport_.add(box);
    const Notation n = explorer_.notation();
    addFigure(explorer_.locating()->demo().diagram(box, {explorer_.player().step(), {}, n}, theme_, measure).figure);
  }

  void addPass(const Pass& pass) {
    const bool withDelaunay = stage_.options.showsDelaunay && !scene_.sites().empty();
    if (pass.surface == Pass::Surface::sphere) {
      const SphereView view(scene_, stage_);
      const bool isWhole = stage_.wrap() < 1 || Cylinder::whole().serves(view.lens, viewport_);
      return addMesh(
          buildMesh(scene_, stage_.placement(), isWhole ? Cylinder::whole() : Cylinder::around(view.lens, viewport_),
                    withDelaunay),
          pass, [&](Local p) {
            const Point3 bearing = unpackBearing({p.first, p.second});
            const Landmark mark = view.onSurface(bearing);
            const double facing = view.facing(mark);
            return Spot{view.lens.project(mark.at),
                        view.lens.radius * length(mark.at - northPole) * -bearing.z / 2 * std::sqrt(std::abs(facing)),
                        facing};
          });
    }
    const Box window = stage_.camera().window(4);
    const Patch patch =
        pass.surface == Pass::Surface::sheet ? sheetPatch(stage_) : Patch{window.centre(), window.extent() / 2};
    const FlatAim aim = aimOf(stage_, pass.surface, patch);
    addMesh(pass.surface == Pass::Surface::solid ? buildMesh(SolidView(scene_, stage_))
                                                 : buildMesh(scene_, patch, withDelaunay),
            pass, [&](Local p) {
              return Spot{aim.origin + aim.xAxis * p.first + aim.yAxis * p.second,
                          std::sqrt(length(aim.xAxis) * length(aim.yAxis)), 1};
            });
  }

  void addMesh(const Mesh& mesh, const Pass& pass, const Project& project) {
    addFills(mesh, pass, project);
    const double width = edgeWidth(scene_, pass.scale);
    const bool isSolid = pass.surface == Pass::Surface::solid;
    if (!isSolid || stage_.options.isSeeThrough)
      addLines(mesh.sideLines, pass, project,
               {{}, 0.7 * width, isSolid ? theme_.ink : theme_.site, pass.inkOpacity * (isSolid ? 0.3 : 0.8)});
    addLines(mesh.lines, pass, project, {{}, width, theme_.ink, pass.inkOpacity});
    addDots(mesh.dots, pass, project, scene_.sites().empty() ? 4 : 3, theme_.ink);
    addDots(mesh.sites, pass, project, 5, theme_.site);
  }

  void addFills(const Mesh& mesh, const Pass& pass, const Project& project) {
    Silhouette silhouette;
    for (std::size_t i = pass.backdrop ? 0 : mesh.backdrop; i < mesh.fills.size(); i += 3) {
      const auto corner = [&](std::size_t k) { return Local(mesh.fills[i + k % 3].x, mesh.fills[i + k % 3].y); };
      const double facing = project(corner(0)).facing + project(corner(1)).facing + project(corner(2)).facing;
      for (std::size_t k = 0; k < 3 && facing * pass.side > 0; ++k) silhouette.add(corner(k), corner(k + 1));
      const Face f(mesh.fills[i].face);
      if (i + 3 < mesh.fills.size() && mesh.fills[i + 3].face == f.index) continue;
      const Rgb colour =
          scene_.colour(f) == paperColour ? pass.backdrop.value_or(theme_.paper) : theme_.fill(scene_.colour(f));
      addArea({silhouette.takeRings(project),
               f == faceOf(explorer_, explorer_.selection()) ? emphasised(colour, theme_.ink) : colour,
               pass.fillOpacity});
    }
  }

  /// The pieces of an arc become one line again.
  void addLines(std::span<const Mesh::Line> pieces, const Pass& pass, const Project& project, Picture::Line line) {
    const auto finish = [&] {
      if (!line.points.empty()) addLine({thinned(line.points), line.width, line.colour, line.opacity});
      line.points.clear();
    };
    for (const auto& [x1, y1, x2, y2] : pieces) {
      const Spot from = project({x1, y1});
      const Spot to = project({x2, y2});
      if ((from.facing + to.facing) * pass.side <= 0) continue;
      if (line.points.empty() || line.points.back() != from.at || line.points.size() > 400) {
        finish();
        line.points.push_back(from.at);
      }
      line.points.push_back(to.at);
    }
    finish();
  }

  /// As shaders/dot.vert does.
  void addDots(std::span<const Mesh::Dot> dots, const Pass& pass, const Project& project, double radius, Rgb colour) {
    for (const Mesh::Dot& dot : dots) {
      const Spot spot = project({dot.x, dot.y});
      const double growth = eased(ramp(dot.room * spot.scale, dotsBegin, dotsFull));
      const double opacity = std::max<double>(std::min(growth * 3, 1.0), dot.isIsolated);
      if (spot.facing * pass.side > 0 && opacity > 0.05)
        addDisc({spot.at, std::lerp(1.3, radius, growth), colour, opacity * pass.inkOpacity});
    }
  }

  void addStroke(const Figure::Stroke& stroke, double margin, Rgb colour, double opacity) {
    Outline outline = outlineOf(stroke, margin);
    addLine({thinned(outline.shaft), stroke.width + 2 * margin, colour, opacity, stroke.isDashed});
    if (!outline.head.empty()) addArea({{std::move(outline.head)}, colour, opacity});
  }

  void addPlate(const Figure::Text& text) {
    Track ring;
    const std::array corners = text.box.grown(-5).corners();
    for (std::size_t i = 0; i < 16; ++i) {
      const std::size_t corner = i / 4;
      const double angle = std::numbers::pi * (1 + static_cast<double>(corner) / 2 + static_cast<double>(i % 4) / 6);
      ring.push_back(corners[corner] + Point{std::cos(angle), std::sin(angle)} * 5);
    }
    addArea({{ring}, theme_.paper, 0.94});
    ring.push_back(ring.front());
    addLine({ring, 1, text.colour, 0.55});
  }

  void addFigure(const Figure& figure) {
    for (const Figure::Area& area : figure.areas) addArea({{area.corners}, area.colour, area.opacity});
    for (const Figure::Stroke& stroke : figure.strokes) {
      if (stroke.hasHalo) addStroke(stroke, 1.3, theme_.paper, 0.9);
      addStroke(stroke, 0, stroke.colour, stroke.opacity);
    }
    for (const Figure::Disc& disc : figure.discs) addDisc(disc);
    for (const Figure::Text& text : figure.texts) {
      if (text.hasPlate) addPlate(text);
      add(text, text.box);
    }
  }

  const Explorer& explorer_;
  const Stage& stage_;
  const Scene& scene_;
  const Theme& theme_;
  Box viewport_;
  Picture picture_{};
};

}  // namespace

Picture takePicture(const Explorer& explorer, Theme theme, const MeasureText& measure, const Box& diagram) {
  if (theme.paper == lightTheme.paper) theme.paper = 0xFFFFFF;
  return Photographer(explorer, theme).take(measure, diagram);
}

std::string decimal(double value) { return dcel::toText(std::round(value * 100) / 100); }

}  // namespace dcel::model
