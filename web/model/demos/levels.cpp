#include "model/demos/levels.hpp"

namespace dcel::model {

Levels::Levels(const Scene& scene, const KirkpatrickHierarchy& shown)
    : hierarchy(shown), bounds(scene.bounds()), up_(scene.loaded()->yPointsDown ? 1 : -1) {
  const Subdivision& s = scene.subdivision();
  if (!s.infiniteVertex()) {
    for (const Point corner : cornersOf(sizeOf(hierarchy.cells()) - 1)) bounds.add(corner);
    return;
  }
  for (const Halfedge h : s.outgoing(s.infiniteVertex()))
    reach_ = std::max(reach_, 1e4 * (bounds.extent() + bounds.magnitude()) / length(s.stretch(h).direction()));
}

std::vector<Point> Levels::cornersOf(Index cell) const {
  const auto [a, b, c] = hierarchy.cells()[cell].sites;
  return {pointOf(a), pointOf(b), pointOf(c)};
}

std::span<const Index> Levels::cellsOn(Index level) const {
  const auto [entry, isNew] = cellsOn_.try_emplace(level);
  const Index end = level < top() ? hierarchy.levels()[level + 1].firstCell : sizeOf(hierarchy.cells());
  for (Index cell = 0; isNew && cell < end && hierarchy.levels()[level].triangles <= mostTriangles; ++cell) {
    if (hierarchy.cells()[cell].lastLevel >= level) entry->second.push_back(cell);
  }
  return entry->second;
}

Index Levels::cellAt(Index level, Point p) const {
  Index found = noIndex;
  hierarchy.search(p, [&](Index cell, bool holds) {
    if (holds && hierarchy.cells()[cell].lastLevel >= level) found = cell;
  });
  return found;
}

Diagram Levels::diagram(const Box& box, Index highest, Index current, std::span<const std::pair<Mark, Mark>> links,
                        const Theme& theme, const MeasureText& measure) const {
  const Box inner{box.min + Point{6, 26}, box.max - Point{6, 4}};
  const Index count = top() + 1;
  const auto sizeWith = [&](Index columns) {
    return Point{inner.width() / columns, inner.height() / std::ceil(1.0 * count / columns)};
  };
  const auto scaleWith = [&](Index columns) {
    return std::min((sizeWith(columns).x - 6) / bounds.width(), (sizeWith(columns).y - 6) / bounds.height());
  };
  Index columns = 1;
  for (Index other = 2; other <= count; ++other) columns = scaleWith(other) > scaleWith(columns) ? other : columns;
  const Point size = sizeWith(columns);
  const double scale = std::max(scaleWith(columns), 1 / bounds.extent());

  Diagram diagram;
  diagram.description = concat("The hierarchy: ", counted(count, "level", "levels"), ", ",
                               counted(hierarchy.cells().size(), "triangle", "triangles"));
  diagram.figure.texts.push_back(textAt({box.centre().x, box.min.y + 14}, diagram.description, theme.muted, measure));
  // The top comes first, as it does for a query.
  const auto cornerFor = [&](Index level) {
    const Index row = (top() - level) / columns;
    return inner.min + Point{size.x * ((top() - level) % columns), size.y * row};
  };
  const auto easelFor = [&](Index level) {
    return Easel{diagram.figure, theme, bounds, [this, scale, centre = cornerFor(level) + size * 0.5](Point p) {
                   return centre + Point{p.x - bounds.centre().x, (p.y - bounds.centre().y) * up_} * scale;
                 }};
  };
  for (Index level = 0; level <= highest; ++level) {
    Easel easel = easelFor(level);
    const Rgb colour = level == current ? theme.ink : theme.muted;
    const bool isLegible = hierarchy.levels()[level].triangles < size.x * size.y / 60 && !cellsOn(level).empty();
    diagram.figure.texts.push_back(
        textAt(easel.toScreen({bounds.min.x, up_ < 0 ? bounds.max.y : bounds.min.y}) + Point{10, 8},
               std::to_string(level), colour, measure, level == current));
    if (!isLegible) easel.fill(cornersOf(sizeOf(hierarchy.cells()) - 1), theme.muted, 0.25);
    for (const Index cell : isLegible ? cellsOn(level) : std::span<const Index>()) {
      easel.outline(cornersOf(cell), 0.8, colour, 0.55);
      if (easel.fill(cornersOf(cell), theme.control, 1))
        diagram.spots.push_back({diagram.figure.areas.back().corners, cell});
    }
  }
  for (const auto& [upper, lower] : links) {
    const std::optional<Point> from =
        easelFor(upper.level).fill(cornersOf(upper.cell), upper.colour, upper.level == lower.level ? 0.45 : 0);
    const std::optional<Point> to =
        easelFor(lower.level).fill(cornersOf(lower.cell), lower.colour, upper.level == lower.level ? 0 : 0.45);
    if (from && to && distance(*from, *to) > 10)
      diagram.figure.strokes.push_back({{*from, *to}, 1.2, 7, lower.colour, 0.9});
  }
  return diagram;
}

}  // namespace dcel::model
