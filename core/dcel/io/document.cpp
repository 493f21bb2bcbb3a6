#include "dcel/io/document.hpp"

#include <algorithm>
#include <new>

namespace dcel {

Locator& Document::locator() {
  const std::size_t behind = history().revision() - std::exchange(located_, history().revision());
  if (!locator_ || behind > 1 || (behind == 1 && changesMost(history().latest(), loaded_.subdivision)))
    return locator_.emplace(loaded_.subdivision);
  if (behind == 1) locator_->follow(touchedBy(loaded_.subdivision, history().latest().writes()));
  return *locator_;
}

// The edit has been made by now, so it must not be reported as refused.
void Document::updateLocator() {
  try {
    if (locator_) locator();
  } catch (const std::bad_alloc&) {
    locator_.reset();
  }
}

void Document::updateOrigins() {
  const auto changesGraph = [](const Journal& step) {
    for (std::size_t i = 0; i < step.size(); ++i) {
      if (step[i].line != static_cast<int>(Line::setName)) return true;
    }
    return false;
  };
  const std::span<const Journal> steps = editor_.history.done();
  const bool hasChanged = std::any_of(steps.begin(), steps.end(), changesGraph);
  if (std::exchange(hasChangedGraph_, hasChanged) == hasChanged) return;
  std::swap(sites_, loaded_.sites);
  std::swap(solid_, loaded_.solid);
  std::swap(review_, loaded_.review);
  std::swap(witness_, loaded_.witness);
}

}  // namespace dcel
