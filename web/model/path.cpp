#include "model/path.hpp"

#include <cctype>

#include "dcel/error.hpp"

namespace dcel::model {
namespace {

/// Arrows and brackets separate words too, so `h3->next()` reads as it would in code.
std::vector<std::string> wordsOf(std::string_view text) {
  std::vector<std::string> words(1);
  for (const char c : text) {
    if (std::string_view(". \t()->").find(c) == std::string_view::npos) {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

Step stepBy(const Notation& n, Record from, const std::string& word) {
  std::string choices;
  for (const Pointer pointer : n.pointersOf(from)) {
    choices += concat(choices.empty() ? "" : ", ", n.name(pointer));
    if (n.name(pointer) != word && toText(pointer) != word && (pointer != Pointer::twin || word != "sym")) continue;
    if (const Record to = n.follow(from, pointer)) return {to, pointer};
    throw Error("path", concat(n.name(pointer), "(", n.name(from), ") is none, so the path ends there."));
  }
  throw Error("path", concat("The ", from.kind, " ", n.name(from), " has no \"", shortened(word, 24), "\". It has ",
                             choices, "."));
}

}  // namespace

Walk parsePath(const Notation& n, std::string_view text, Record current) {
  const std::vector<std::string> words = wordsOf(text);
  const std::string first = words.empty() ? "" : plainly(words[0]);
  const Record named = n.find(words.empty() ? "" : words[0]);
  if (!named && first.size() > 1 && std::isdigit(static_cast<unsigned char>(first[1])) != 0) {
    const Record meant = parseRecord(first);
    throw Error("path",
                concat("There is no ", meant ? toText(meant.kind) : "record", " ", shortened(words[0], 24), "."));
  }
  if (!named && (!current || words.empty()))
    throw Error("path", concat("Begin with a record, as in ", examplePath(n), "."));
  Walk walk{Walk::Kind::free, {{named ? named : current}}};
  for (std::size_t i = named ? 1 : 0; i < words.size(); ++i)
    walk.steps.push_back(stepBy(n, walk.steps.back().at, plainly(words[i])));
  return walk;
}

std::string examplePath(const Notation& n) {
  return concat(n.name(n.s.edgeCount() > 0 ? *n.s.halfedges().begin() : Halfedge(0)),
                n.isQuad() ? ".rot.onext" : n.retell(".twin.next"));
}

}  // namespace dcel::model
