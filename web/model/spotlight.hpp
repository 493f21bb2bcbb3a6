#pragma once

#include <cstdint>

#include "dcel/index.hpp"

namespace dcel::model {

/// The records that the facts panel points out in the drawing.
struct Spotlight {
  enum class Kind : std::uint8_t { none, degrees, dangling, isthmuses, holes, components };

  Kind kind = Kind::none;
  Index leastDegree = 0;
  Index mostDegree = 0;

  friend bool operator==(const Spotlight&, const Spotlight&) = default;
};

}  // namespace dcel::model
