#include "model/explorer.hpp"

#include <utility>

#include "dcel/io/load.hpp"
#include "model/path.hpp"

namespace dcel::model {

namespace {

constexpr const char* mirrorRemark = " Here y points down, so faces appear on the right.";

}  // namespace

Explorer::Explorer() { open(gallery().front(), 1); }

Record Explorer::focus() const {
  const bool showsHovered = !selection() || (hoverTakesFocus_ && hovered_.halfedge() && !player_.isPlaying());
  return showsHovered ? hovered_ : selection();
}

void Explorer::open(std::shared_ptr<const Loaded> loaded, Source source) {
  scene_ = std::make_unique<Scene>(std::move(loaded));
  source_ = std::move(source);
  ++generation_;
  select({});
  hovered_ = {};
  camera_.setYPointsDown(scene_->loaded()->yPointsDown);
  camera_.reset(scene_->bounds());
  if (source_.example != nullptr) {
    return notify({Notice::Kind::hint, concat(source_.example->hint, camera_.yPointsDown() ? mirrorRemark : "")});
  }
  const Stats& stats = scene_->stats();
  const std::string changes = summarize(scene_->loaded()->notes);
  notify({Notice::Kind::note,
          concat(counted(stats.faces - stats.unboundedFaces, "bounded face", "bounded faces"), ". ",
                 changes.empty() ? "Loading changed nothing." : changes, camera_.yPointsDown() ? mirrorRemark : "")});
}

void Explorer::open(const Example& example, Index seed) {
  open(std::make_shared<Loaded>(load(example.make(seed))), {std::string(example.title), &example, seed});
}

void Explorer::select(Record record) {
  selection_ = record;
  walk_ = {};
  player_.reset(0);
}

void Explorer::hoverInDrawing(Record record) {
  hovered_ = record;
  hoverTakesFocus_ = true;
}

void Explorer::hoverInPanel(Record record) {
  hovered_ = record;
  hoverTakesFocus_ = false;
}

void Explorer::reveal(const Box& box, double smallestPixels) {
  const double whole = camera_.scaleToFit(box);
  if (box.extent() * camera_.scale() < smallestPixels) {
    camera_.flyTo(box.centre(), std::min(whole, 5 * smallestPixels / box.extent()));
  } else if (!camera_.window().contains(box)) {
    camera_.flyTo(box.centre(), std::min(whole, camera_.scale()));
  }
}

void Explorer::revealSelection() {
  const Subdivision& s = subdivision();
  if (const Vertex v = selection().vertex()) {
    const bool isLegible = scene_->room(v) * camera_.scale() > 20;
    if (isLegible && camera_.window(-10).contains(s.point(v))) return;
    camera_.flyTo(s.point(v), isLegible ? camera_.scale() : 80 / scene_->room(v));
  } else if (const Halfedge h = selection().halfedge()) {
    // A short edge among long ones is no reason to zoom.
    const double span = std::max(scene_->length(edgeOf(h)), scene_->typicalLength());
    const Point middle = lerp(scene_->start(h), scene_->finish(h), 0.5);
    const bool isLegible = span * camera_.scale() > 12;
    if (isLegible && camera_.window(-10).contains(middle)) return;
    camera_.flyTo(middle, isLegible ? camera_.scale() : 70 / span);
  } else if (const Face f = selection().face()) {
    reveal(isBounded(s, f) ? bounds(s, s.outer(f)) : scene_->bounds(), 60);
  }
}

/// A half-edge that belongs to the selection. If there is none, says why.
Halfedge Explorer::startingHalfedge() {
  const Subdivision& s = subdivision();
  const Record from = selection();
  Halfedge h = from ? from.halfedge() : *s.halfedges().begin();
  if (const Vertex v = from.vertex()) h = s.halfedge(v);
  if (const Face f = from.face()) h = s.outer(f) || s.holes(f).empty() ? s.outer(f) : s.holes(f).front();
  if (!h) {
    notify({Notice::Kind::note, from.vertex() ? concat(from, " is isolated: no half-edge leaves it.")
                                              : "This graph has no edge to walk along."});
  }
  return h;
}

void Explorer::follow(Pointer pointer) {
  hovered_ = {};
  const Record from = selection();
  const Record to = model::follow(subdivision(), from, pointer);
  if (!to) {
    if (const Halfedge h = startingHalfedge()) select(h);
    return revealSelection();
  }
  if (player_.isAtEnd() || walk_.steps[player_.step() + 1].via != pointer) {
    // Leaving the planned walk keeps the trail since its latest start.
    std::vector<Step> trail{{from}};
    if (!walk_.steps.empty()) {
      std::size_t first = player_.step();
      while (walk_.steps[first].via != Pointer::none) --first;
      trail = {&walk_.steps[first], &walk_.steps[player_.step()] + 1};
    }
    for (Step& step : trail) step.closesLoop = false;
    trail.push_back({to, pointer});
    walk_ = {Walk::Kind::free, std::move(trail)};
    player_.reset(walk_.steps.size(), walk_.steps.size() - 2);
  }
  seek(player_.step() + 1);
}

void Explorer::begin(Walk walk) {
  // The hint has done its work, and an error is about something earlier.
  if (notice_.kind != Notice::Kind::note) notice_ = {};
  walk_ = std::move(walk);
  hovered_ = {};
  player_.reset(walk_.steps.size());
  player_.play();
}

void Explorer::walkRoundFace() {
  const Halfedge h = startingHalfedge();
  if (!h) return;
  begin(roundFace(subdivision(), h));
  reveal(bounds(subdivision(), h), 100);
}

void Explorer::walkRoundVertex() {
  const Halfedge h = startingHalfedge();
  if (!h) return;
  begin(roundVertex(subdivision(), h));
  revealSelection();
}

void Explorer::travel(std::string_view path) {
  begin(parsePath(subdivision(), path, selection()));
  revealSelection();
}

void Explorer::togglePlaying() {
  if (player_.isPlaying()) return player_.pause();
  const bool canGoOn = walk_.kind != Walk::Kind::free || !player_.isAtEnd();
  if (canGoOn) return player_.play();
  selection().vertex() ? walkRoundVertex() : walkRoundFace();
}

void Explorer::seek(std::size_t step) {
  if (step >= player_.size()) return;
  hovered_ = {};
  player_.seek(step);
  revealSelection();
}

void Explorer::stepBack() {
  if (player_.step() > 0) seek(player_.step() - 1);
}

void Explorer::stepForward() {
  if (!walk_.steps.empty() && (walk_.kind != Walk::Kind::free || !player_.isAtEnd())) return seek(player_.step() + 1);
  togglePlaying();
  seek(1);
}

void Explorer::advance(double seconds) {
  constexpr double ages = 1e6;
  camera_.advance(hasReducedMotion_ ? ages : seconds);
  const std::size_t before = player_.step();
  player_.advance(seconds);
  // The view follows the walk, at the zoom that the user chose.
  const Halfedge h = selection().halfedge();
  if (player_.step() == before || !h || camera_.isFlying()) return;
  const Point middle = lerp(scene_->start(h), scene_->finish(h), 0.5);
  if (!camera_.window().contains(middle)) camera_.flyTo(middle, camera_.scale());
}

}  // namespace dcel::model
