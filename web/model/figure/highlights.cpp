#include <algorithm>

#include "model/figure/sheet.hpp"
#include "model/views/plane_view.hpp"

namespace dcel::model {
namespace {

/// Bounds the work of a frame, on a coastline say.
constexpr std::size_t mostArrows = 3000;

void addArrow(Sheet& sheet, Record halfedge, Rgb colour, double width, bool hasHalo = true) {
  for (Track& arrow : sheet.tracks.arrows(halfedge)) {
    const double head = std::min(5 + 2.4 * width, 0.6 * lengthOf(arrow));
    sheet.figure.strokes.push_back({std::move(arrow), width, head > 2 * width ? head : 0, colour, 1, hasHalo});
  }
}

void addDetour(Sheet& sheet, Track way, Rgb colour) {
  if (!way.empty()) sheet.figure.strokes.push_back({std::move(way), 2, 0, colour, 1, false, true});
}

void addRing(Sheet& sheet, Vertex v, Rgb colour) {
  const Subdivision& s = sheet.scene.subdivision();
  const std::optional<Point> at = sheet.view.position(v);
  if (!at || !sheet.view.viewport().grown(10).contains(*at)) return;
  const double radius = s.halfedge(v) && !s.isInfinite(v) ? std::clamp(sheet.view.room(v) / 7, 2.5, 7.0) : 7;
  sheet.figure.discs.push_back({*at, radius, colour});
  sheet.figure.discs.push_back({*at, radius * 0.55, sheet.theme.paper});
}

bool isFrame(const Sheet& sheet, Record record) {
  return record.vertex() && sheet.scene.subdivision().isInfinite(record.vertex()) && sheet.view.inSpace() == nullptr;
}

/// Near `spot` and inside `f`. A tag would hide a small face, so that one's may go outside, above or below.
std::vector<LabelPlacer::Option> placesIn(const View& view, Face f, Point spot) {
  const bool isSmall = view.room(f) < 16;
  std::vector<LabelPlacer::Option> options;
  for (const double x : {0, 50, -50, 100, -100, 150, -150}) {
    // Each try is a point location. None would hit a speck, and a far one seldom hits what the near ones missed.
    if (view.room(f) < 1 || (x == 100 && options.empty() && !view.scene.isFigureSized())) break;
    for (const double y : {0, -14, 14, -24, 24}) {
      const Point at = spot + Point{x, y};
      if (!(isSmall && x == 0) && view.faceAt(at) == f) options.push_back({at});
    }
  }
  if (!isSmall) return options;
  for (const double gap : {18, 40}) options.insert(options.end(), {{spot, {0, -1}, gap}, {spot, {0, 1}, gap}});
  return options;
}

std::vector<LabelPlacer::Option> placesFor(const Sheet& sheet, Record record) {
  if (record.halfedge()) return sheet.labels.beside(record, 9);
  const std::optional<Point> position =
      record.vertex() ? sheet.view.position(record.vertex()) : sheet.view.position(record.face());
  if (!position) return {};
  const Point at = *position;
  if (const Vertex v = record.vertex()) return LabelPlacer::around(at, sheet.tracks.widestOpening(v), 12);
  if (sheet.view.stage.showsDual()) return LabelPlacer::around(at, sheet.tracks.widestOpening(record.face()), 12);
  return placesIn(sheet.view, record.face(), at);
}

/// "next h4", or only "next" where that would cover an edge.
void addTag(Sheet& sheet, Record record, std::string_view role, Rgb colour,
            const std::vector<LabelPlacer::Option>& options) {
  std::string_view name = nameOf(sheet.scene.subdivision(), record);
  if (name == sheet.n.name(record)) name = {};
  const std::string full =
      concat(role, role.empty() ? "" : " ", sheet.n.name(record), name.empty() ? "" : " · ", shortened(name, 32));
  const std::string brief = role.empty() || record.face() ? full : concat(role, name == "∞" ? " ∞" : "");
  const auto place = [&](const std::string& text, bool mayCoverEdges) {
    return sheet.labels.place({{}, text, colour, 1, true, true}, options, mayCoverEdges);
  };
  if (place(full, false) || place(brief, false) || place(brief, true)) sheet.tagged.push_back(record);
}

void addTag(Sheet& sheet, Record record, std::string_view role, Rgb colour) {
  addTag(sheet, record, role, colour, placesFor(sheet, record));
}

/// In the plane, the tag of the infinite vertex goes where `h` meets the frame.
void addTagAtFrame(Sheet& sheet, Halfedge h, Pointer end) {
  for (const Track& line : sheet.view.lines(end == Pointer::origin ? h : Subdivision::twin(h))) {
    const Point across = perpendicular(normalized(line.back() - line.front()));
    std::vector<LabelPlacer::Option> options;
    for (const double inset : {14, 30, 50}) {
      for (const double side : {1, -1})
        options.push_back({line.front() + normalized(line.back() - line.front()) * inset, across * side, 16});
    }
    addTag(sheet, sheet.scene.subdivision().infiniteVertex(), toText(end), sheet.theme.ink, options);
  }
}

/// Draws the record itself, heavily.
void mark(Sheet& sheet, Record record, Rgb colour) {
  if (record.halfedge()) addArrow(sheet, record, colour, 3.2);
  if (const Vertex v = record.vertex()) addRing(sheet, v, colour);
  if (!isFrame(sheet, record)) return;
  const Box frame = sheet.view.horizon();
  addDetour(sheet, alongFrame(frame, frame.min, frame.min, false), colour);
}

void addHalfedgePointers(Sheet& sheet, Record from) {
  const Notation& n = sheet.n;
  const Halfedge h = from.halfedge();
  const bool isPlaying = sheet.explorer.player().isPlaying();
  const bool isTiny = sheet.view.room(edgeOf(h)) < 10;
  if (!isPlaying && !n.isQuad()) {
    addDetour(sheet, sheet.tracks.detour(n.prev(h)), sheet.theme.prev);
    addDetour(sheet, sheet.tracks.detour(h), sheet.theme.next);
  }
  const Pointer onward = n.isQuad() ? Pointer::onext : Pointer::next;
  const Pointer other = n.isQuad() ? Pointer::rot : Pointer::prev;
  // At the tip of a dangling edge two pointers lead to one half-edge. Both get a tag; the later arrow shows.
  for (const Pointer pointer : {Pointer::twin, other, onward}) {
    if (!isPlaying) addArrow(sheet, n.follow(from, pointer), sheet.theme.accent(pointer), 2.4);
  }
  for (const Pointer pointer : {onward, other, Pointer::twin, Pointer::origin, Pointer::target, Pointer::face}) {
    if (pointer == Pointer::face ? n.isQuad() : isPlaying || isTiny) continue;
    const Record to = n.follow(from, pointer);
    if (isFrame(sheet, to)) {
      addTagAtFrame(sheet, h, pointer);
      continue;
    }
    if (to.vertex()) addRing(sheet, to.vertex(), sheet.theme.ink);
    addTag(sheet, to, n.name(pointer), sheet.theme.accent(pointer));
  }
}

/// `shown(h)` is the half-edge that stands for `h` in the convention.
template <class Range>
void addArrows(Sheet& sheet, const Range& halfedges, Halfedge (Notation::*shown)(Halfedge) const, std::size_t& budget) {
  for (const Halfedge h : halfedges) {
    if (budget == 0) return;
    --budget;
    addArrow(sheet, (sheet.n.*shown)(h), sheet.theme.ink, 1.8, false);
  }
}

void addOutline(Sheet& sheet, Face f) {
  std::size_t budget = mostArrows;
  for (const Halfedge h : sheet.scene.subdivision().boundary(f)) {
    if (budget-- == 0) return;
    for (Track& line : sheet.view.lines(h)) sheet.figure.strokes.push_back({std::move(line), 1.8, 0, sheet.theme.ink});
  }
}

void addFacePointers(Sheet& sheet, Face f) {
  const Subdivision& s = sheet.scene.subdivision();
  const bool hasRoom = sheet.scene.typicalLength() * sheet.view.scaleAt(sheet.scene.labelSpot(f).at) > 24 ||
                       (sheet.scene.isFigureSized() && sheet.view.inSpace() != nullptr);
  std::size_t budget = mostArrows;
  if (!hasRoom) return addOutline(sheet, f);
  addArrows(sheet, s.boundary(f), &Notation::stored, budget);
  if (s.outer(f)) addTag(sheet, sheet.n.stored(s.outer(f)), "outer", sheet.theme.ink);
  constexpr std::size_t mostTags = 24;
  for (const Halfedge hole : s.holes(f).first(std::min(s.holes(f).size(), mostTags))) {
    addArrows(sheet, s.cycle(hole), &Notation::stored, budget);
    addTag(sheet, sheet.n.stored(hole), "hole", sheet.theme.ink);
  }
  for (const Vertex v : s.isolatedVertices(f).first(std::min(s.isolatedVertices(f).size(), mostTags))) {
    addRing(sheet, v, sheet.theme.ink);
    addTag(sheet, v, "isolated", sheet.theme.ink);
  }
}

void addVertexPointers(Sheet& sheet, Vertex v) {
  const Subdivision& s = sheet.scene.subdivision();
  std::size_t budget = mostArrows;
  addArrows(sheet, s.outgoing(v), &Notation::incident, budget);
  for (const Pointer pointer : sheet.n.pointersOf(v)) {
    if (const Record to = sheet.n.follow(v, pointer)) addTag(sheet, to, toText(pointer), sheet.theme.ink);
  }
}

void addTrail(Sheet& sheet) {
  const std::vector<Step>& steps = sheet.explorer.walk().steps;
  const std::size_t now = steps.empty() ? 0 : sheet.explorer.player().step();
  for (std::size_t i = now - std::min(now, mostArrows); i < now; ++i) {
    if (steps[i].at.halfedge()) addArrow(sheet, steps[i].at, sheet.theme.trail, 2.4, false);
    if (const Halfedge h = Leg{steps[i].at, steps[i + 1].at, steps[i + 1].via}.arriving())
      addDetour(sheet, sheet.tracks.detour(h), sheet.theme.trail);
  }
}

void addToken(Sheet& sheet) {
  if (sheet.explorer.walk().steps.empty()) return;
  const Leg leg = sheet.explorer.leg();
  const std::optional<Point> at = sheet.tracks.token(leg);
  if (!at || !sheet.view.viewport().grown(10).contains(*at)) return;
  sheet.figure.discs.push_back({*at, 8, sheet.theme.paper});
  sheet.figure.discs.push_back({*at, 6, sheet.theme.trail});
  // While it is on the frame, it says so.
  const bool isAtInfinity =
      leg.arriving() && !sheet.tracks.detour(leg.arriving()).empty() && !sheet.view.horizon().grown(-1).contains(*at);
  if (!isAtInfinity) return;
  const Point inward = normalized(sheet.view.viewport().centre() - *at);
  sheet.labels.place({{}, "through ∞", sheet.theme.trail, 1, true, true}, LabelPlacer::around(*at, inward, 12), true);
}

}  // namespace

void addHighlights(Sheet& sheet) {
  const Record focus = sheet.explorer.focus();
  addTrail(sheet);
  if (focus) addTag(sheet, focus, "", sheet.theme.ink);
  if (focus.halfedge()) addHalfedgePointers(sheet, focus);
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
