#include "dcel/io/document.hpp"

#include <algorithm>

namespace dcel {

Locator& Document::locator() {
  const std::size_t behind = history().revision() - std::exchange(located_, history().revision());
  if (!locator_ || behind > 1) return locator_.emplace(loaded_.subdivision);
  if (behind == 1) locator_->follow(touchedBy(loaded_.subdivision, history().latest().writes()));
  return *locator_;
}

void Document::updateOrigins() {
  const auto changesGraph = [](const Journal& step) {
    return std::any_of(step.writes().begin(), step.writes().end(),
                       [](const Write& write) { return write.line != static_cast<int>(Line::setName); });
  };
  const std::span<const Journal> steps = editor_.history.done();
  const bool hasChanged = std::any_of(steps.begin(), steps.end(), changesGraph);
  if (std::exchange(hasChangedGraph_, hasChanged) == hasChanged) return;
  std::swap(sites_, loaded_.sites);
  std::swap(solid_, loaded_.solid);
  std::swap(review_, loaded_.review);
}

}  // namespace dcel
