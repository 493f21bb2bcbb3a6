#include <algorithm>

#include "model/figure/sheet.hpp"

namespace dcel::model {
namespace {

/// Bounds the work of a frame, on a coastline say.
constexpr std::size_t mostArrows = 3000;

void addArrow(Sheet& sheet, Halfedge h, Rgb colour, double width, bool hasHalo = true) {
  Track arrow = sheet.tracks.arrow(h);
  if (arrow.empty()) return;
  const double head = std::min(5 + 2.4 * width, 0.6 * lengthOf(arrow));
  sheet.figure.strokes.push_back({std::move(arrow), width, head > 2 * width ? head : 0, colour, 1, hasHalo});
}

void addRing(Sheet& sheet, Vertex v, Rgb colour) {
  const Point at = sheet.tracks.position(v);
  if (!sheet.camera.viewport().grown(10).contains(at)) return;
  const double room = sheet.scene.room(v) * sheet.camera.scale();
  const double radius = sheet.scene.subdivision().halfedge(v) ? std::clamp(room / 7, 2.5, 7.0) : 7;
  sheet.figure.discs.push_back({at, radius, colour});
  sheet.figure.discs.push_back({at, radius * 0.55, sheet.theme.paper});
}

std::vector<LabelPlacer::Option> placesFor(const Sheet& sheet, Record record) {
  if (const Halfedge h = record.halfedge()) return sheet.labels.beside(sheet.tracks.arrow(h), 9);
  if (const Vertex v = record.vertex()) {
    return LabelPlacer::around(sheet.tracks.position(v), sheet.tracks.widestOpening(v), 12);
  }
  const Face f = record.face();
  const Point at = sheet.tracks.position(f);
  const bool isBound = isBounded(sheet.scene.subdivision(), f);
  // A tag would hide a small face, so it goes above or below.
  if (isBound && sheet.scene.labelSpot(f).clearance * sheet.camera.scale() < 16) {
    return {{at, {0, -1}, 18}, {at, {0, 1}, 18}, {at, {0, -1}, 40}, {at, {0, 1}, 40}};
  }
  return {{at}, {at, {0, -1}, 4}, {at, {0, 1}, 4}, {at, {0, -1}, 14}, {at, {0, 1}, 14}};
}

/// "next h4", or only "next" where that would cover an edge.
void addTag(Sheet& sheet, Record record, std::string_view role, Rgb colour) {
  const std::string& name = labelOf(sheet.scene.subdivision(), record).name;
  const std::string full =
      concat(role, role.empty() ? "" : " ", record, name.empty() ? "" : " · ", shortened(name, 32));
  const std::string brief = role.empty() || record.face() ? full : std::string(role);
  const std::vector<LabelPlacer::Option> options = placesFor(sheet, record);
  const auto place = [&](const std::string& text, bool mayCoverEdges) {
    return sheet.labels.place({{}, text, colour, 1, true, true}, options, mayCoverEdges);
  };
  if (place(full, false) || place(brief, false) || place(brief, true)) sheet.tagged.push_back(record);
}

/// Draws the record itself, heavily.
void mark(Sheet& sheet, Record record, Rgb colour) {
  if (const Halfedge h = record.halfedge()) addArrow(sheet, h, colour, 3.2);
  if (const Vertex v = record.vertex()) addRing(sheet, v, colour);
}

void addHalfedgePointers(Sheet& sheet, Halfedge h) {
  const Subdivision& s = sheet.scene.subdivision();
  const bool isPlaying = sheet.explorer.player().isPlaying();
  const bool isTiny = sheet.scene.length(edgeOf(h)) * sheet.camera.scale() < 10;
  // At the tip of a dangling edge two pointers lead to one half-edge. Both get a tag; the later arrow shows.
  for (const Pointer pointer : {Pointer::twin, Pointer::prev, Pointer::next}) {
    if (!isPlaying) addArrow(sheet, follow(s, h, pointer).halfedge(), sheet.theme.accent(pointer), 2.4);
  }
  for (const Pointer pointer :
       {Pointer::next, Pointer::prev, Pointer::twin, Pointer::origin, Pointer::target, Pointer::face}) {
    if ((isPlaying || isTiny) && pointer != Pointer::face) continue;
    const Record to = follow(s, h, pointer);
    if (to.vertex()) addRing(sheet, to.vertex(), sheet.theme.ink);
    addTag(sheet, to, toText(pointer), sheet.theme.accent(pointer));
  }
}

template <class Range>
void addArrows(Sheet& sheet, const Range& halfedges, std::size_t& budget) {
  for (const Halfedge h : halfedges) {
    if (budget == 0) return;
    --budget;
    addArrow(sheet, h, sheet.theme.ink, 1.8, false);
  }
}

void addOutline(Sheet& sheet, Face f) {
  std::size_t budget = mostArrows;
  for (const Halfedge h : sheet.scene.subdivision().boundary(f)) {
    if (budget-- == 0) return;
    if (Track line = sheet.tracks.line(h); !line.empty()) {
      sheet.figure.strokes.push_back({std::move(line), 1.8, 0, sheet.theme.ink});
    }
  }
}

void addFacePointers(Sheet& sheet, Face f) {
  const Subdivision& s = sheet.scene.subdivision();
  const bool hasRoom = sheet.scene.typicalLength() * sheet.camera.scale() > 24;
  std::size_t budget = mostArrows;
  if (!hasRoom) return addOutline(sheet, f);
  addArrows(sheet, s.boundary(f), budget);
  if (s.outer(f)) addTag(sheet, s.outer(f), "outer", sheet.theme.ink);
  constexpr std::size_t mostTags = 24;
  for (const Halfedge hole : s.holes(f).first(std::min(s.holes(f).size(), mostTags))) {
    addArrows(sheet, s.cycle(hole), budget);
    addTag(sheet, hole, "hole", sheet.theme.ink);
  }
  for (const Vertex v : s.isolatedVertices(f).first(std::min(s.isolatedVertices(f).size(), mostTags))) {
    addRing(sheet, v, sheet.theme.ink);
    addTag(sheet, v, "isolated", sheet.theme.ink);
  }
}

void addVertexPointers(Sheet& sheet, Vertex v) {
  const Subdivision& s = sheet.scene.subdivision();
  std::size_t budget = mostArrows;
  addArrows(sheet, s.outgoing(v), budget);
  for (const Pointer pointer : pointersOf(Record::Kind::vertex)) {
    if (const Record to = follow(s, v, pointer)) addTag(sheet, to, toText(pointer), sheet.theme.ink);
  }
}

void addTrail(Sheet& sheet) {
  const std::size_t now = sheet.explorer.player().step();
  for (std::size_t i = now - std::min(now, mostArrows); i < now; ++i) {
    if (const Halfedge h = sheet.explorer.walk().steps[i].at.halfedge())
      addArrow(sheet, h, sheet.theme.trail, 2.4, false);
  }
}

void addToken(Sheet& sheet) {
  const Player& player = sheet.explorer.player();
  const std::vector<Step>& steps = sheet.explorer.walk().steps;
  if (steps.empty()) return;
  // Stepping back takes the same way in reverse.
  const auto [earlier, later] = std::minmax({player.previousStep(), player.step()});
  const Pointer via = earlier == later ? Pointer::none : steps[later].via;
  const Track way = sheet.tracks.route(steps[earlier].at, steps[later].at, via);
  if (way.empty()) return;
  const double progress = sheet.explorer.hasReducedMotion() ? 1 : eased(player.progress());
  const Point at = stationOn(way, later == player.step() ? progress : 1 - progress).at;
  if (!sheet.camera.viewport().grown(10).contains(at)) return;
  sheet.figure.discs.push_back({at, 8, sheet.theme.paper});
  sheet.figure.discs.push_back({at, 6, sheet.theme.trail});
}

}  // namespace

void addHighlights(Sheet& sheet) {
  const Record focus = sheet.explorer.focus();
  addTrail(sheet);
  if (focus) addTag(sheet, focus, "", sheet.theme.ink);
  if (const Halfedge h = focus.halfedge()) addHalfedgePointers(sheet, h);
  if (const Vertex v = focus.vertex()) addVertexPointers(sheet, v);
  if (const Face f = focus.face()) addFacePointers(sheet, f);
  for (const Record other : {sheet.explorer.hovered(), sheet.explorer.selection()}) {
    if (!other || other == focus) continue;
    mark(sheet, other, other == sheet.explorer.selection() ? sheet.theme.trail : sheet.theme.ink);
    if (!sheet.isTagged(other)) addTag(sheet, other, "", sheet.theme.ink);
  }
  mark(sheet, focus, sheet.theme.ink);
  addToken(sheet);
}

}  // namespace dcel::model
