#include "model/player.hpp"

namespace dcel::model {

void Player::reset(std::size_t size, std::size_t step) {
  size_ = size;
  step_ = previousStep_ = step;
  progress_ = 1;
  isPlaying_ = false;
}

void Player::play() {
  if (isAtEnd()) reset(size_);
  // Half a beat on the first step, so that it is seen.
  if (step_ == 0 && previousStep_ == 0) progress_ = 0.5;
  isPlaying_ = size_ > 1;
  isBackwards_ = false;
}

void Player::playBackwards() {
  if (step_ == 0 && size_ > 0) reset(size_, size_ - 1);
  isPlaying_ = size_ > 1;
  isBackwards_ = true;
}

void Player::seek(std::size_t step) {
  const std::size_t from = step_;
  reset(size_, step);
  if (step + 1 != from && from + 1 != step) return;
  previousStep_ = from;
  progress_ = 0;
}

void Player::advance(double seconds) {
  constexpr double speedByHand = 3;
  progress_ += seconds * (isPlaying_ ? speed_ : std::max(speed_, speedByHand));
  for (; progress_ >= 1 && isPlaying_ && (isBackwards_ ? step_ > 0 : !isAtEnd()); progress_ -= 1)
    previousStep_ = isBackwards_ ? step_-- : step_++;
  if (progress_ < 1) return;
  progress_ = 1;
  isPlaying_ = false;
}

}  // namespace dcel::model
