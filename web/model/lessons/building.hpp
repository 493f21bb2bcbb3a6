#pragma once

#include "dcel/algorithms/construction.hpp"
#include "model/lessons/reel.hpp"
#include "model/player.hpp"
#include "model/walk.hpp"

namespace dcel::model {

/// A graph being built an edit at a time. Step 0 is the start, and step k follows the k-th edit.
class Building {
 public:
  /// Finding the sequence is quadratic at worst.
  static constexpr Index mostRecords = 25'000;

  /// Throws an Error if the graph is too large, or cannot be built from that start. `original` must outlive this.
  Building(const Scene& original, Construction::Start from);

  const Construction::Start start;

  std::size_t size() const { return construction_.steps.size() + 1; }
  const Scene& scene() const { return reel_.scene(); }
  const Subdivision& finished() const { return original_.subdivision(); }

  /// The edit that the player is making or unmaking, and how much of its edge is there.
  struct Growth {
    const Construction::Step* step;  // Null at the start.
    double share;
  };
  Growth growth(const Player& player) const;
  /// The scene lacks an edge for as long as that is growing or shrinking.
  Reel::Change follow(const Player& player);

  Listing listing(const Player& player) const;
  std::string explain(const Convention& convention, const Player& player) const;

 private:
  const Scene& original_;
  Construction construction_;
  Reel reel_;
};

}  // namespace dcel::model
