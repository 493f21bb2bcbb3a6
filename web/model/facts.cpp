#include "model/facts.hpp"

#include "model/table.hpp"

namespace dcel::model {
namespace {

std::string compared(std::int64_t left, std::int64_t right) {
  const auto text = [](std::int64_t value) {
    return (value < 0 ? "−" : "") + grouped(static_cast<std::size_t>(std::abs(value)));
  };
  return concat(text(left), left == right ? " = " : (left < right ? " < " : " > "), text(right));
}

}  // namespace

Facts factsAbout(const Scene& scene) {
  const Census& census = scene.census();
  const std::int64_t vertices = scene.subdivision().vertexCount();
  const std::int64_t edges = scene.stats().edges;
  const bool applies = census.isSimple && vertices >= 3;
  Facts facts{{{"Sum of degrees = 2E", compared(static_cast<std::int64_t>(census.degreeSum), 2 * edges), true},
               {"E ≤ 3V − 6", compared(edges, 3 * vertices - 6), applies},
               {"F ≤ 2V − 4", compared(scene.stats().faces, 2 * vertices - 4), applies}},
              {}};
  if (!census.isSimple) {
    facts.remark = "The two bounds need a simple graph. This one has a loop or parallel edges at ∞.";
  } else if (!applies) {
    facts.remark = "The two bounds need at least 3 vertices.";
  } else if (edges == 3 * vertices - 6) {
    facts.remark = "Both bounds are met: every face is a triangle.";
  } else {
    facts.remark = concat(
        "The average degree is ",
        briefly(std::min(std::round(200.0 * static_cast<double>(edges) / static_cast<double>(vertices)), 599.0) / 100),
        ", and must be below 6.");
  }
  return facts;
}

std::vector<DegreeBar> histogramOf(const Census& census) {
  constexpr Index last = 8;
  std::vector<DegreeBar> bars;
  const Index highest = census.verticesByDegree.empty() ? 0 : census.verticesByDegree.rbegin()->first;
  for (Index degree = 0; degree <= std::clamp<Index>(highest, 6, last); ++degree)
    bars.push_back({degree, degree == last ? highest : degree, 0});
  for (const auto& [degree, vertices] : census.verticesByDegree)
    bars[std::min(degree, last)].vertices += vertices.size();
  return bars;
}

std::string abridged(std::size_t count) {
  if (count < 1000) return std::to_string(count);
  return count < 999'500 ? concat((count + 500) / 1000, "k") : concat((count + 500'000) / 1'000'000, "M");
}

}  // namespace dcel::model
