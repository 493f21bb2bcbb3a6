#pragma once

#include <algorithm>
#include <cstddef>

namespace dcel::model {

/// A position in a sequence of steps, and the motion towards it. It knows nothing of what the steps are.
class Player {
 public:
  static constexpr double slowest = 0.25;
  static constexpr double fastest = 60;

  std::size_t size() const { return size_; }
  std::size_t step() const { return step_; }
  bool isAtEnd() const { return step_ + 1 >= size_; }
  bool isPlaying() const { return isPlaying_; }
  bool isMoving() const { return isPlaying_ || progress_ < 1; }

  /// The picture is `progress()` of the way from `previousStep()` to `step()`.
  std::size_t previousStep() const { return previousStep_; }
  double progress() const { return progress_; }

  /// In steps a second.
  double speed() const { return speed_; }
  void setSpeed(double speed) { speed_ = std::clamp(speed, slowest, fastest); }

  /// Rests on `step` of a new sequence.
  void reset(std::size_t size, std::size_t step = 0);

  /// From the start again if at the end.
  void play();
  /// From the end if at the start.
  void playBackwards();
  bool isBackwards() const { return isBackwards_; }
  void pause() { isPlaying_ = false; }

  /// Pauses, and moves if the step is a neighbour or else jumps. Precondition: `step < size()`.
  void seek(std::size_t step);

  void advance(double seconds);

 private:
  std::size_t size_ = 0;
  std::size_t step_ = 0;
  std::size_t previousStep_ = 0;
  double progress_ = 1;
  double speed_ = 1.5;
  bool isPlaying_ = false;
  bool isBackwards_ = false;
};

}  // namespace dcel::model
