#pragma once

#include <memory>
#include <string>

#include "dcel/io/records/review.hpp"
#include "model/demos/locating.hpp"
#include "model/gallery.hpp"
#include "model/intent.hpp"
#include "model/lessons/building.hpp"
#include "model/lessons/replay.hpp"
#include "model/player.hpp"
#include "model/practice/practice.hpp"
#include "model/spotlight.hpp"
#include "model/token.hpp"
#include "model/views/view.hpp"
#include "model/walk.hpp"

namespace dcel::model {

/// The line of text over the drawing.
struct Notice {
  enum class Kind : std::uint8_t { hint, note, error };

  Kind kind = Kind::hint;
  std::string text;
};

/// Where the graph on screen came from.
struct Source {
  std::string title;
  const Example* example = nullptr;
  Index seed = 1;
  bool isEdited = false;
};

/// What the panels are for. Stepping through an edit is part of editing.
enum class Mode : std::uint8_t { walk, edit, build, locate, practice };

/// All that is on screen, and the commands that change it. Panels, keys and scripts issue the same ones.
class Explorer {
 public:
  Explorer();
  ~Explorer();
  Explorer(const Explorer&) = delete;
  Explorer& operator=(const Explorer&) = delete;

  /// During a replay, a construction or an exercise it shows a copy, not the document.
  const Scene& scene() const;
  /// Whoever edits it must call `showEdits` next.
  const std::shared_ptr<Document>& document() const { return document_; }
  const Subdivision& subdivision() const { return scene().subdivision(); }
  const Convention& convention() const { return stage_.options.convention; }
  Notation notation() const {
    return Notation(subdivision(), convention()).namedBy(scene().loaded()->review.get(), scene().hasShortNames());
  }
  /// What the tables list: in a replay, the half-edited records.
  Notation records() const { return replay_ ? replay_->notation() : notation(); }
  const Source& source() const { return source_; }
  std::span<const Colour> documentColours() const { return scene_->colours(); }
  /// These go up with each graph that is opened, and with each change to it.
  Index openings() const { return openings_; }
  Index edits() const { return edits_; }
  /// Goes up whenever the scene changes.
  Index generation() const { return generation_; }
  /// Goes up when the scene is made anew, which an edit of a large graph does not need.
  Index sceneNumber() const { return sceneNumber_; }

  const Stage& stage() const { return stage_; }
  Stage& stage() { return stage_; }
  const Camera& camera() const { return stage_.camera(); }
  Camera& camera() { return stage_.camera(); }
  /// Valid until the next command.
  std::unique_ptr<View> view() const { return makeView(scene(), stage_); }
  const Walk& walk() const { return walk_; }
  const Player& player() const { return player_; }
  /// The player as it is drawn. With reduced motion it is always at rest on its step.
  Player motion() const;
  /// Where the token is shown. With reduced motion it rests on the selection.
  Leg leg() const;
  const Notice& notice() const { return notice_; }

  Record selection() const { return walk_.steps.empty() ? selection_ : walk_.steps[player_.step()].at; }
  Record hovered() const { return hovered_; }
  /// The point of the plane where the mouse last was in the drawing, or a finger last tapped.
  const std::optional<Point>& hoveredPoint() const { return hoveredPoint_; }
  /// The record whose pointers the drawing shows.
  Record focus() const;

  /// Changes nothing if it throws. The document's scene is made here unless it is given.
  void open(std::shared_ptr<Document> document, Source source, std::unique_ptr<Scene> scene = {});
  /// Precondition: the example is not a file.
  void open(const Example& example, Index seed);

  /// Keeps the view, the colours, and the selection if it still exists.
  void showEdits();
  void notify(Notice notice) { notice_ = std::move(notice); }

  /// Ends the walk. Precondition here and below: the record exists or is nothing.
  void select(Record record);
  /// Selects "h7" and brings it into view, or nothing for "". Throws an Error if the document has no such record.
  void selectByName(std::string_view name);
  /// Brings the selection into view, large enough to see.
  void revealSelection();
  void hoverInDrawing(Record record);
  void pointAt(std::optional<Point> point) { hoveredPoint_ = point; }
  /// Marks a record without moving the focus from the selection.
  void hoverInPanel(Record record);

