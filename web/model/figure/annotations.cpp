#include <algorithm>
#include <functional>

#include "dcel/sort.hpp"
#include "model/detail.hpp"
#include "model/figure/sheet.hpp"
#include "model/table.hpp"

namespace dcel::model {
namespace {

/// The items in view that may have `pixels` of room. None if they are so many that they would pile up.
std::vector<Index> withRoom(const Sheet& sheet, Layer layer, double pixels, std::size_t most) {
  std::vector<Index> found;
  const bool isAll = sheet.view.search(layer, sheet.view.viewport().grown(10), pixels, [&](Index id) {
    found.push_back(id);
    // On a curved surface the search also finds much that is out of view.
    return found.size() < (sheet.view.inSpace() != nullptr ? 3 * most : most);
  });
  if (!isAll) found.clear();
  sortBy(found, std::less<>());
  return found;
}

/// A label that has come to rest half faded must still be legible.
double fadeIn(double room, double begin, double full) { return room > begin ? 0.6 + 0.4 * ramp(room, begin, full) : 0; }

void keepSitesClear(Sheet& sheet) {
  for (const Index site : withRoom(sheet, Layer::sites, dotsFull, 500)) {
    if (const std::optional<Point> at = sheet.view.toScreen(sheet.scene.sites()[site]))
      sheet.labels.keepClear(Box::around(*at, 4));
  }
}

void addVertexLabels(Sheet& sheet, double strength) {
  for (const Index id : withRoom(sheet, Layer::vertices, vertexLabelsBegin, 2000)) {
    const Vertex v(id);
    const double opacity = strength * fadeIn(sheet.view.room(v), vertexLabelsBegin, vertexLabelsFull);
    const std::optional<Point> at = sheet.view.position(v);
    if (opacity == 0 || sheet.isTagged(v) || !at || !sheet.view.viewport().contains(*at)) continue;
    const Point away = sheet.tracks.widestOpening(v);
    sheet.labels.place({{}, sheet.caption(v), sheet.theme.ink, opacity},
                       {{*at, away, 9}, {*at, away, 15}, {*at, away, 22}});
  }
}

/// The dual vertex takes the spot itself.
std::vector<LabelPlacer::Option> placesAt(const Sheet& sheet, Face f, Point spot) {
  return sheet.view.stage.showsDual() ? LabelPlacer::around(spot, sheet.tracks.widestOpening(f), 9)
                                      : std::vector<LabelPlacer::Option>{{spot}};
}

void addFaceLabels(Sheet& sheet, double strength) {
  const Face outside = sheet.scene.outerFace();
  if (outside && !sheet.isTagged(outside) && sheet.view.stage.shape() != Shape::solid) {
    if (const std::optional<Point> at = sheet.view.position(outside)) {
      // In a small drawing the spot is among the arrows.
      const Point corner = sheet.view.viewport().min + Point{10, 12};
      const bool isCramped = sheet.view.room(outside) < 44 && sheet.view.inSpace() == nullptr &&
                             !sheet.view.stage.showsDual() && sheet.view.faceAt(corner) == outside;
      if (isCramped) {
        sheet.labels.place({{}, sheet.caption(outside), sheet.theme.arrow, strength, true}, {{corner, {1, 0}}});
      } else {
        sheet.labels.place({{}, sheet.caption(outside) + ", the outer face", sheet.theme.arrow, strength},
                           placesAt(sheet, outside, *at));
      }
    }
  }
  for (const Index id : withRoom(sheet, Layer::faces, 30, 1500)) {
    const Face f(id);
    const std::optional<Point> at = sheet.view.position(f);
    if (!at || sheet.isTagged(f)) continue;
    const double opacity = strength * fadeIn(sheet.view.room(f), 11, 17);
    if (opacity > 0)
      sheet.labels.place({{}, sheet.caption(f), sheet.theme.ink, opacity, true}, placesAt(sheet, f, *at));
  }
}

void addArrows(Sheet& sheet, double strength) {
  const bool isByEdges = sheet.n.convention.structure == Structure::winged;
  for (const Index id : withRoom(sheet, Layer::edges, arrowsBegin, 3000)) {
    const Edge e(id);
    const double room = sheet.view.room(e);
    if (room <= arrowsBegin || std::binary_search(sheet.redrawn.begin(), sheet.redrawn.end(), e)) continue;
    for (const Halfedge h : {firstHalf(e), Subdivision::twin(firstHalf(e))}) {
      std::vector<Track> arrows = sheet.tracks.arrows(h);
      const Track longest = room > edgeLabelsBegin ? longestOf(arrows) : Track();
      for (Track& arrow : arrows) {
        if (lengthOf(arrow) < 10) continue;
        sheet.figure.strokes.push_back(
            {std::move(arrow), 1.1, 7.5, sheet.theme.arrow, strength * ramp(room, arrowsBegin, arrowsFull)});
      }
      if (room <= edgeLabelsBegin || sheet.isTagged(h) ||
          (isByEdges && (h != firstHalf(e) || sheet.isTagged(Subdivision::twin(h)))))
        continue;
      const std::string& given = sheet.scene.subdivision().label(e).name;
      const bool showsName = !given.empty() && h == firstHalf(e) && sheet.scene.isFigureSized();
      sheet.labels.place({{},
                          entryFor(sheet.n, h) + (showsName ? " · " + shortened(given, 32) : ""),
                          sheet.theme.arrow,
                          strength * fadeIn(room, edgeLabelsBegin, edgeLabelsFull)},
                         sheet.labels.beside(longest, 4, e));
    }
  }
}

}  // namespace

void addAnnotations(Sheet& sheet) {
  // They would flicker while the plane bends, so they fade out for that.
  const double strength = ramp(std::abs(sheet.view.stage.wrap() - 0.5), 0.38, 0.5);
  if (strength == 0) return;
  keepSitesClear(sheet);
  addVertexLabels(sheet, strength);
  const Locating* locating = sheet.explorer.locating();
  if (locating == nullptr || locating->demo().showsFaces(sheet.explorer.player().step()))
    addFaceLabels(sheet, strength);
  if (locating == nullptr) addArrows(sheet, strength);
}

}  // namespace dcel::model
