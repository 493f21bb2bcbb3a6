#include "model/demos/growth_plot.hpp"

#include <map>

#include "dcel/algorithms/delaunay.hpp"
#include "dcel/random.hpp"
#include "dcel/topology/builder.hpp"

namespace dcel::model {
namespace {

/// For each compared method, points (log₁₀ of the edges, mean tests).
using Curves = std::array<std::vector<Point>, 3>;

Curves measureGrowth(Index degreeBound) {
  constexpr int queries = 100;
  Curves curves;
  for (const Index sites : {4U, 7U, 12U, 20U, 50U, 150U, 400U, 1200U, 3300U}) {
    Random random(sites);
    std::vector<Point> points(sites);
    for (Point& p : points) p = {random.unit(), random.unit()};
    const Subdivision s = build(delaunayGraph(points));
    Locator locator(s);
    locator.degreeBound = degreeBound;
    for (std::size_t i = 0; i < curves.size(); ++i) {
      Point& mean = curves[i].emplace_back(Point{std::log10(s.edgeCount()), 0});
      for (int query = 0; query < queries; ++query)
        mean.y += static_cast<double>(locator.countTests({random.unit(), random.unit()}, comparedMethods[i])) / queries;
    }
  }
  return curves;
}

}  // namespace

Rgb colourOf(Method method, const Theme& theme) {
  return method == Method::scan ? theme.muted : (method == Method::kirkpatrick ? theme.twin : theme.prev);
}

Diagram plotGrowth(const Box& box, Index degreeBound, const Theme& theme, const MeasureText& measure) {
  static std::map<Index, Curves> measured;
  const auto [entry, isNew] = measured.try_emplace(degreeBound);
  if (isNew) entry->second = measureGrowth(degreeBound);
  const Curves& curves = entry->second;

  const Box range{{0.5, 0}, {4.05, 45}};
  const Box inner{box.min + Point{24, 4}, box.max - Point{20, 20}};
  Diagram plot;
  Easel easel{plot.figure, theme, range, [&](Point p) {
                return Point{inner.min.x + inner.width() * (p.x - range.min.x) / range.width(),
                             inner.max.y - inner.height() * p.y / range.height()};
              }};
  const auto label = [&](Point at, Point offset, std::string text, Rgb colour) {
    plot.figure.texts.push_back(textAt(easel.toScreen(at) + offset, std::move(text), colour, measure));
  };
  for (const int tests : {0, 20, 40}) {
    easel.line(Stretch::line({0, 1.0 * tests}, {1, 0}), 1, theme.rule);
    label({range.min.x, 1.0 * tests}, {-13, 0}, std::to_string(tests), theme.muted);
  }
  for (const int power : {1, 2, 3, 4})
    label({1.0 * power, 0}, {0, 11}, grouped(static_cast<std::size_t>(std::lround(std::pow(10, power)))), theme.muted);
  for (std::size_t i = 0; i < curves.size(); ++i) {
    for (std::size_t k = 1; k < curves[i].size(); ++k)
      easel.line({{curves[i][k - 1]}, {curves[i][k]}}, 2, colourOf(comparedMethods[i], theme));
  }
  const double side = curves[1][6].y > curves[2][6].y ? -15 : 15;
  label({1.6, 40}, {-26, 8}, "scan", colourOf(Method::scan, theme));
  label(curves[1][6], {side, side}, "Kirkpatrick", colourOf(Method::kirkpatrick, theme));
  label(curves[2][6], {-side, -side}, "trapezoids", colourOf(Method::trapezoid, theme));
  plot.description = concat("At ", std::lround(curves[0].back().y),
                            " edges a scan tests them all, Kirkpatrick's hierarchy ", std::lround(curves[1].back().y),
                            " triangles, and the trapezoidal map ", std::lround(curves[2].back().y), " nodes.");
  return plot;
}

}  // namespace dcel::model
