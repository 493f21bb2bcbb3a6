#include "model/figure/label_placer.hpp"

#include <utility>

namespace dcel::model {

bool LabelPlacer::place(Figure::Text text, const std::vector<Option>& options, bool mayCoverEdges) {
  if (options.empty()) return false;
  const Point half = measure_(text.text, text.isBold) * 0.5 + (text.hasPlate ? Point{6, 2} : Point{1, -1});
  for (const auto [anchor, away, gap, own] : options) {
    const Point centre = anchor + away * (gap + std::abs(away.x) * half.x + std::abs(away.y) * half.y);
    text.box = {centre - half, centre + half};
    if (!viewport_.contains(text.box) || taken_.any(text.box.grown(1), [](Index) { return true; })) continue;
    // The margin is for the arrows beside an edge.
    if (!mayCoverEdges &&
        (edges_.isCrossed(text.box.grown(4)) || (own && edges_.isCrossed(text.box.grown(text.hasPlate ? 7 : 13), own))))
      continue;
    taken_.add(text.box);
    placed_.push_back(std::move(text));
    return true;
  }
  return false;
}

std::vector<LabelPlacer::Option> LabelPlacer::beside(Record halfedge, double gap) const {
  return beside(tracks_.arrow(halfedge), gap, halfedge.isDual ? Edge() : edgeOf(halfedge.halfedge()));
}

std::vector<LabelPlacer::Option> LabelPlacer::beside(const Track& arrow, double gap, Edge own) const {
  return along(arrow, own && tracks_.isMiddleTaken() ? std::array{0.3, 0.7, 0.5} : std::array{0.5, 0.35, 0.65}, gap,
               own);
}

std::vector<LabelPlacer::Option> LabelPlacer::along(const Track& arrow, std::span<const double> fractions, double gap,
                                                    Edge own) const {
  std::vector<Option> options;
  if (arrow.empty()) return options;
  options.reserve(fractions.size());
  for (const double fraction : fractions) {
    const Station station = stationOn(arrow, fraction);
    options.push_back({station.at, tracks_.inward(station.heading), gap, own});
  }
  return options;
}

std::vector<LabelPlacer::Option> LabelPlacer::around(Point anchor, Point preferred, double gap) {
  const Point across = perpendicular(preferred);
  return {{anchor, preferred, gap},
          {anchor, normalized(preferred + across), gap},
          {anchor, normalized(preferred - across), gap},
          {anchor, across, gap},
          {anchor, across * -1, gap}};
}

}  // namespace dcel::model
