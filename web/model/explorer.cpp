#include "model/explorer.hpp"

#include <utility>

#include "model/path.hpp"
#include "model/reveal.hpp"

namespace dcel::model {

Explorer::Explorer() { open(gallery().front(), 1); }

Explorer::~Explorer() { document_->setFinder({}); }

Record Explorer::focus() const {
  if (replay_ || practice_ || (preview_ && preview_->intent.from) ||
      (review() != nullptr && explainedCell() != noIndex))
    return {};
  // The mouse then draws the projection line, which the pointers would hide.
  if (stage_.sheetOpacity() > 0 && hoverTakesFocus_) return selection();
  const bool showsHovered = !selection() || (hoverTakesFocus_ && hovered_.halfedge() && !player_.isPlaying());
  return showsHovered ? hovered_ : selection();
}

void Explorer::setScene(std::shared_ptr<Document> document, std::span<const Colour> colours,
                        std::unique_ptr<Scene> scene) {
  if (!scene) scene = std::make_unique<Scene>(std::shared_ptr<const Loaded>(document, &document->loaded()), colours);
  if (document == document_) scene->setShading(scene_->shading());
  scene_ = std::move(scene);
  if (document_) document_->setFinder({});
  document_ = std::move(document);
  document_->setFinder([this](const Box& box) {
    return revision_ == document_->history().revision() ? std::optional(scene_->near(box)) : std::nullopt;
  });
  ++sceneNumber_;
  noteNewGeneration();
}

void Explorer::noteNewGeneration() {
  revision_ = document_->history().revision();
  ++generation_;
  hovered_ = {};
  preview_.reset();
}

void Explorer::open(std::shared_ptr<Document> document, Source source, std::unique_ptr<Scene> scene) {
  endLesson();
  const std::span<const Colour> colours = document->loaded().colours;
  setScene(std::move(document), colours, std::move(scene));
  ++openings_;
  spotlight_ = {};
  mentioned_.clear();
  source_ = std::move(source);
  tool_ = Tool::none;
  select({});
  hoveredPoint_.reset();
  heldSite_.reset();
  isAddingSites_ = false;
  stage_.reset(stage_.showsDual() ? scene_->dualBounds() : scene_->bounds(), scene_->loaded()->yPointsDown,
               !scene_->loaded()->solid.empty());
  beginReview();
  announceOpening();
}

void Explorer::open(const Example& example, Index seed) {
  open(std::make_shared<Document>(example.make(seed)), {std::string(example.title), &example, seed});
}

void Explorer::select(Record record) {
  selection_ = !replay_ && !practice_ && exists(subdivision(), record) ? record : Record();
  walk_ = {};
  if (!isInLesson()) player_.reset(0);
}

void Explorer::selectByName(std::string_view name) {
  const Record record = parseRecord(name);
  if (!name.empty() && !exists(document_->loaded().subdivision, record))
    throw Error("unknown-id", concat("There is no record \"", shortened(name, 24), "\" to select."));
  if (record) endLesson();
  select(record);
  revealSelection();
}

void Explorer::mention(std::string_view names) {
  std::vector<Record> records;
  for (const std::string_view name : split(names, ' ')) {
    if (name.empty()) continue;
    records.push_back(parseRecord(name));
    if (!exists(document_->loaded().subdivision, records.back()) && !exists(subdivision(), records.back()))
      throw Error("unknown-id", concat("There is no record \"", shortened(name, 24), "\" to highlight."));
  }
  mentioned_ = std::move(records);
}

void Explorer::hoverInDrawing(Record record) {
  hovered_ = record;
  hoverTakesFocus_ = true;
}

void Explorer::hoverInPanel(Record record) {
  hovered_ = exists(subdivision(), record) ? record : Record();
  hoverTakesFocus_ = false;
}

void Explorer::revealSelection() { reveal(stage_, scene(), selection()); }

void Explorer::show(Shape shape) {
  if (shape == Shape::solid && scene_->loaded()->solid.empty()) {
    return notify({Notice::Kind::note, "This graph is not a solid. Examples has five that are."});
  }
  if (shape == Shape::solid) endLesson();
  stage_.show(shape);
}

void Explorer::rebound() {
  if (practice_) return stage_.rebound(practice_->scene.bounds());
  stage_.rebound(locating_ ? locating_->demo().bounds()
                           : (stage_.showsDual() ? scene_->dualBounds() : scene_->bounds()));
}

void Explorer::showDual(bool isShown) {
  const bool wasShown = stage_.showsDual();
  stage_.options.showsDual = isShown;
  makeRoomForDual(wasShown);
}

void Explorer::makeRoomForDual(bool wasShown) {
  if (stage_.showsDual() == wasShown) return;
  rebound();
  if (scene_->isFigureSized()) stage_.camera().fit();
}

void Explorer::setConvention(const Convention& convention) {
  const bool wasDualShown = stage_.showsDual();
  const Record selected = selection();
  stage_.options.convention = convention;
  select(selected.halfedge() && !notation().isQuad() ? selected.halfedge() : selected);
  hovered_ = {};
  preview_.reset();
  if (replay_) noteChange(replay_->seek(player_.step(), convention));
  makeRoomForDual(wasDualShown);
  if (practice_ && practice_->attempt.exercise.convention != convention)
    startPractice(practice_->attempt.exercise.task, practice_->number);
}

/// A half-edge that belongs to the selection. If there is none, says why.
Halfedge Explorer::startingHalfedge() {
  const Subdivision& s = subdivision();
  const Record from = selection();
  Halfedge h = from ? from.halfedge() : *s.halfedges().begin();
  if (const Vertex v = from.vertex()) h = notation().incident(s.halfedge(v));
  if (const Face f = from.face())
    h = notation().stored(s.outer(f) || s.holes(f).empty() ? s.outer(f) : s.holes(f).front());
  if (!h) {
    notify({Notice::Kind::note, from.vertex() ? concat(notation().name(from), " is isolated: no half-edge leaves it.")
                                              : "This graph has no edge to walk along."});
  }
  return h;
}

void Explorer::follow(Pointer pointer) {
  endLesson();
  if ((pointer == Pointer::rot || pointer == Pointer::onext) && !notation().isQuad()) {
    Convention quad = convention();
    quad.structure = Structure::quad;
    setConvention(quad);
  }
  hovered_ = {};
  const Record from = selection();
  const Record to = notation().follow(from, pointer);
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
  endLesson();
  const Halfedge h = startingHalfedge();
  if (!h) return;
  // A dual edge goes round the face that it leaves.
  const Halfedge side = selection().isDual ? notation().stored(Subdivision::twin(h)) : h;
  begin(roundFace(notation(), side));
  revealCycle(stage_, *scene_, notation().stored(side));
}

void Explorer::walkRoundVertex() {
  endLesson();
  const Halfedge h = startingHalfedge();
  if (!h) return;
  begin(roundVertex(notation(), h));
  revealSelection();
}

void Explorer::travel(std::string_view path) {
  endLesson();
  begin(parsePath(notation(), path, selection()));
  revealSelection();
}

void Explorer::togglePlaying() {
  if (practice_) return;
  if (player_.isPlaying()) return player_.pause();
  if (isInLesson()) {
    player_.play();
    return windLesson();
  }
  const bool canGoOn = walk_.kind != Walk::Kind::free || !player_.isAtEnd();
  if (canGoOn) return player_.play();
  selection().vertex() ? walkRoundVertex() : walkRoundFace();
}

void Explorer::seek(std::size_t step) {
  if (step >= player_.size()) return;
  hovered_ = {};
  player_.seek(step);
  if (isInLesson()) return windLesson();
  // In space the view follows the token there instead.
  if (stage_.shape() == Shape::plane || !player_.isMoving()) revealSelection();
}

void Explorer::jumpTo(std::size_t step) {
  if (player_.size() == 0) return;
  player_.reset(player_.size(), std::min(step, player_.size() - 1));
  if (isInLesson()) windLesson();
}

void Explorer::stepBack() {
  if (player_.step() > 0) seek(player_.step() - 1);
}

void Explorer::stepForward() {
  if (isInLesson() || (!walk_.steps.empty() && (walk_.kind != Walk::Kind::free || !player_.isAtEnd())))
    return seek(player_.step() + 1);
  togglePlaying();
  seek(1);
}

Leg Explorer::leg() const { return hasReducedMotion_ ? Leg{selection(), selection()} : legOf(walk_, player_); }

Player Explorer::motion() const {
  Player still = player_;
  if (hasReducedMotion_) still.reset(player_.size(), player_.step());
  return still;
}

void Explorer::advance(double seconds) {
  constexpr double ages = 1e6;
  if ((replay_ || locating_ || practice_) && stage_.goal() != Shape::plane) endLesson();
  if (player_.isMoving() && isInLesson()) {
    const std::size_t before = player_.step();
    // A swing wants more time than a token's hop.
    player_.advance(replay_ ? seconds * 0.5 : seconds);
    if (building_ || player_.step() != before) windLesson();
  } else if (player_.isMoving()) {
    const std::size_t before = player_.step();
    player_.advance(seconds * paceOf(stage_, *scene_, legOf(walk_, player_)));
    if (stage_.shape() != Shape::plane || player_.step() != before) keepInSight(stage_, *scene_, leg());
  }
  stage_.advance(hasReducedMotion_ ? ages : seconds);
}

}  // namespace dcel::model
