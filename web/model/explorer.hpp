#pragma once

#include <memory>
#include <string>

#include "model/camera.hpp"
#include "model/gallery.hpp"
#include "model/player.hpp"
#include "model/scene.hpp"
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
};

/// All that is on screen, and the commands that change it. Panels, keys and scripts issue the same ones.
class Explorer {
 public:
  Explorer();

  const Scene& scene() const { return *scene_; }
  const Subdivision& subdivision() const { return scene_->subdivision(); }
  const Source& source() const { return source_; }
  /// Goes up with every graph opened.
  Index generation() const { return generation_; }

  const Camera& camera() const { return camera_; }
  Camera& camera() { return camera_; }
  const Walk& walk() const { return walk_; }
  const Player& player() const { return player_; }
  const Notice& notice() const { return notice_; }

  Record selection() const { return walk_.steps.empty() ? selection_ : walk_.steps[player_.step()].at; }
  Record hovered() const { return hovered_; }
  /// The record whose pointers the drawing shows.
  Record focus() const;

  /// Changes nothing if it throws.
  void open(std::shared_ptr<const Loaded> loaded, Source source);
  /// Precondition: the example is not a file.
  void open(const Example& example, Index seed);
  void notify(Notice notice) { notice_ = std::move(notice); }

  /// Ends the walk. Precondition here and below: the record exists or is nothing.
  void select(Record record);
  /// Brings the selection into view, large enough to see.
  void revealSelection();
  void hoverInDrawing(Record record);
  /// Marks a record without moving the focus from the selection.
  void hoverInPanel(Record record);

  /// Moves the selection along a pointer, and extends the trail. From a vertex, a face or nothing, `next`, `prev` and
  /// `twin` go to a half-edge first.
  void follow(Pointer pointer);
  void walkRoundFace();
  void walkRoundVertex();
  /// Throws an Error for a bad path.
  void travel(std::string_view path);

  /// Without a walk to go on with, starts the one that suits the selection.
  void togglePlaying();
  void seek(std::size_t step);
  void stepBack();
  void stepForward();
  void setSpeed(double stepsPerSecond) { player_.setSpeed(stepsPerSecond); }

  /// The camera and the token jump instead of gliding.
  void setReducedMotion(bool isReduced) { hasReducedMotion_ = isReduced; }
  bool hasReducedMotion() const { return hasReducedMotion_; }
  bool isAnimating() const { return camera_.isFlying() || player_.isMoving(); }
  void advance(double seconds);

 private:
  Halfedge startingHalfedge();
  void begin(Walk walk);
  void reveal(const Box& box, double smallestPixels);

  std::unique_ptr<const Scene> scene_;
  Source source_;
  Index generation_ = 0;
  Camera camera_;
  Record selection_;  // While there is no walk.
  Record hovered_;
  bool hoverTakesFocus_ = false;
  Walk walk_;
  Player player_;
  Notice notice_;
  bool hasReducedMotion_ = false;
};

}  // namespace dcel::model
