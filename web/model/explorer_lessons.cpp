#include <utility>

#include "dcel/io/commands.hpp"
#include "model/explorer.hpp"
#include "model/reveal.hpp"

// The commands of the explorer that replay an edit, build the graph or show an algorithm.

namespace dcel::model {

const Scene& Explorer::scene() const {
  if (replay_) return replay_->scene();
  if (practice_) return practice_->scene;
  return building_ ? building_->scene() : *scene_;
}

Mode Explorer::mode() const {
  if (building_) return Mode::build;
  if (practice_) return Mode::practice;
  if (locating_) return locating_->settings().algorithm == Algorithm::linking ? Mode::build : Mode::locate;
  return replay_ || tool() != Tool::none ? Mode::edit : Mode::walk;
}

void Explorer::setMode(Mode mode) {
  if (mode == Mode::locate) return startLocating(latestSettings_);
  if (mode == Mode::practice) return offerPractice(latestTask_, 1);
  if (mode != Mode::build) return setTool(mode == Mode::walk ? Tool::none : (tool_ == Tool::none ? Tool::draw : tool_));
  const bool isConnected = scene_->stats().components == 1 && scene_->stats().edges > 0;
  if (!building_) startBuilding(isConnected ? Construction::Start::oneEdge : Construction::Start::nothing);
}

void Explorer::noteChange(Reel::Change change) {
  if (change == Reel::Change::none) return;
  if (change == Reel::Change::remade) ++sceneNumber_;
  ++generation_;
  hovered_ = {};
  select(selection_);
}

void Explorer::beginLesson(std::size_t steps) {
  select({});
  notice_ = {};
  preview_.reset();
  isAddingSites_ = false;
  player_.reset(steps);
  noteChange(Reel::Change::remade);
}

void Explorer::endLesson() {
  if (!isInLesson()) return;
  replay_.reset();
  building_.reset();
  const bool wasLocating = std::exchange(locating_, nullptr) != nullptr;
  const bool wasPractising = std::exchange(practice_, nullptr) != nullptr;
  noteChange(wasLocating ? Reel::Change::followed : Reel::Change::remade);
  if (wasLocating || wasPractising) refit();
}

void Explorer::windLesson() {
  if (locating_ || practice_) return;
  if (building_) return noteChange(building_->follow(motion()));
  noteChange(replay_->seek(player_.step(), convention()));
  const Record written =
      replay_->assignmentAt(std::min(std::max<std::size_t>(player_.step(), 1), replay_->size() - 1)).owner;
  const Scene& holder = exists(subdivision(), written) ? scene() : replay_->outcome();
  if (!written.face() && exists(holder.subdivision(), written)) reveal(stage_, holder, written);
}

void Explorer::startReplay(std::size_t edit) {
  const std::span<const Journal> done = document_->history().done();
  if (edit >= done.size())
    return notify({Notice::Kind::note, "Make an edit first. Then you can step through its writes."});
  setMode(Mode::edit);
  replay_ = std::make_unique<Replay>(*scene_, done, edit, convention());
  beginLesson(replay_->size());
  windLesson();
}

void Explorer::runLinkedEdits(std::string_view commands) {
  endLesson();
  const std::size_t first = document_->history().done().size();
  try {
    document_->edit([&](Editor& editor) { return runCommands(editor, commands), true; });
  } catch (const Error&) {
    while (document_->history().done().size() > first)
      document_->edit([](Editor& editor) { return editor.history.undo(); });
    throw;
  }
  const std::span<const Colour> colours = document_->loaded().colours;
  setScene(document_, colours.empty() ? scene_->colours() : colours);
  source_.example = nullptr;
  rebound();
  startReplay(first);
}

void Explorer::toggleReplay() { replay_ ? endLesson() : startReplay(document_->history().done().size() - 1); }

void Explorer::startBuilding(Construction::Start start) {
  try {
    std::unique_ptr<Building> building = std::make_unique<Building>(*scene_, start);
    setTool(Tool::none);
    building_ = std::move(building);
  } catch (const Error& error) {
    return notify({Notice::Kind::error, error.what()});
  }
  if (stage_.shape() == Shape::solid) stage_.show(Shape::plane);
  beginLesson(building_->size());
  player_.play();
}

void Explorer::startLocating(Locating::Settings settings, std::optional<Point> query) {
  KirkpatrickHierarchy::admit(settings.degreeBound);
  if (locating_) {
    player_.reset(1);
    locating_->choose(settings);
    if (query) locating_->ask(*query);
  } else {
    std::unique_ptr<Locating> locating = std::make_unique<Locating>(*scene_, settings, query);
    setTool(Tool::none);
    select({});
    locating_ = std::move(locating);
    // An edit holds the view still, but the diagram is about to take half of it.
    if (scene_->isFigureSized() && camera().window(0).contains(scene_->bounds())) camera().reset(camera().bounds());
  }
  if (settings.algorithm != Algorithm::linking) latestSettings_ = settings;
  stage_.scrub(0);
  notice_ = {};
  hovered_ = {};
  hoveredPoint_.reset();
  isAddingSites_ = false;
  player_.reset(locating_->demo().size(), locating_->demo().size() - 1);
  refit();
}

void Explorer::refit() {
  const bool wasFitted = camera().isFitted();
  rebound();
  if (wasFitted) camera().reset(camera().bounds());
}

void Explorer::ask(Point p) {
  if (!locating_ || !locating_->hasQuery()) return;
  locating_->ask(p);
  hoveredPoint_.reset();
  const Demo& demo = locating_->demo();
  player_.reset(demo.size(), player_.step() + 1 < demo.buildSteps() ? player_.step() : demo.size() - 1);
}

void Explorer::takeApart() {
  if (!building_) return;
  player_.playBackwards();
  windLesson();
}

std::string Explorer::sentence() const {
  if (replay_) return replay_->sentence();
  if (practice_) return practice_->attempt.exercise.question;
  if (locating_) return locating_->demo().explain(player_.step(), notation());
  if (building_) return building_->explain(convention(), player_);
  if (walk_.steps.empty()) return notation().describe(selection());
  return explain(notation(), walk_, player_.step(), camera().yPointsDown() && stage_.shape() != Shape::solid);
}

std::string Explorer::announcement() const {
  // Any faster, and a screen reader would fall behind.
  if (player_.isPlaying() && player_.speed() > 2) return {};
  return selection() ? notation().describe(selection()) : sentence();
}

}  // namespace dcel::model
