#include "model/lessons/reel.hpp"

namespace dcel::model {

std::span<const Write> wind(Subdivision& s, std::span<const Write> writes, std::size_t from, std::size_t to) {
  for (std::size_t i = from; i < to; ++i) s.replay(writes[i]);
  for (std::size_t i = from; i > to; --i) s.replay(writes[i - 1].inverse());
  return writes.subspan(std::min(from, to), std::max(from, to) - std::min(from, to));
}

Reel::Reel(const Scene& original, std::span<const Write> writes, std::size_t position)
    : original_(original),
      writes_(writes),
      position_(position),
      loaded_(std::make_shared<Loaded>(Loaded{original.subdivision(), {}, original.loaded()->yPointsDown})) {
  wind(loaded_->subdivision, writes, writes.size(), position);
  remakeScene();
}

void Reel::remakeScene() { scene_ = std::make_unique<Scene>(loaded_, original_.colours(), original_.bounds()); }

Reel::Change Reel::windTo(std::size_t position) {
  if (position == position_) return Change::none;
  if (scene_->follow(wind(loaded_->subdivision, writes_, std::exchange(position_, position), position)))
    return Change::followed;
  remakeScene();
  return Change::remade;
}

}  // namespace dcel::model