  /// The records that a text round the figure speaks of. No link keeps them.
  std::span<const Record> mentioned() const { return mentioned_; }
  /// As in "h3 v1", or nothing for "". Throws an Error if there is no such record.
  void mention(std::string_view names);

  /// Moves the selection along a pointer, and extends the trail. From a vertex, a face or nothing, `next`, `prev` and
  /// `twin` go to a half-edge first.
  void follow(Pointer pointer);
  void walkRoundFace();
  void walkRoundVertex();
  /// Plays a walk.
  void begin(Walk walk);
  /// Throws an Error for a bad path.
  void travel(std::string_view path);
  /// What was typed into the one text field: a path, or with a tool its gesture or a name. Throws an Error if it is
  /// bad.
  void submit(std::string_view text);

  // The one player runs the walk, the replay or the construction.
  /// Without a walk to go on with, starts the one that suits the selection.
  void togglePlaying();
  void seek(std::size_t step);
  /// Pauses there at once, or at the last step if there are fewer.
  void jumpTo(std::size_t step);
  void stepBack();
  void stepForward();
  void setSpeed(double stepsPerSecond) { player_.setSpeed(stepsPerSecond); }

  /// Says why if the graph is no solid.
  void show(Shape shape);

  /// Ends a walk, whose pointers would now mean others.
  void setConvention(const Convention& convention);
  /// Makes room for it round the graph.
  void showDual(bool isShown);
  Spotlight spotlight() const { return spotlight_; }
  void setSpotlight(Spotlight spotlight) { spotlight_ = spotlight; }

  /// Fills only some faces of an overlay. Throws an Error if the graph is none.
  void shade(SetOperation operation);

  /// Whether the graph is a table of points as it was opened.
  bool offersVoronoi() const;
  /// Opens the Voronoi diagram of its vertices.
  void openVoronoi();

  /// Of the record tables that the graph came from. Null while it is put away, and in other modes than walking.
  const Review* review() const {
    return isReviewing_ && mode() == Mode::walk ? scene_->loaded()->review.get() : nullptr;
  }
  void setReviewing(bool isReviewing);
  /// Marks the same tables again, with faces on this side.
  void reviewAs(bool hasFaceOnRight);
  /// The wrong cell that the drawing explains, or `noIndex`.
  Index explainedCell() const { return selection() ? noIndex : explainedCell_; }
  void explainCell(Index cell);

  Mode mode() const;
  void setMode(Mode mode);

  // Lessons. Each is null unless it is under way, and any edit or walk ends it.
  const Replay* replay() const { return replay_.get(); }
  const Building* building() const { return building_.get(); }
  const Locating* locating() const { return locating_.get(); }
  /// Steps through an edit, by its place in the history. Says why if there is none.
  void startReplay(std::size_t edit);
  /// Starts that of the latest edit, or ends the one under way.
  void toggleReplay();
  /// Says why if the graph cannot be built so.
  void startBuilding(Construction::Start start);
  void takeApart();
  /// Shows an algorithm at its last step. Throws an Error for a degree bound out of range.
  void startLocating(Locating::Settings settings, std::optional<Point> query = {});
  /// Moves the query point. A query that was under way jumps to its answer.
  void ask(Point p);
  Pointing pointing() const { return {player_.isPlaying() ? std::nullopt : hoveredPoint_, pointedItem_}; }
  void pointAtItem(Index item) { pointedItem_ = item; }
  /// Makes the edits of a link, which are not the user's work, and replays the first. Throws an Error for a bad one.
  void runLinkedEdits(std::string_view commands);
  void endLesson();
  /// About the step that the player is on, or else the selection.
  std::string sentence() const;
  /// For a screen reader: the selection, or else the step.
  std::string announcement() const;

  // Exercises, which are lessons too.
  const Practice* practice() const { return practice_.get(); }
  Attempt* attempt() { return practice_ ? &practice_->attempt : nullptr; }
  /// Throws an Error if the graph has no place for it.
  void startPractice(Task task, Index number);
  /// The same, but says why.
  void offerPractice(Task task, Index number);
  /// The same task on the next graph for practice.
  void practiseOnNewGraph();

