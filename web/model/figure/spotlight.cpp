#include "model/figure/sheet.hpp"

namespace dcel::model {
namespace {

class Marker {
 public:
  explicit Marker(Sheet& sheet) : sheet_(sheet) {}

  void mark(Vertex v, Rgb colour) {
    const std::optional<Point> at = sheet_.view.position(v);
    if (!at || !sheet_.view.viewport().contains(*at) || !spend()) return;
    sheet_.figure.discs.push_back({*at, std::clamp(sheet_.view.room(v) / 4, 3.5, 11.0), colour, 0.5});
  }

  void mark(Edge e, Rgb colour) {
    for (Track& line : sheet_.view.lines(firstHalf(e))) {
      if (spend())
        sheet_.figure.strokes.push_back(
            {std::move(line), std::clamp(sheet_.view.room(e) / 6, 3.5, 9.0), 0, colour, 0.5});
    }
  }

  /// Calls `visit(id)` for the records in view, for as long as more can be marked.
  template <class IdType, class Visit>
  void forEachInView(Layer layer, Visit visit) {
    sheet_.view.search(layer, sheet_.view.viewport(), 0, [&](Index id) {
      visit(IdType(id));
      return budget_ > 0;
    });
  }

  template <class Range>
  void markAll(const Range& ids, Rgb colour) {
    for (auto id = ids.begin(); id != ids.end() && budget_ > 0; ++id) mark(*id, colour);
  }

 private:
  bool spend() {
    sheet_.isCutShort = sheet_.isCutShort || budget_ == 1;
    return budget_ > 0 && budget_-- > 0;
  }

  Sheet& sheet_;
  std::size_t budget_ = 8000;
};

}  // namespace

void addSpotlight(Sheet& sheet) {
  const Spotlight light = sheet.explorer.spotlight();
  if (light.kind == Spotlight::Kind::none || sheet.explorer.replay() != nullptr) return;
  const Subdivision& s = sheet.scene.subdivision();
  const Census& census = sheet.scene.census();
  const Theme& theme = sheet.theme;
  Marker marker(sheet);
  switch (light.kind) {
    case Spotlight::Kind::degrees:
      for (const auto& [degree, vertices] : census.verticesByDegree) {
        if (degree >= light.leastDegree && degree <= light.mostDegree) marker.markAll(vertices, theme.trail);
      }
      break;
    case Spotlight::Kind::dangling: marker.markAll(census.dangling, theme.trail); break;
    case Spotlight::Kind::isthmuses: marker.markAll(census.isthmuses, theme.trail); break;
    case Spotlight::Kind::holes:
      for (const Halfedge hole : census.holes) {
        for (const Halfedge h : s.cycle(hole)) marker.mark(edgeOf(h), theme.trail);
      }
      break;
    default: {
      const std::array colours{theme.trail, theme.next, theme.twin, theme.prev, theme.site, theme.muted};
      const auto colourOf = [&](Vertex v) { return colours[census.componentOf[v.index] % colours.size()]; };
      marker.forEachInView<Edge>(Layer::edges, [&](Edge e) { marker.mark(e, colourOf(s.origin(firstHalf(e)))); });
      marker.forEachInView<Vertex>(Layer::vertices, [&](Vertex v) {
        if (!s.halfedge(v)) marker.mark(v, colourOf(v));
      });
    }
  }
}

}  // namespace dcel::model
