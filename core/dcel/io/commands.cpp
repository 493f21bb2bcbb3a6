#include "dcel/io/commands.hpp"

#include <charconv>
#include <tuple>

#include "dcel/algorithms/insertion.hpp"
#include "dcel/algorithms/triangulation.hpp"

namespace dcel {
namespace {

/// The arguments of one command, taken from the front.
class Arguments {
 public:
  Arguments(const Subdivision& s, std::string_view text) : s_(s), words_(split(text, ',')) {}

  bool isEmpty() const { return next_ == words_.size(); }
  char nextLetter() const { return isEmpty() || words_[next_].empty() ? ' ' : words_[next_][0]; }

  template <char Letter>
  Id<Letter> id() {
    const std::string_view word = take();
    Id<Letter> id;
    if (word.starts_with(Letter)) std::from_chars(word.data() + 1, word.data() + word.size(), id.index);
    if (toText(id) != word || !s_.has(id))
      throw Error("invalid",
                  concat("Expected the id of a record such as ", Letter == 'v' ? "v0" : (Letter == 'h' ? "h0" : "f0"),
                         " that exists, but found \"", shortened(word, 24), "\"."));
    return id;
  }

  Point point() { return {number(), number()}; }

  /// "x", then the bytes of UTF-8 in hexadecimal.
  std::string name() {
    const std::string_view word = take();
    std::string text;
    bool isHex = word.starts_with('x') && word.size() % 2 == 1;
    for (std::size_t i = 1; isHex && i < word.size(); i += 2) {
      unsigned byte = 0;
      isHex = std::from_chars(word.data() + i, word.data() + i + 2, byte, 16).ptr == word.data() + i + 2;
      text += static_cast<char>(byte);
    }
    if (!isHex) throw Error("invalid", "Expected x and then a name in hexadecimal.");
    return text;
  }

 private:
  std::string_view take() {
    if (isEmpty()) throw Error("invalid", "It needs more arguments.");
    return words_[next_++];
  }

  double number() {
    const std::string_view word = take();
    if (const std::optional<double> value = parseNumber(word)) return *value;
    throw Error("invalid", concat("Expected a number, but found \"", shortened(word, 24), "\"."));
  }

  const Subdivision& s_;
  std::vector<std::string_view> words_;
  std::size_t next_ = 0;
};

void rename(Editor& editor, Arguments& in) {
  const auto give = [&](auto id) { editor.rename(id, in.name()); };
  if (in.nextLetter() == 'v') return give(in.id<'v'>());
  in.nextLetter() == 'f' ? give(in.id<'f'>()) : give(edgeOf(in.id<'h'>()));
}

template <class IdType>
IdType read(Arguments& in) {
  if constexpr (std::is_same_v<IdType, Point>) {
    return in.point();
  } else {
    return in.id < std::is_same_v<IdType, Vertex> ? 'v' : 'h' > ();
  }
}

template <auto Operation, class... Types>
void call(Editor& editor, Arguments& in) {
  // Braces read the arguments from left to right.
  std::apply([&](auto... values) { std::invoke(Operation, editor, values...); },
             std::tuple<Types...>{read<Types>(in)...});
}

void splitEdge(Editor& editor, Arguments& in) {
  const Halfedge h = in.id<'h'>();
  editor.splitEdge(h, in.isEmpty() ? std::nullopt : std::optional(in.point()));
}

struct Command {
  std::string_view name;
  void (*run)(Editor&, Arguments&);
};

constexpr std::array commands{
    Command{"addIsolatedVertex", call<&Editor::addIsolatedVertex, Point>},
    Command{"addVertexAt", call<&Editor::addVertexAt, Halfedge, Point>},
    Command{"splitFace", call<&Editor::splitFace, Halfedge, Vertex>},
    Command{"connect", call<&Editor::connect, Vertex, Vertex>},
    Command{"addRay", call<&Editor::addRay, Vertex, Point>},
    Command{"addLine", call<&Editor::addLine, Point, Point>},
    Command{"joinFace", call<&Editor::joinFace, Halfedge>},
    Command{"removeVertex", call<&Editor::removeVertex, Vertex>},
    Command{"splitEdge", splitEdge},
    Command{"bendEdge", call<&Editor::bendEdge, Halfedge, Point>},
    Command{"mergeEdges", call<&Editor::mergeEdges, Vertex>},
    Command{"flipEdge", call<&Editor::flipEdge, Halfedge>},
    Command{"moveVertex", call<&Editor::moveVertex, Vertex, Point>},
    Command{"insertSegment", call<&insertSegment, Point, Point>},
    Command{"insertRay", call<&insertRay, Point, Point>},
    Command{"insertLine", call<&insertLine, Point, Point>},
    Command{"rename", rename},
    Command{"triangulate", [](Editor& editor, Arguments&) { triangulate(editor); }},
};

void runCommand(Editor& editor, std::string_view text) {
  const std::string_view name = text.substr(0, text.find(':'));
  try {
    const auto command =
        std::find_if(commands.begin(), commands.end(), [&](const Command& c) { return c.name == name; });
    if (command == commands.end()) throw Error("invalid", "There is no such edit.");
    Arguments arguments(editor.subdivision(), text.substr(std::min(name.size() + 1, text.size())));
    command->run(editor, arguments);
    if (!arguments.isEmpty()) throw Error("invalid", "It has too many arguments.");
  } catch (const Error& error) {
    throw Error(error.code(), concat("In the edit \"", shortened(text, 60), "\": ", error.what()));
  }
}

}  // namespace

void runCommands(Editor& editor, std::string_view text) {
  for (const std::string_view step : split(text, '/')) {
    editor.history.asOneStep([&](Journal&) {
      for (const std::string_view command : split(step, ';')) runCommand(editor, command);
      return true;
    });
  }
}

}  // namespace dcel
