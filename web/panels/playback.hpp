#pragma once

#include "panels/widgets.hpp"

// What the panels of the walk, the replay and the construction share.

namespace dcel::panels {

/// Back, play and forward, under names such as "walk.play".
void showPlayButtons(Ui& ui, std::string_view group);

/// Those and the speed.
void showTransport(Ui& ui, std::string_view group);

/// A slider over all the steps.
void showScrubber(Ui& ui, std::string_view group, std::string_view unit);

/// Pseudocode, at least `leastLines` high. Long lines wrap.
void showListing(Ui& ui, const model::Listing& listing, std::size_t leastLines, bool isIdle = false);

/// A paragraph that takes at least so many CSS pixels, so that what is below holds still.
void showSentence(Ui& ui, std::string_view text, model::Rgb colour, double height);

}  // namespace dcel::panels
