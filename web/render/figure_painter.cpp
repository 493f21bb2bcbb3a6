#include "render/figure_painter.hpp"

#include <utility>

#include "model/figure/figure.hpp"
#include "model/figure/tracks.hpp"

namespace dcel::render {
namespace {

using model::Figure;

class Painter {
 public:
  Painter(ImDrawList& list, const model::Theme& theme, Fonts& fonts, double pixelRatio)
      : list_(list), theme_(theme), fonts_(fonts), pixelRatio_(pixelRatio) {}

  void paint(const Figure& figure, const Box& viewport) {
    list_.PushClipRect(device(viewport.min), device(viewport.max));
    // A smoothed rim would show as a seam between neighbours.
    const ImDrawListFlags flags = std::exchange(list_.Flags, list_.Flags & ~ImDrawListFlags_AntiAliasedFill);
    for (const Figure::Area& area : figure.areas) {
      for (const Point p : area.corners) list_.PathLineTo(device(p));
      list_.PathFillConvex(toImGui(area.colour, area.opacity));
    }
    list_.Flags = flags;
    for (const Figure::Stroke& stroke : figure.strokes) {
      if (stroke.hasHalo) paint(stroke, 1.3, toImGui(theme_.paper, 0.9));
      paint(stroke, 0, toImGui(stroke.colour, stroke.opacity));
    }
    for (const Figure::Disc& disc : figure.discs) {
      list_.AddCircleFilled(device(disc.centre), device(disc.radius), toImGui(disc.colour, disc.opacity), 24);
    }
    for (const Figure::Text& text : figure.texts) paint(text);
    list_.PopClipRect();
  }

 private:
  float device(double css) const { return static_cast<float>(css * pixelRatio_); }
  ImVec2 device(Point css) const { return {device(css.x), device(css.y)}; }

  void paint(const Figure::Stroke& stroke, double margin, ImU32 colour) {
    if (stroke.isDashed) return paintDashes(stroke, margin, colour);
    const auto [shaft, head] = outlineOf(stroke, margin);
    for (const Point p : shaft) list_.PathLineTo(device(p));
    list_.PathStroke(colour, 0, device(stroke.width + 2 * margin));
    if (!head.empty()) list_.AddTriangleFilled(device(head[0]), device(head[1]), device(head[2]), colour);
  }

  void paintDashes(const Figure::Stroke& stroke, double margin, ImU32 colour) {
    constexpr double period = 10;
    const double total = model::lengthOf(stroke.points);
    const int dashes = std::max(static_cast<int>(total / period), 1);
    for (int dash = 0; dash < dashes; ++dash) {
      for (const double part : {0.2, 0.8})
        list_.PathLineTo(device(model::stationOn(stroke.points, (dash + part) / dashes).at));
      list_.PathStroke(colour, 0, device(stroke.width + 2 * margin));
    }
  }

  void paint(const Figure::Text& text) {
    const Style style = text.isBold ? Style::tag : Style::label;
    if (text.hasPlate) {
      const ImVec2 min = device(text.box.min);
      const ImVec2 max = device(text.box.max);
      const auto snapped = [](ImVec2 p) { return ImVec2(std::round(p.x), std::round(p.y)); };
      list_.AddRectFilled(snapped(min), snapped(max), toImGui(theme_.paper, 0.94), device(5));
      list_.AddRect(snapped(min), snapped(max), toImGui(text.colour, 0.55), device(5), 0, device(1));
    }
    fonts_.draw(list_, style, device(text.box.centre()) - fonts_.measure(style, text.text) / 2,
                toImGui(text.colour, text.opacity), text.text);
  }

  ImDrawList& list_;
  const model::Theme& theme_;
  Fonts& fonts_;
  double pixelRatio_;
};

}  // namespace

model::MeasureText measureWith(Fonts& fonts) {
  return [&fonts](const std::string& text, bool isBold) {
    const ImVec2 size = fonts.measure(isBold ? Style::tag : Style::label, text);
    return Point{size.x, size.y} * (1 / fonts.pixelRatio());
  };
}

void paintFigure(const model::Explorer& explorer, const model::Theme& theme, Fonts& fonts, double pixelRatio,
                 model::AnnotationCache& cache) {
  Painter(*ImGui::GetBackgroundDrawList(), theme, fonts, pixelRatio)
      .paint(composeFigure(explorer, theme, measureWith(fonts), &cache), explorer.camera().viewport());
}

void paintInWindow(const Figure& figure, const Box& box, const model::Theme& theme, Fonts& fonts) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const auto css = [&](ImVec2 p) { return Point{p.x, p.y} * (1 / fonts.pixelRatio()); };
  const Box visible{css(list.GetClipRectMin()), css(list.GetClipRectMax())};
  Painter(list, theme, fonts, fonts.pixelRatio()).paint(figure, {visible.clamp(box.min), visible.clamp(box.max)});
}

}  // namespace dcel::render
