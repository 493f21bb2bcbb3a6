#include <algorithm>
#include <functional>

#include "dcel/sort.hpp"
#include "model/detail.hpp"
#include "model/figure/sheet.hpp"

namespace dcel::model {
namespace {

/// The items in view with at least `pixels` of room. None if they are so many that they would pile up.
std::vector<Index> withRoom(const Sheet& sheet, const BoxTree& tree, double pixels, std::size_t most) {
  std::vector<Index> found;
  const bool isAll = tree.search(sheet.camera.window(10), pixels / sheet.camera.scale(), [&](Index id) {
    found.push_back(id);
    return found.size() < most;
  });
  if (!isAll) found.clear();
  sortBy(found, std::less<>());
  return found;
}

void addVertexLabels(Sheet& sheet) {
  for (const Index id : withRoom(sheet, sheet.scene.vertexTree(), vertexLabelsBegin, 2000)) {
    const Vertex v(id);
    const double opacity = ramp(sheet.scene.room(v) * sheet.camera.scale(), vertexLabelsBegin, vertexLabelsFull);
    const Point at = sheet.tracks.position(v);
    if (opacity == 0 || sheet.isTagged(v) || !sheet.camera.viewport().contains(at)) continue;
    const Point away = sheet.tracks.widestOpening(v);
    sheet.labels.place({{}, sheet.caption(v), sheet.theme.ink, opacity},
                       {{at, away, 9}, {at, away, 15}, {at, away, 22}});
  }
}

void addFaceLabels(Sheet& sheet) {
  const Face outside = sheet.scene.outerFace();
  if (!sheet.isTagged(outside)) {
    sheet.labels.place({{}, sheet.caption(outside) + ", the outer face", sheet.theme.arrow},
                       {{sheet.tracks.position(outside)}});
  }
  for (const Index id : withRoom(sheet, sheet.scene.faceTree(), 30, 1500)) {
    const Face f(id);
    if (sheet.isTagged(f)) continue;
    const double opacity = ramp(sheet.scene.labelSpot(f).clearance * sheet.camera.scale(), 11, 17);
    if (opacity > 0)
      sheet.labels.place({{}, sheet.caption(f), sheet.theme.ink, opacity, true}, {{sheet.tracks.position(f)}});
  }
}

void addArrows(Sheet& sheet) {
  for (const Index id : withRoom(sheet, sheet.scene.edgeTree(), arrowsBegin, 3000)) {
    const Edge e(id);
    const double room = sheet.scene.room(e) * sheet.camera.scale();
    if (room <= arrowsBegin) continue;
    for (const Halfedge h : {firstHalf(e), Subdivision::twin(firstHalf(e))}) {
      const Track arrow = sheet.tracks.arrow(h);
      if (arrow.empty()) continue;
      sheet.figure.strokes.push_back({arrow, 1.1, 7.5, sheet.theme.arrow, ramp(room, arrowsBegin, arrowsFull)});
      if (room <= edgeLabelsBegin || sheet.isTagged(h)) continue;
      sheet.labels.place({{}, toText(h), sheet.theme.arrow, ramp(room, edgeLabelsBegin, edgeLabelsFull)},
                         sheet.labels.beside(arrow, 4));
    }
  }
}

}  // namespace

void addAnnotations(Sheet& sheet) {
  addVertexLabels(sheet);
  addFaceLabels(sheet);
  addArrows(sheet);
}

}  // namespace dcel::model
