#include "model/path.hpp"

#include <cctype>

#include "dcel/error.hpp"

namespace dcel::model {
namespace {

/// In lower case. Arrows and brackets separate words too, so `h3->next()` reads as it would in code.
std::vector<std::string> wordsOf(std::string_view text) {
  std::vector<std::string> words(1);
  for (const char c : text) {
    if (std::string_view(". \t()->").find(c) == std::string_view::npos) {
      words.back() += static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

Step stepBy(const Subdivision& s, Record from, const std::string& word) {
  std::string choices;
  for (const Pointer pointer : pointersOf(from.kind)) {
    choices += concat(choices.empty() ? "" : ", ", pointer);
    if (toText(pointer) != word) continue;
    if (const Record to = follow(s, from, pointer)) return {to, pointer};
    throw Error("path", concat(pointer, "(", from, ") is none, so the path ends there."));
  }
  throw Error("path",
              concat("The ", from.kind, " ", from, " has no \"", shortened(word, 24), "\". It has ", choices, "."));
}

}  // namespace

Walk parsePath(const Subdivision& s, std::string_view text, Record current) {
  const std::vector<std::string> words = wordsOf(text);
  const Record named = words.empty() ? Record() : parseRecord(words[0]);
  if (named && !exists(s, named)) throw Error("path", concat("There is no ", named.kind, " ", named, "."));
  if (!named && (!current || words.empty())) throw Error("path", "Begin with a record, as in h0.twin.next.");

  Walk walk{Walk::Kind::free, {{named ? named : current}}};
  for (std::size_t i = named ? 1 : 0; i < words.size(); ++i)
    walk.steps.push_back(stepBy(s, walk.steps.back().at, words[i]));
  return walk;
}

}  // namespace dcel::model
