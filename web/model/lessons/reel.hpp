#pragma once

#include <memory>
#include <span>

#include "model/scene.hpp"

namespace dcel::model {

/// Makes or unmakes writes to take `s` from one position in their list to another. Returns those between the two.
std::span<const Write> wind(Subdivision& s, std::span<const Write> writes, std::size_t from, std::size_t to);

/// A copy of a graph, with its scene, that can be wound to any point of a list of writes where it is sound.
class Reel {
 public:
  enum class Change : std::uint8_t { none, followed, remade };

  /// `original` has had all the writes, and gives the colours and the bounds. It and they must outlive this.
  Reel(const Scene& original, std::span<const Write> writes, std::size_t position);

  const Scene& scene() const { return *scene_; }
  const Subdivision& subdivision() const { return loaded_->subdivision; }
  Change windTo(std::size_t position);

 private:
  void remakeScene();

  const Scene& original_;
  std::span<const Write> writes_;
  std::size_t position_;
  std::shared_ptr<Loaded> loaded_;
  std::unique_ptr<Scene> scene_;
};

}  // namespace dcel::model
