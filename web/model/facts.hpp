#pragma once

#include <string>
#include <vector>

#include "model/scene.hpp"

namespace dcel::model {

/// The counting bounds for plane graphs, with the numbers of this one.
struct Facts {
  struct Comparison {
    std::string claim;   // "E ≤ 3V − 6"
    std::string values;  // "6 = 6"
    bool applies;
  };

  std::vector<Comparison> comparisons;
  std::string remark;
};

Facts factsAbout(const Scene& scene);

struct DegreeBar {
  Index least;
  Index most;
  std::size_t vertices;
};

/// From degree 0 on. The ninth bar, if there is one, has all the higher degrees too.
std::vector<DegreeBar> histogramOf(const Census& census);

/// In at most four characters: "999", "12k", "1M".
std::string abridged(std::size_t count);

}  // namespace dcel::model
