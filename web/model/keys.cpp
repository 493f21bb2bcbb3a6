#include "model/keys.hpp"

#include <array>

#include "dcel/io/text/source.hpp"

namespace dcel::model {
namespace {

struct Binding {
  std::string_view key;
  void (*command)(Explorer&);
};

constexpr std::array bindings{
    Binding{"n", [](Explorer& e) { e.follow(Pointer::next); }},
    Binding{"p", [](Explorer& e) { e.follow(Pointer::prev); }},
    Binding{"t", [](Explorer& e) { e.follow(Pointer::twin); }},
    Binding{" ", [](Explorer& e) { e.togglePlaying(); }},
    Binding{"f", [](Explorer& e) { e.walkRoundFace(); }},
    Binding{"v", [](Explorer& e) { e.walkRoundVertex(); }},
    Binding{"arrowleft", [](Explorer& e) { e.stepBack(); }},
    Binding{"arrowright", [](Explorer& e) { e.stepForward(); }},
    Binding{"arrowup", [](Explorer& e) { e.setSpeed(e.player().speed() * 1.5); }},
    Binding{"arrowdown", [](Explorer& e) { e.setSpeed(e.player().speed() / 1.5); }},
    Binding{"s", [](Explorer& e) { e.stage().toggleSphere(); }},
    Binding{"b", [](Explorer& e) { e.show(e.stage().shape() == Shape::solid ? Shape::plane : Shape::solid); }},
    Binding{"e", [](Explorer& e) { e.setMode(e.mode() == Mode::edit ? Mode::walk : Mode::edit); }},
    Binding{"w", [](Explorer& e) { e.toggleReplay(); }},
    Binding{"c", [](Explorer& e) { e.setMode(e.mode() == Mode::build ? Mode::walk : Mode::build); }},
    Binding{"l", [](Explorer& e) { e.setMode(e.mode() == Mode::locate ? Mode::walk : Mode::locate); }},
    Binding{"q", [](Explorer& e) { e.setMode(e.mode() == Mode::practice ? Mode::walk : Mode::practice); }},
    Binding{"d", [](Explorer& e) { e.showDual(!e.stage().options.showsDual); }},
    Binding{"r", [](Explorer& e) { e.follow(Pointer::rot); }},
    Binding{"x", [](Explorer& e) { e.follow(Pointer::onext); }},
    Binding{"undo", [](Explorer& e) { e.undo(); }},
    Binding{"redo", [](Explorer& e) { e.redo(); }},
    Binding{"escape", [](Explorer& e) { e.selection() ? e.select({}) : e.endLesson(); }},
    Binding{"+", [](Explorer& e) { e.stage().zoomIn(); }},
    Binding{"=", [](Explorer& e) { e.stage().zoomIn(); }},
    Binding{"-", [](Explorer& e) { e.stage().zoomOut(); }},
    Binding{"0", [](Explorer& e) { e.stage().fit(); }},
};

constexpr double nudge = 60;

constexpr std::array shiftedBindings{
    Binding{"arrowleft",
            [](Explorer& e) {
              e.stage().drag({nudge, 0});
            }},
    Binding{"arrowright",
            [](Explorer& e) {
              e.stage().drag({-nudge, 0});
            }},
    Binding{"arrowup",
            [](Explorer& e) {
              e.stage().drag({0, nudge});
            }},
    Binding{"arrowdown",
            [](Explorer& e) {
              e.stage().drag({0, -nudge});
            }},
};

bool run(std::span<const Binding> candidates, Explorer& explorer, std::string_view key) {
  for (const Binding& binding : candidates) {
    if (binding.key != key) continue;
    binding.command(explorer);
    return true;
  }
  return false;
}

}  // namespace

bool pressKey(Explorer& explorer, std::string_view key, bool withShift) {
  // The others would give the answer away, or end a figure's exercise.
  const bool suitsPractice = isOneOf(key, "+ = - 0") || (withShift && key.starts_with("arrow")) ||
                             (!explorer.isReadOnly() && isOneOf(key, "e c l q escape"));
  if (explorer.practice() != nullptr && !suitsPractice) return false;
  return (withShift && run(shiftedBindings, explorer, key)) || run(bindings, explorer, key);
}

}  // namespace dcel::model