  // Editing, which is done in the plane.
  Tool tool() const { return stage_.goal() == Shape::plane && !isInLesson() && !isReadOnly_ ? tool_ : Tool::none; }
  /// No gesture or key then changes the graph.
  void setReadOnly(bool isReadOnly) { isReadOnly_ = isReadOnly; }
  bool isReadOnly() const { return isReadOnly_; }
  void setTool(Tool tool);
  bool snapsToGrid() const { return snapsToGrid_; }
  void setSnapsToGrid(bool snaps) { snapsToGrid_ = snaps; }
  double gridStep() const { return roundStep(camera().scale(), 22); }

  struct Preview {
    Intent intent;
    Outcome outcome;
  };
  const std::optional<Preview>& preview() const { return preview_; }
  void showPreview(const Intent& intent) { preview_ = Preview{intent, rehearse(*document_, intent)}; }
  void hidePreview() { preview_.reset(); }

  /// False if the gesture means nothing. A refusal becomes the notice.
  bool edit(const Intent& intent);
  void undo();
  void redo();
  void triangulate();

  // For a Voronoi diagram. Each rebuilds it, and keeps the view and the cells' colours.
  /// A large diagram follows only when the site is dropped.
  void dragSite(Index site, Point to);
  void dropSite();
  void addSite(Point at);
  void removeSite(Index site);

  struct HeldSite {
    Index site;
    Point at;
  };
  const std::optional<HeldSite>& heldSite() const { return heldSite_; }

  /// A tap then adds or removes a site instead of selecting.
  bool isAddingSites() const { return isAddingSites_; }
  void setAddingSites(bool isAdding);

  /// The camera and the token jump instead of gliding.
  void setReducedMotion(bool isReduced) { hasReducedMotion_ = isReduced; }

  bool isAnimating() const { return stage_.isMoving() || player_.isMoving(); }
  void advance(double seconds);

 private:
  void setScene(std::shared_ptr<Document> document, std::span<const Colour> colours, std::unique_ptr<Scene> scene = {});
  void announceOpening();
  void beginReview();
  void markEdited();
  void noteNewGeneration();
  bool isInLesson() const { return replay_ || building_ || locating_ || practice_; }
  void beginLesson(std::size_t steps);
  /// Brings the lesson to where the player is.
  void windLesson();
  void noteChange(Reel::Change change);
  void rebound();
  /// The same, and a view that was fitted stays so.
  void refit();
  void makeRoomForDual(bool wasShown);
  void rename(std::string_view name);
  void toggleSite(std::string_view typed);
  void stepHistory(bool (History::*step)());
  Halfedge startingHalfedge();

  /// `removed` is the number that the new sites skip, if any.
  void replaceSites(std::vector<Point> points, Index removed = noIndex);

  std::shared_ptr<Document> document_;
  std::unique_ptr<Scene> scene_;
  Index sceneNumber_ = 0;
  std::size_t revision_ = 0;  // Of the history, that the scene shows.
  Source source_;
  Index generation_ = 0;
  Index openings_ = 0;
  Index edits_ = 0;
  Spotlight spotlight_;
  bool isReviewing_ = false;
  Index explainedCell_ = noIndex;
  std::optional<Convention> conventionBeforeReview_;
  // These refer to the scene.
  std::unique_ptr<Replay> replay_;
  std::unique_ptr<Building> building_;
  std::unique_ptr<Locating> locating_;
  std::unique_ptr<Practice> practice_;
  Locating::Settings latestSettings_;
  Task latestTask_ = Task::follow;
  std::vector<Record> mentioned_;
  Index pointedItem_ = noIndex;
  Stage stage_;
  Record selection_;  // While there is no walk.
  Record hovered_;
  std::optional<Point> hoveredPoint_;
  bool hoverTakesFocus_ = false;
  std::optional<HeldSite> heldSite_;
  bool isAddingSites_ = false;
  Tool tool_ = Tool::none;
  bool snapsToGrid_ = false;
  bool isReadOnly_ = false;
  std::optional<Preview> preview_;
  Walk walk_;
  Player player_;
  Notice notice_;
  bool hasReducedMotion_ = false;
};

}  // namespace dcel::model
