#include "model/notation/convention.hpp"

#include <algorithm>
#include <array>

#include "dcel/error.hpp"
#include "dcel/text.hpp"

namespace dcel::model {
namespace {

constexpr std::array<std::pair<std::string_view, bool Convention::*>, 5> switches{
    {{"target", &Convention::storesTarget},
     {"right", &Convention::hasFaceOnRight},
     {"succ", &Convention::saysSucc},
     {"one", &Convention::countsFromOne},
     {"ends", &Convention::namesByEnds}}};
constexpr std::array<std::string_view, 4> structures{"", "lists", "winged", "quad"};

}  // namespace

std::string toText(const Convention& convention) {
  std::string text;
  const auto add = [&](std::string_view word) { text += concat(text.empty() || word.empty() ? "" : ",", word); };
  for (const auto& [word, member] : switches) add(convention.*member ? word : "");
  add(structures[static_cast<std::size_t>(convention.structure)]);
  return text;
}

Convention parseConvention(std::string_view text) {
  Convention convention;
  for (const std::string_view word : split(text, ',')) {
    const auto option =
        std::find_if(switches.begin(), switches.end(), [&](const auto& entry) { return entry.first == word; });
    const auto structure = std::find(structures.begin(), structures.end(), word);
    if (option != switches.end()) {
      convention.*option->second = true;
    } else if (structure == structures.end()) {
      throw Error("invalid", concat("There is no convention \"", shortened(word, 24),
                                    "\". There are target, right, succ, one, ends, lists, winged and quad."));
    } else if (!word.empty()) {
      convention.structure = static_cast<Structure>(structure - structures.begin());
    }
  }
  return convention;
}

}  // namespace dcel::model
